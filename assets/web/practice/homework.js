// @ts-check
// A homework sheet in the browser: its link, its files, and the hand-in. No name is asked for, stored or sent.
import { attemptOf, keep } from "./storage.js";

/** @typedef {import("./messages.js").Sheet} Sheet */

const PREFIX = "#sheet=";
const MOST_BYTES = 1_000_001; // one more than Python takes, so that it names the limit

let link = location.hash.startsWith(PREFIX) ? location.hash.slice(PREFIX.length) : null;
window.addEventListener("hashchange", () => location.hash.startsWith(PREFIX) && location.reload());

/** The sheet that the address names, until `forgetLink`. */
export function sheetLink() {
  return link;
}

export function forgetLink() {
  if (link !== null) history.replaceState(history.state, "", location.pathname + location.search);
  link = null;
}

/**
 * Only its contents, as the file's name may hold the student's.
 * @param {File} file
 */
export async function inBase64(file) {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/**
 * Stores an attempt at each task. A hand-in's answer replaces the browser's own, unless that goes on from it.
 * @param {Sheet} sheet
 * @param {Record<string, {state: import("./messages.js").State, solved: boolean}>} answers
 */
export function takeSheet({ tasks }, answers) {
  for (const task of tasks) {
    const own = attemptOf(task.id) ?? { task, state: { moves: [], picks: [], hints: 0 }, inputs: [], graph: "small", used: 0 };
    const given = answers[task.exercise];
    const goesOn = !given || JSON.stringify(own.state.moves.slice(0, given.state.moves.length)) === JSON.stringify(given.state.moves);
    keep(goesOn ? own : { ...own, ...given, inputs: [] });
  }
}

/**
 * One line for each move, so that a person can read it.
 * @param {Sheet} sheet
 */
export function handIn({ name, code, tasks }) {
  const answers = tasks.map(({ exercise, id }) => {
    const moves = (attemptOf(id)?.state.moves ?? []).map((move) => `\n   ${JSON.stringify(move)}`);
    return `\n  "${exercise}": [${moves.join(",")}]`;
  });
  return `{"format": "ecss-hand-in", "version": 1, "sheet": "${name}",\n "answers": {${answers.join(",")}},\n "tasks": "${code}"}\n`;
}
