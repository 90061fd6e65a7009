// @ts-check
// What the Practice page shows. It decides nothing: each button and click goes to `actions`.
import { button, el, fillWindow, followTheme, forThisDevice, isShown, isTyping } from "../dom.js";
import { Player } from "../player/player.js";
import { SceneUnpacker, unpackPen } from "../player/unpacking.js";
import { Stage } from "../player/stage.js";
import { writer } from "../player/text.js";

/**
 * @typedef {object} Actions
 * @property {(input: import("./messages.js").Input) => void} input
 * @property {(key: string) => void} turnTo
 * @property {(size: string) => void} fresh
 * @property {() => void} current
 * @property {() => void} model
 * @property {() => void} aim
 * @property {() => void} watch
 * @property {() => void} chapter
 * @property {() => void} worksheet
 * @property {(file: File) => void} openFile
 * @property {() => void} handIn
 * @property {() => void} toggleSheet
 */

const LEADS = { right: "✓ Right. ", allowed: "✓ Allowed. ", wrong: "✗ Wrong. ", note: "", hint: "Hint: ", solved: "✓ Solved. " };
const STATUS = { solved: ["✓", "solved"], unaided: ["✓", "solved unaided"], aided: ["(✓)", "solved with help"] };
const HINTS = ["Hint", "Hint: where?", "Hint: the move"];
const ECHO = unpackPen(["glow", "glow", 16, [], 2]);

