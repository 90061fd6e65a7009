// @ts-check
// The Practice page. Each input is stored before it is sent, so a reload or an outage loses none. Python judges them.
import { download } from "../dom.js";
import { forgetLink, handIn, inBase64, sheetLink, takeSheet } from "./homework.js";
import { Messages } from "./messages.js";
import { Screen } from "./screen.js";
import { attemptOf, keep, noteAid, notePlace, noteSheet, noteSolved, place, progress, storageEvents, takeUp } from "./storage.js";

/**
 * @typedef {import("./messages.js").Input} Input
 * @typedef {import("./messages.js").Source} Source
 * @typedef {import("./storage.js").Attempt} Attempt
 *
 * @typedef {object} Content
 * @property {{key: string, title: string}[]} exercises
 * @property {[string, string][]} glossary
 * @property {string} current The title of the tab's own graph.
 * @property {{token: string, exercise: string | null, source: Source | null} | null} opening
 * @property {import("./messages.js").Reply} reply
 */

const LATE = "Waiting for the server. Your moves are kept, and will be judged when it answers.";
const NO_STORAGE = "This browser does not let the app store your work, so a reload will lose it.";

/** @type {Practice | null} */
let practice = null;

function sendAgain() {
  if (practice?.screen.root.isConnected) practice.messages.send();
}

window.addEventListener("ecss-asking", () => practice?.unsent && sendAgain());
storageEvents.addEventListener("refused", () => practice?.warn(NO_STORAGE));
new MutationObserver(() => document.querySelector("[data-test-connection-state=CONNECTED]") && setTimeout(sendAgain, 1000))
  .observe(document.body, { subtree: true, attributeFilter: ["data-test-connection-state"] });

export class Practice {
  /**
   * @param {HTMLElement} parent
   * @param {Content} content
   * @param {(report: object) => void} leave Asks for the lesson.
   */
  constructor(parent, content, leave) {
    practice = this;
    this.content = content;
    this.exercise = place().exercise ?? content.exercises[0].key;
    /** @type {Attempt | null} */
    this.attempt = null;
    this.graph = "small"; // the kind that the student chose last
    this.unsent = true; // until a first reply shows that requests get through
    this.warning = "";
    this.messages = new Messages((late) => { this.screen.notice.textContent = late ? LATE : this.warning; });
    this.screen = new Screen(parent, content.glossary, {
      input: (input) => this.input(input),
      turnTo: (key) => this.turnTo(key, this.graph === "current" && !place().sheet ? { current: true } : null),
      fresh: (size) => this.turnTo(this.exercise, freshGraph(size)),
      current: () => this.turnTo(this.exercise, { current: true }),
      model: () => this.showModel(),
      aim: () => this.open({ want: "aim", code: this.attempt?.task.code }, this.graph),
      watch: () => leave({ code: this.attempt?.task.code, ears: this.attempt?.state.moves }),
      chapter: () => leave({ exercise: this.exercise }),
      worksheet: () => this.downloadWorksheet(),
      openFile: async (file) => this.openSheet({ file: await inBase64(file) }),
      handIn: () => this.downloadHandIn(),
      toggleSheet: () => {
        notePlace({ sheet: place().sheet ? undefined : progress().sheet });
        this.turnTo(this.exercise, null);
      },
    });
    const [turned, link] = [this.update(content), sheetLink()];
    if (link !== null) this.openSheet({ link });
    else if (!turned) this.resume();
  }

  /**
   * @param {Content} content
   * @returns {boolean} Whether it asked for another exercise or graph.
   */
  update(content) {
    const { opening, reply, current } = (this.content = content);
    this.screen.current.textContent = `Use “${current}”`;
    this.messages.receive(reply);
    if (!opening || opening.token === place().obeyed) return false;
    notePlace({ obeyed: opening.token });
    if (opening.source && "homework" in opening.source) this.openSheet(opening.source.homework);
    else {
      notePlace({ sheet: undefined });
      this.turnTo(opening.exercise ?? this.exercise, opening.source);
    }
    return true;
  }

  resume() {
    const { id, earlier } = place();
    const attempt = attemptOf(id);
    if (earlier) this.turnTo("ears", null);
    else if (attempt?.task.exercise === this.exercise) this.goOn(attempt);
    else this.turnTo(this.exercise, null);
  }

  /**
   * @param {string} key
   * @param {Source | null} source Without one, the student goes on where they left this exercise.
   */
  async turnTo(key, source) {
    const { earlier, sheet } = place();
    const set = sheet && (sheet.tasks.find(({ exercise }) => exercise === key) ?? sheet.tasks[0]);
    const latest = attemptOf(set ? set.id : progress().latest[key]);
    this.exercise = set?.exercise ?? key;
    notePlace({ exercise: this.exercise });
    this.showTitles();
    if (sheet && !latest) await this.openSheet({ link: sheet.code }); // the browser has cleared its storage
    else if (key === "ears" && earlier && !sheet) {
      const inputs = [{ do: /** @type {const} */ ("restart") }, ...earlier.clicks.map((node) => ({ pick: [node] }))];
      await this.open({ exercise: key, source: { work: earlier.work } }, "current", inputs);
      notePlace({ earlier: undefined });
    } else if (!source && latest) this.goOn(latest);
    else {
      const wanted = source ?? freshGraph(this.graph === "current" ? "small" : this.graph);
      await this.open({ exercise: key, source: wanted }, "fresh" in wanted ? wanted.fresh : "current");
    }
  }

