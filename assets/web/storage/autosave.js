// Keeps the tab's work across a reload, puts the user's graphs on the shelf, and opens share links. All are in the
// browser's hands: sessionStorage belongs to one tab, and the part of a link after "#" never reaches the server's logs.
import { button, el, themeAt } from "../dom.js";
import { noteHeard, report } from "../streamlit/reports.js";
import { takeOverEars } from "../practice/storage.js";
import { askToPersist, isKnown, shelfEntries, shelfEvents, shelve } from "./store.js";

const [TAB, PLACES, VERSION_1] = ["ecss-tab", "ecss-places", "ecss-work"];
const PREFIX = "#work=";
const MOST_PLACES = 100;

/** Says that storage failed, until it is dismissed. The next failure says so again. */
export function warnOfStorage(error) {
  document.querySelector(".ecss-warning")?.remove();
  const cause = error?.name === "QuotaExceededError"
    ? "This browser's storage is full, so your graph is not being kept. Delete some of My graphs, or use Save work."
    : "This browser does not let the app store anything, so your graph is not being kept. Use Save work before you leave.";
  const warning = el("div", { class: "ecss-warning", role: "alert" }, el("p", {}, cause), button("Dismiss", () => warning.remove()));
  document.body.append(warning);
}

function recall(key, parse = JSON.parse) {
  try {
    const text = sessionStorage.getItem(key);
    return text && parse(text);
  } catch {
    return null;
  }
}

/** Returns the error, if storage is full or forbidden. */
function remember(key, value) {
  try {
    return sessionStorage.setItem(key, JSON.stringify(value));
  } catch (error) {
    return error;
  }
}

/** For each draft of this tab, its entry on the shelf as the tab last wrote or read it. */
const places = new Map(recall(PLACES) ?? []);
let currentDraft = null;

export function notePlace(draft, { id, digest, start }) {
  places.delete(draft);
  places.set(draft, { id, digest, start });
  remember(PLACES, [...places].slice(-MOST_PLACES));
}

export function currentEntry() {
  return places.get(currentDraft)?.id;
}

let [kept, place] = [null, undefined]; // the tab's work as Python last sent it, and the player's step since

export function notePlaceInLesson(now) {
  place = now;
  if (kept) remember(TAB, { ...kept, place });
}

let link = location.hash.startsWith(PREFIX) ? location.hash.slice(PREFIX.length) : null;
window.addEventListener("hashchange", () => location.hash.startsWith(PREFIX) && location.reload());

const found = new Map();

/** What the browser holds for a session that has just begun, or null. Until it is restored, no other graph may show. */
export function toRestore(session) {
  if (!found.has(session)) {
    const stored = recall(TAB) ?? recall(VERSION_1, (code) => ({ code }));
    takeOverEars(stored);
    found.set(session, stored || link !== null ? { link, stored } : null);
    if (!found.get(session)) document.body.dataset.ecssFresh = session;
  }
  return found.get(session);
}

let writing = Promise.resolve(); // one write at a time, as each builds on the one before
let autosave = null;
shelfEvents.addEventListener("change", () => autosave?.takeName());

// Anything may have happened while the user was elsewhere.
for (const kind of ["pointerdown", "focus", "visibilitychange"]) window.addEventListener(kind, () => autosave?.check(), { capture: true });

export class Autosave {
  constructor(_parent, content, send, { session, restored }) {
    autosave = this;
    this.send = send;
    if (!restored && toRestore(session)) send(toRestore(session));
    else this.update(content);
  }

  update({ tab, entry, heard, theme, identities }) {
    noteHeard(heard);
    const changed = tab.code !== kept?.code;
    place = tab.code === kept?.code ? place : undefined;
    kept = tab;
    if (link !== null) history.replaceState(history.state, "", location.pathname + location.search); // a reload should keep later work
    link = null;
    currentDraft = entry && tab.draft;
    Object.assign(this, { entry, theme, identities });
    const error = remember(TAB, { ...tab, place });
    if (error && changed && entry) warnOfStorage(error);
    this.shelve(changed ? warnOfStorage : () => {});
  }

  /** Write the graph to My graphs, if it has changed or the browser has cleared its storage. */
  shelve(onError) {
    const [{ entry }, { draft, code }] = [this, kept];
    writing = writing.then(async () => {
      const base = places.get(draft);
      if (!entry) return;
      if (base?.digest === entry.digest && await isKnown(base.id)) notePlace(draft, { ...base, start: entry.start });
      else {
        // Ears that the user gave are never overwritten: work without them gets an entry of its own.
        const replaceable = !base?.start || base.start === entry.start;
        notePlace(draft, { ...await shelve(entry, entry.code ?? code, replaceable ? base : undefined), start: entry.start });
        askToPersist();
      }
    }).then(() => shelfEvents.dispatchEvent(new Event("change")), onError);
  }

  check() {
    if (!this.identities) return;
    if (!recall(TAB, Boolean)) remember(TAB, { ...kept, place });
    if (this.entry) this.shelve(() => {});
    const theme = themeAt(document.querySelector(".stApp"));
    if (theme !== this.theme) report("theme", { theme }); // Streamlit tells Python of the theme only with a rerun
    this.theme = theme;
  }

  /** For a server that may have lost this tab's session: see ecss/ui/resuming.py. */
  offerToResume() {
    if (this.identities) report("resume", { stored: { ...kept, place }, identities: this.identities });
  }

  /** The shelf decides a graph's name: the user changes it there, and it tells namesakes apart. */
  async takeName() {
    const [draft, id] = [currentDraft, currentEntry()];
    const name = id && (await shelfEntries().catch(() => [])).find((each) => each.id === id)?.name;
    if (name && draft === currentDraft && name !== this.entry.name) {
      this.entry.name = name;
      this.send({ draft, name });
    }
  }
}

// Streamlit does not rerun an idle page on reconnecting. A report does, and it goes ahead of whatever the user does next.
new MutationObserver((changes) => {
  if (changes.some(({ target }) => target.dataset.testConnectionState === "CONNECTED")) autosave?.offerToResume();
}).observe(document.body, { subtree: true, attributeFilter: ["data-test-connection-state"] });