export class Screen {
  /**
   * @param {HTMLElement} parent
   * @param {[string, string][]} glossary
   * @param {Actions} actions
   */
  constructor(parent, glossary, actions) {
    this.actions = actions;
    this.write = writer(/** @type {never[]} */ (glossary));
    /** @type {any} */
    this.stage = null;
    /** @type {any} */
    this.chooser = null;
    this.titles = el("nav", { class: "ecss-titles", "aria-label": "Exercises" });
    this.question = el("div", { class: "ecss-question" });
    this.verdict = el("div", { class: "ecss-verdict", role: "status", "aria-atomic": "true" });
    this.notice = el("p", { class: "ecss-notice", role: "status" });
    this.offers = el("div", { class: "ecss-offers" });
    this.field = el("input", { type: "text", "aria-label": "Type your move", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    this.keys = el("div", { class: "ecss-keys" });
    this.form = el("form", { class: "ecss-entry", submit: (/** @type {Event} */ event) => this.submit(event) }, this.field, el("button", { type: "submit" }, "Enter"), this.keys);
    this.hint = button("Hint", () => actions.input({ do: "hint" }));
    this.answer = button("Show the answer", actions.model, { class: "ecss-not-on-sheet" });
    this.current = button("", actions.current);
    this.moves = el("div", { role: "group", "aria-label": "Your moves" },
      button("Undo", () => actions.input({ do: "undo" })), this.hint, this.answer, button("Start over", () => actions.input({ do: "restart" })));
    this.graphs = el("div", { role: "group", "aria-label": "Another graph", class: "ecss-not-on-sheet" }, "New graph:",
      ...["Small", "Medium", "Large"].map((size) => button(size, () => actions.fresh(size.toLowerCase()))), this.current);
    this.link = el("input", { type: "text", readonly: true, "aria-label": "Address of this exercise", focus: () => this.link.select() });
    this.words = el("div", { tabindex: 0 });
    this.sheetName = el("b", {});
    const homework = el("div", { role: "group", "aria-label": "Homework", class: "ecss-on-sheet" }, this.sheetName, button("Download the hand-in", actions.handIn));
    this.toSheet = button("", actions.toggleSheet);
    this.more = el("div", { class: "ecss-more" }, button("Read its chapter", actions.chapter),
      button("Worksheet", actions.worksheet, { class: "ecss-not-on-sheet", title: "This exercise as a PDF, with its answer" }),
      button("Open homework", () => this.chooseFile(), { title: "A sheet or a hand-in" }), this.toSheet,
      el("details", { class: "ecss-not-on-sheet" }, el("summary", {}, "Address"), this.link), el("details", {}, el("summary", {}, "The graph in words"), this.words));
    this.caption = el("p", { class: "ecss-hint" });
    this.picture = el("div", { class: "ecss-picture ecss-clickable" }, this.caption);
    this.side = el("div", { class: "ecss-right" },
      el("section", { class: "ecss-say", tabindex: 0, "aria-label": "Your task" }, this.question), this.form,
      el("div", { class: "ecss-response" }, this.verdict, this.notice, this.offers), this.more);
    this.root = el("div", { class: "ecss ecss-practice" }, this.titles, this.side, this.picture, el("div", { class: "ecss-moves" }, this.moves, this.graphs, homework));
    this.model = el("div", { class: "ecss-model" });
    parent.append(this.root, this.model);
    fillWindow(this.root);
  }

  /** @param {any} style Comes with the first picture. */
  setUp(style) {
    const onClick = (/** @type {{mark?: string, node?: number, ends?: number[]}} */ { node, ends }) => {
      const points = node === undefined ? ends : [node];
      if (points) this.actions.input({ pick: points.map((point) => this.stage.first.picture.points.get(point)[2]) });
    };
    this.stage = new Stage(style, this.write, { onClick });
    this.picture.prepend(this.stage.pictures);
    this.more.before(this.stage.panels);
    this.root.append(this.stage.tall);
    const signal = followTheme(this.root, style.themes, (/** @type {object} */ theme) => this.stage.setTheme(theme));
    signal.addEventListener("abort", () => this.stage.destroy());
    document.addEventListener("keydown", (event) => this.key(event), { signal });
  }

  chooseFile() {
    // Kept in a field, or Safari may discard it while the dialog is open.
    this.chooser = el("input", { type: "file", change: () => this.chooser.files[0] && this.actions.openFile(this.chooser.files[0]) });
    this.chooser.click();
  }

  /** @param {KeyboardEvent} event Typing goes to the field from anywhere. */
  key(event) {
    if (!isShown(this.form) || (isTyping(event) && (event.target !== this.field || this.field.value))) return;
    if ((event.ctrlKey || event.metaKey) && event.key === "z") {
      event.preventDefault();
      this.actions.input({ do: "undo" });
    } else if (/^[\p{L}\d]$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) this.field.focus();
  }

  /** @param {Event} event */
  submit(event) {
    event.preventDefault();
    if (this.field.value.trim()) this.actions.input({ type: this.field.value });
    this.field.value = "";
  }

  /**
   * @param {{key: string, title: string}[]} exercises
   * @param {string} current
   * @param {Record<string, "unaided" | "aided" | "solved">} solved
   */
  showTitles(exercises, current, solved) {
    if (this.titles.dataset.keys !== `${exercises.map(({ key }) => key)}`) {
      this.titles.dataset.keys = `${exercises.map(({ key }) => key)}`;
      this.titles.replaceChildren(...exercises.map(({ key, title }) => button(title, () => this.actions.turnTo(key))));
    }
    exercises.forEach(({ key, title }, i) => {
      const [entry, [sign, words] = ["", ""]] = [this.titles.children[i], STATUS[solved[key]]];
      entry.setAttribute("aria-current", key === current ? "step" : "false");
      entry.replaceChildren(title, sign && el("b", { role: "img", "aria-label": words, title: words }, sign));
    });
  }

  /**
   * @param {string | undefined} open The name of the sheet in hand.
   * @param {string | undefined} latest That of one to go back to.
   */
  showSheet(open, latest) {
    this.root.classList.toggle("ecss-sheet", Boolean(open));
    this.sheetName.textContent = `Homework, sheet ${open}`;
    Object.assign(this.toSheet, { hidden: !open && !latest, textContent: open ? "Leave the homework" : `Back to sheet ${latest}` });
  }

  /**
   * @param {import("./messages.js").Task} task
   * @param {import("./messages.js").Standing} standing
   * @param {any} picture
   */
  showStanding(task, { state, solved, question, prompt, verdict, example, buttons, numbers, given, watch, aim }, picture) {
    const sameTask = this.root.dataset.task === task.id;
    this.root.dataset.task = task.id;
    this.showPicture(picture, sameTask);
    this.question.replaceChildren(el("h2", {}, picture.scenes[0].title), el("p", {}, ...this.write(question)),
      el("p", { class: "ecss-prompt", hidden: !prompt }, ...this.write(forThisDevice(prompt))));
    this.say(solved ? "solved" : verdict.kind, verdict.text, prompt);
    this.offer(this.root.classList.contains("ecss-sheet") ? [] : [[watch && "Watch the splicing from your ears", this.actions.watch], [aim, this.actions.aim]]);
    Object.assign(this.field, { placeholder: example, inputMode: numbers ? "decimal" : "text" });
    this.hint.textContent = HINTS[Math.min(state.hints, HINTS.length - 1)];
    this.form.hidden = this.moves.hidden = false;
    this.words.replaceChildren(...[...given, ...task.edges].map((line) => el("p", {}, ...this.write(line, { terms: false }))));
    if (sameTask) return;
    this.keys.replaceChildren(...buttons.map((label) => button(label, () => this.actions.input({ type: label }))), ...(numbers ? this.digits() : []));
    this.caption.textContent = [task.title, task.credit].filter(Boolean).join(". ");
    this.link.value = location.origin + location.pathname + task.address;
  }

  /** For someone with only a mouse. */
  digits() {
    const change = (/** @type {(text: string) => string} */ how) => () => { this.field.value = how(this.field.value); };
    return [...[..."0123456789½"].map((digit) => button(digit, change((text) => text + digit))), button("⌫", change((text) => text.slice(0, -1)), { "aria-label": "Delete" })];
  }

  /**
   * @param {string} title
   * @param {string} reason
   * @param {any} picture
   */
  showNothing(title, reason, picture) {
    delete this.root.dataset.task;
    this.showPicture(picture, false);
    this.question.replaceChildren(el("h2", {}, title), el("p", {}, "There is nothing to do here."));
    this.say("note", reason);
    this.offer([["Try a graph that has something to do", () => this.actions.fresh("medium")]]);
    this.form.hidden = this.moves.hidden = true;
    this.words.replaceChildren();
    this.caption.textContent = this.link.value = "";
  }

  /**
   * @param {any} packed
   * @param {boolean} glide
   */
  showPicture(packed, glide) {
    if (packed && !this.stage) this.setUp(packed.style);
    if (!glide) this.stage?.show({ pictures: [], panels: [] }); // a new graph gets a new camera
    if (packed) this.stage.show(packed.scenes[0], new SceneUnpacker(packed), { glide, onward: true });
  }

  /** @param {import("./messages.js").Input[]} inputs Not judged yet. Their picks light up at once. */
  echo(inputs) {
    const view = this.stage?.first;
    if (!view?.picture) return;
    const { marks, points } = view.picture;
    const pointOf = new Map([...points].map(([point, spot]) => [spot[2], point]));
    const ids = inputs.flatMap((input) => ("pick" in input ? [input.pick.map((name) => pointOf.get(name)).sort((a, b) => a - b)] : []))
      .map((ends) => (ends.length === 1 ? `n${ends[0]}` : `e${ends.join("-")}`));
    view.overlay = new Map(ids.filter((id) => marks.has(id)).map((id) => [`echo ${id}`, { ...marks.get(id), pen: ECHO }]));
    if (view.overlay.size) {
      view.move = null;
      view.refresh();
    }
  }

  /**
   * @param {keyof typeof LEADS} kind
   * @param {string} text
   * @param {string} next For a screen reader, which would not notice the prompt change.
   */
  say(kind, text, next = "") {
    this.verdict.dataset.kind = text ? kind : "";
    this.verdict.replaceChildren(el("p", {}, el("b", {}, text && LEADS[kind]), ...this.write(text, { terms: false })),
      el("span", { class: "ecss-unseen" }, ...this.write(text && forThisDevice(next), { terms: false })));
  }

  /** @param {[string | false, () => void][]} offers Those with a label. */
  offer(offers) {
    const shown = offers.filter(([label]) => label);
    if (this.offers.textContent !== shown.map(([label]) => label).join("")) this.offers.replaceChildren(...shown.map(([label, action]) => button(label, action)));
  }

  /** @param {string} packed */
  showModel(packed) {
    const lesson = JSON.parse(packed);
    this.root.hidden = true;
    const player = /** @type {any} */ (new Player(this.model, { ...lesson, place: "" }));
    const back = button("Back to the exercise", () => {
      this.hideModel();
      this.field.focus({ preventScroll: true });
    });
    player.controls.chapters.append(back);
    player.controls.forward[0].focus({ preventScroll: true });
  }

  hideModel() {
    this.model.replaceChildren();
    this.root.hidden = false;
  }
}