  /**
   * @param {object} request For a task.
   * @param {string} graph
   * @param {Input[]} inputs
   */
  async open(request, graph, inputs = []) {
    this.attempt = null;
    this.graph = graph;
    this.screen.root.setAttribute("aria-busy", "true");
    const { task, nothing, error, picture } = await this.messages.ask(request);
    this.unsent = false;
    if (!task) return this.showNothing(nothing ?? error ?? "", picture);
    const before = attemptOf(task.id) ?? { state: { moves: [], picks: [], hints: 0 }, inputs: [], used: 0 };
    return this.goOn({ ...before, task, graph, inputs: [...before.inputs, ...inputs] });
  }

  /**
   * @param {string} reason
   * @param {unknown} [picture]
   */
  showNothing(reason, picture) {
    this.attempt = null;
    this.screen.hideModel();
    this.screen.root.setAttribute("aria-busy", "false");
    this.screen.showNothing(this.content.exercises.find(({ key }) => key === this.exercise)?.title ?? "", reason, picture);
  }

  /** @param {Attempt} attempt */
  goOn(attempt) {
    Object.assign(this, { attempt, graph: attempt.graph });
    if (!place().sheet) takeUp(attempt);
    notePlace({ id: attempt.task.id });
    this.screen.hideModel();
    this.showTitles();
    this.judge(attempt);
  }

  /** @param {Input} input */
  input(input) {
    const { attempt } = this;
    if (!attempt || this.screen.root.dataset.task !== attempt.task.id) return;
    if (this.warning !== NO_STORAGE) this.warn("");
    const isHint = "do" in input && input.do === "hint";
    if (isHint) noteAid(attempt.task.id);
    attempt.inputs.push(isHint && place().sheet ? { do: "rule" } : input);
    keep(attempt);
    this.screen.echo(attempt.inputs);
    if (!this.messages.waiting) this.judge(attempt);
  }

  /**
   * @param {Attempt} attempt Its inputs are judged, and then any that came meanwhile.
   * @returns {Promise<void>}
   */
  async judge(attempt) {
    const [{ task, state }, inputs] = [attempt, [...attempt.inputs]];
    this.screen.root.setAttribute("aria-busy", "true");
    const { standing, picture, error } = await this.messages.ask({ want: "standing", code: task.code, state, inputs });
    this.unsent = false;
    if (!standing) return this.showNothing(error ?? "");
    Object.assign(attempt, { state: standing.state, solved: standing.solved, inputs: attempt.inputs.slice(inputs.length) });
    keep(attempt);
    if (standing.solved && inputs.length) noteSolved(task);
    this.screen.showStanding(task, standing, picture);
    this.screen.echo(attempt.inputs);
    this.showTitles();
    return attempt.inputs.length ? this.judge(attempt) : this.screen.root.setAttribute("aria-busy", "false");
  }

  /**
   * For what shows the answer, so the task no longer counts as solved unaided.
   * @param {"model" | "worksheet"} want
   * @returns {Promise<import("./messages.js").Reply>}
   */
  async reveal(want) {
    const { attempt } = this;
    if (!attempt) return {};
    noteAid(attempt.task.id);
    const reply = await this.messages.ask({ want, code: attempt.task.code, state: attempt.state });
    if (reply.error) this.screen.say("note", reply.error);
    if (attempt.inputs.length) this.judge(attempt);
    return reply;
  }

  async showModel() {
    const { model } = await this.reveal("model");
    if (model) this.screen.showModel(model);
  }

  async downloadWorksheet() {
    const { file } = await this.reveal("worksheet");
    if (file) download(`worksheet-${this.exercise}.pdf`, Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0)), "application/pdf");
  }

  /**
   * @param {{link: string} | {file: string}} given
   * @returns {Promise<void>}
   */
  async openSheet(given) {
    this.screen.root.setAttribute("aria-busy", "true");
    const { sheet, answers, error } = await this.messages.ask({ homework: { ...given, known: progress().sheet?.code } });
    this.unsent = false;
    forgetLink();
    this.warn(sheet ? "" : `The homework could not be opened, so your work is unchanged. ${error}`);
    if (!sheet) return this.resume();
    takeSheet(sheet, answers ?? {});
    noteSheet(sheet);
    notePlace({ sheet });
    return this.turnTo(sheet.tasks[0].exercise, null);
  }

  downloadHandIn() {
    const { sheet } = place();
    if (!sheet) return;
    const open = sheet.tasks.filter(({ id }) => !attemptOf(id)?.solved).length;
    const unjudged = sheet.tasks.some(({ id }) => attemptOf(id)?.inputs.length) ? " It lacks your latest moves, which the server has not judged yet." : "";
    download(`hand-in-${sheet.name}.json`, handIn(sheet), "application/json");
    this.screen.say("note", `The file is saved, but not handed in: you still have to send it to your lecturer.${open ? ` ${open} of its ${sheet.tasks.length} tasks ${open === 1 ? "is" : "are"} not solved yet.` : ""}${unjudged}`);
  }

  showTitles() {
    const [{ sheet }, { solved, sheet: latest }] = [place(), progress()];
    this.screen.showSheet(sheet?.name, latest?.name);
    if (!sheet) return this.screen.showTitles(this.content.exercises, this.exercise, solved);
    const titles = sheet.tasks.flatMap(({ exercise }) => this.content.exercises.filter(({ key }) => key === exercise));
    const done = sheet.tasks.filter(({ id }) => attemptOf(id)?.solved).map(({ exercise }) => [exercise, "solved"]);
    return this.screen.showTitles(titles, this.exercise, Object.fromEntries(done));
  }

  /** @param {string} warning */
  warn(warning) {
    this.warning = warning;
    if (this.screen) this.screen.notice.textContent = warning;
  }
}

/** @param {string} size */
function freshGraph(size) {
  return { fresh: size, seed: Math.random().toString(36).slice(2) };
}
