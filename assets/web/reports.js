// What the widgets tell Python. All report through the loader, which is on every page: a report through a widget's own
// component would be lost if the user switched pages just after it.

const unheard = new Map(); // Streamlit keeps only the last of quick messages, so each holds all of these
const latest = new Map();
let waiting = [];

export function report(key, state) {
  unheard.set(key, { ...state, stamp: Math.random() });
  latest.set(key, unheard.get(key).stamp);
  window.ecssLoader.setStateValue("reports", Object.fromEntries(unheard));
}

/** Python has handled the reports with these stamps. */
export function noteHeard(stamps) {
  for (const key of latest.keys()) if (!unheard.has(key) && !(key in stamps)) latest.delete(key); // the server restarted
  for (const [key, stamp] of Object.entries(stamps)) if (unheard.get(key)?.stamp === stamp) unheard.delete(key);
  if (unheard.size) return;
  for (const resume of waiting) resume();
  waiting = [];
}

export function latestStamp(key) {
  return latest.get(key) ?? null;
}

export function allHeard() {
  return unheard.size === 0;
}

export function onceHeard(resume) {
  if (allHeard()) resume();
  else waiting.push(resume);
}
