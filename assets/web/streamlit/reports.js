// What the widgets tell Python. All report through the loader, which is on every page: a report through a widget's own
// component would be lost if the user switched pages just after it.

const unheard = new Map(); // Streamlit keeps only the last of quick messages, so each holds all of these
const latest = new Map();
let waiting = [];
let retry;

export function report(key, state) {
  unheard.set(key, { ...state, stamp: Math.random() });
  latest.set(key, unheard.get(key).stamp);
  window.ecssLoader.setStateValue("reports", Object.fromEntries(unheard));
}

/** Python has handled the reports with these stamps. */
export function noteHeard(stamps) {
  clearTimeout(retry);
  if (unheard.has("resume") && !document.querySelector("[data-test-script-state=notRunning]")) {
    retry = setTimeout(() => noteHeard(stamps), 50); // until this run ends, some buttons are still the lost session's
    return;
  }
  for (const key of latest.keys()) if (!unheard.has(key) && !(key in stamps)) latest.delete(key); // the server restarted
  for (const [key, stamp] of Object.entries(stamps)) if (unheard.get(key)?.stamp === stamp) unheard.delete(key);
  if (unheard.size) return;
  for (const resume of waiting) resume();
  waiting = [];
}

export function latestStamp(key) {
  return latest.get(key) ?? null;
}

// A file is made from what Python knows, so its button waits until that is all. While a new session takes over, every
// button of Streamlit's waits: the server would not know it yet.
document.addEventListener("click", (event) => {
  const kinds = unheard.has("resume") ? ["stDownloadButton", "stButton", "stFormSubmitButton"] : ["stDownloadButton"];
  const button = event.target.closest?.(kinds.map((kind) => `[data-testid=${kind}] button`).join());
  if (!button || !unheard.size) return;
  event.preventDefault();
  event.stopPropagation();
  waiting.push(() => button.click());
}, { capture: true });

// An upload waits for the takeover too: when a run starts, Streamlit drops its unsent answer to where a file should go.
document.addEventListener("change", (event) => {
  const input = event.target;
  if (!unheard.has("resume") || !input.matches?.("[data-testid=stFileUploader] input")) return;
  event.stopPropagation();
  waiting.push(() => input.dispatchEvent(new Event("change", { bubbles: true })));
}, { capture: true });
