// @ts-check
// Requests to Python, one at a time, and its replies. ecss/practice/replies.py is the other side.

/**
 * @typedef {{pick: string[]} | {type: string} | {do: "undo" | "restart" | "hint" | "rule"}} Input
 * @typedef {{moves: unknown[], picks: string[][], hints: number}} State
 * @typedef {{fresh: string, seed: string} | {current: true} | {work: string} | {homework: {file: string}}} Source Where a graph comes from.
 * @typedef {{exercise: string, id: string, code: string, title: string, credit: string, address: string, edges: string[]}} Task
 * @typedef {{name: string, code: string, tasks: Task[]}} Sheet
 *
 * @typedef {object} Standing
 * @property {State} state
 * @property {boolean} solved
 * @property {string} question
 * @property {string} prompt
 * @property {{kind: "right" | "allowed" | "wrong" | "note" | "hint", text: string}} verdict
 * @property {string} example What to type.
 * @property {string[]} buttons Each types its own label.
 * @property {boolean} numbers Whether the answers are numbers.
 * @property {string[]} given
 * @property {boolean} watch Whether the moves are finished ears.
 * @property {string} aim The label of a second aim, or "".
 *
 * @typedef {object} Reply
 * @property {string} [serial] That of its request.
 * @property {string} [error]
 * @property {Task} [task]
 * @property {string} [nothing] Why the graph has nothing to do.
 * @property {Standing} [standing]
 * @property {any} [picture] A packed scene.
 * @property {string} [model] A packed lesson.
 * @property {string} [file] A worksheet, in base 64.
 * @property {Sheet} [sheet]
 * @property {Record<string, {state: State, solved: boolean}>} [answers] Those of a hand-in, by exercise.
 */

const PATIENCE_MS = 2500;

export class Messages {
  /** @param {(late: boolean) => void} onLate Told when a reply is overdue, and when it has come. */
  constructor(onLate) {
    this.onLate = onLate;
    /** @type {{request: object, serial: string, resolve: (reply: Reply) => void} | null} */
    this.waiting = null;
    this.timer = 0;
  }

  /**
   * A request that still waits is given up, and its promise never settles.
   * @param {object} request
   * @returns {Promise<Reply>}
   */
  ask(request) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.onLate(true), PATIENCE_MS);
    return new Promise((resolve) => {
      this.waiting = { request, serial: Math.random().toString(36).slice(2), resolve };
      this.send();
    });
  }

  /** Also after a lost connection. Python answers a serial only once. */
  send() {
    const { ecssAsk } = /** @type {{ecssAsk?: (request: object) => void}} */ (/** @type {unknown} */ (window));
    if (this.waiting) ecssAsk?.({ ...this.waiting.request, serial: this.waiting.serial, attempt: Math.random() });
  }

  /** @param {Reply} reply */
  receive(reply) {
    if (!this.waiting || reply.serial !== this.waiting.serial) return;
    const { resolve } = this.waiting;
    this.waiting = null;
    clearTimeout(this.timer);
    this.onLate(false);
    resolve(reply);
  }
}
