// @ts-check
// A student's work, which stays in the browser. docs/formats.md describes it, as every later release must read it.

/**
 * @typedef {object} Attempt
 * @property {import("./messages.js").Task} task
 * @property {import("./messages.js").State} state As Python last judged it.
 * @property {import("./messages.js").Input[]} inputs Those made since.
 * @property {string} graph "current" for the tab's own graph, or else the size of a fresh one.
 * @property {boolean} [solved]
 * @property {number} used When, in milliseconds.
 *
 * @typedef {object} Progress
 * @property {Record<string, "unaided" | "aided">} solved By exercise.
 * @property {string[]} aided The ids of the tasks on which a hint or the answer was shown.
 * @property {Record<string, string>} latest For each exercise, the id of the task in hand.
 * @property {import("./messages.js").Sheet} [sheet] The latest homework.
 *
 * @typedef {{exercise?: string, id?: string, obeyed?: string, sheet?: import("./messages.js").Sheet, earlier?: {work: string, clicks: string[]}}} Place
 */

const [PROGRESS, ATTEMPT, PLACE] = ["ecss-practice-1", "ecss-practice-1 attempt ", "ecss-practice-1 place"];
const [MOST_ATTEMPTS, MOST_AIDED] = [60, 5000];

/** @type {Map<string, string>} What storage refused, so that the page works without it. */
const refused = new Map();

export const storageEvents = new EventTarget();

/**
 * @param {string} key
 * @returns {any}
 */
function recall(key) {
  try {
    return JSON.parse(refused.get(key) ?? (key === PLACE ? sessionStorage : localStorage).getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function remember(key, value) {
  try {
    (key === PLACE ? sessionStorage : localStorage).setItem(key, JSON.stringify(value));
    refused.delete(key);
  } catch {
    refused.set(key, JSON.stringify(value));
    storageEvents.dispatchEvent(new Event("refused"));
  }
}

/** @returns {Progress} */
export function progress() {
  return { solved: {}, aided: [], latest: {}, ...recall(PROGRESS) };
}

/** @param {import("./messages.js").Sheet} sheet */
export function noteSheet(sheet) {
  remember(PROGRESS, { ...progress(), sheet });
}

/** @param {string} id */
export function noteAid(id) {
  const now = progress();
  if (!now.aided.includes(id)) remember(PROGRESS, { ...now, aided: [...now.aided, id].slice(-MOST_AIDED) });
}

/** @param {import("./messages.js").Task} task */
export function noteSolved({ exercise, id }) {
  const now = progress();
  if (now.solved[exercise] === "unaided") return;
  remember(PROGRESS, { ...now, solved: { ...now.solved, [exercise]: now.aided.includes(id) ? "aided" : "unaided" } });
}

/**
 * @param {string | undefined} id
 * @returns {Attempt | null}
 */
export function attemptOf(id) {
  const found = id && recall(ATTEMPT + id);
  return found?.task?.code && found.state && Array.isArray(found.inputs) ? found : null;
}

/** @param {Attempt} attempt */
export function keep(attempt) {
  remember(ATTEMPT + attempt.task.id, { ...attempt, used: Date.now() });
}

/**
 * Makes it the one in hand, and drops the oldest of the others. Homework is never dropped.
 * @param {Attempt} attempt
 */
export function takeUp(attempt) {
  const [{ exercise, id }, now] = [attempt.task, progress()];
  const latest = { ...now.latest, [exercise]: id };
  try {
    const others = Object.keys(localStorage).filter((key) => key.startsWith(ATTEMPT) && !key.startsWith(`${ATTEMPT}sheet `) && !Object.values(latest).includes(key.slice(ATTEMPT.length)));
    const used = new Map(others.map((key) => [key, recall(key)?.state?.moves?.length ? recall(key).used : 0]));
    for (const key of others.sort((a, b) => used.get(b) - used.get(a)).slice(MOST_ATTEMPTS)) localStorage.removeItem(key);
  } catch {
    // There is no storage to tidy.
  }
  remember(PROGRESS, { ...now, latest });
  keep(attempt);
}

/** @returns {Place} Where this tab is. */
export function place() {
  return recall(PLACE) ?? {};
}

/** @param {Place} changes */
export function notePlace(changes) {
  remember(PLACE, { ...place(), ...changes });
}

/**
 * Before Practice was a page, a tab kept the ears under way as a list of clicks.
 * @param {{code?: string, clicks?: string[], practising?: boolean} | null} tab
 */
export function takeOverEars(tab) {
  if (tab?.code && (tab.clicks?.length || tab.practising)) notePlace({ earlier: { work: tab.code, clicks: tab.clicks ?? [] } });
}
