// Keeps the tab's work across a reload, puts the user's graphs on the shelf, and opens share links. All are in the
// browser's hands: sessionStorage belongs to one tab, and the part of a link after "#" never reaches the server's logs.
import { button, el } from "./dom.js";
import { noteHeard } from "./reports.js";
import { shelfEntries, shelfEvents, shelve } from "./store.js";

const [TAB, PLACES, VERSION_1] = ["ecss-tab", "ecss-places", "ecss-work"];
const PREFIX = "#work=";
const MOST_PLACES = 100;

/** Says that storage failed, until it is dismissed. */
export function warnOfStorage(error) {
  if (document.querySelector(".ecss-warning")) return;
  const cause = error?.name === "QuotaExceededError"
    ? "This browser's storage is full, so your graph is not being kept. Delete some of My graphs, or use Save work."
    : "This browser does not let the app store anything, so your graph is not being kept. Use Save work before you leave.";
  const warning = el("div", { class: "ecss-warning", role: "alert" }, el("p", {}, cause), button("Dismiss", () => { warning.hidden = true; }));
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

export function notePlace(draft, { id, digest }) {
  places.delete(draft);
  places.set(draft, { id, digest });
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
    found.set(session, stored || link !== null ? { link, stored } : null);
    if (!found.get(session)) document.body.dataset.ecssFresh = session;
  }
  return found.get(session);
}

let writing = Promise.resolve(); // one write at a time, as each builds on the one before
let keeper = null;
shelfEvents.addEventListener("change", () => keeper?.takeName());

export class Keeper {
  constructor(_parent, content, send, { session, restored }) {
    keeper = this;
    this.send = send;
    if (!restored && toRestore(session)) send(toRestore(session));
    else this.update(content);
  }

  update({ tab, entry, heard }) {
    noteHeard(heard);
    place = tab.code === kept?.code ? place : undefined;
    kept = tab;
    if (link !== null) history.replaceState(history.state, "", location.pathname + location.search); // a reload should keep later work
    link = null;
    [currentDraft, this.entry] = [entry && tab.draft, entry];
    const error = remember(TAB, { ...tab, place });
    if (error && (entry || tab.clicks.length)) warnOfStorage(error);
    if (!entry) {
      shelfEvents.dispatchEvent(new Event("change"));
      return;
    }
    writing = writing.then(async () => {
      const base = places.get(tab.draft);
      if (base?.digest !== entry.digest) notePlace(tab.draft, await shelve(entry, tab.code, base));
      shelfEvents.dispatchEvent(new Event("change"));
    }).catch(warnOfStorage);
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
