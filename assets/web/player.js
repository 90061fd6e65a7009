// Plays the steps that Python worked out. It serves the app and the exported HTML file alike.
import { button, el, followTheme, iconButton, isTyping } from "./dom.js";
import { AlphaPanel, EarList, MeterPanel } from "./panels.js";
import { Quiz } from "./quiz.js";
import { writer } from "./text.js";
import { GraphView, blankLook } from "./view.js";

const SECONDS_PER_STEP = 3;
const SPEEDS = [0.25, 0.5, 1, 2, 4, 10];

export class Player {
  /** `report` is told the step and, after a drag, the positions. */
  constructor(parent, story, report = () => {}) {
    this.story = story;
    this.steps = story.steps;
    this.report = report;
    this.write = writer(story.glossary);
    this.hovered = [];
    this.dragged = null; // all positions, once a node has been dragged
    this.failure = null; // the kept edge that the user has failed
    this.quiz = new Quiz(this.write, () => this.render());
    this.build(parent);
    this.goTo(story.step, { quietly: true });
    const signal = followTheme(this.root, story.picture.style.themes, (theme) => this.view.setTheme(theme));
    document.addEventListener("keydown", (event) => this.key(event), { signal, capture: true });
    signal.addEventListener("abort", () => {
      this.pause();
      this.view.destroy();
    });
  }

  build(parent) {
    const { story, steps } = this;
    const firstOf = (wanted) => steps.findIndex((step) => wanted(story.outline[step.line]));
    const chapters = [...new Set(steps.map((step) => story.outline[step.line].chapter))];
    this.chapters = chapters.map((name) => button(name, () => this.goTo(firstOf((line) => line.chapter === name))));
    this.lines = story.outline.map((line) => el("li", { hidden: !chapters.includes(line.chapter) }, ...this.write(line.text)));
    this.sentence = el("div", { class: "ecss-sentence", "aria-live": "polite", "aria-atomic": "true" });
    this.skip = button("Skip to φ", () => this.goTo(steps.findLastIndex((step) => step.line === this.step.line)), { class: "ecss-skip" });
    this.meter = new MeterPanel(story.scale, this.write);
    this.alpha = new AlphaPanel(story.alpha, this.write);
    this.ears = new EarList((edges) => {
      this.hovered = edges;
      this.draw();
    });
    this.hint = el("p", { class: "ecss-hint", "aria-live": "polite" });
    const picture = el("div", { class: "ecss-picture" });
    this.root = el("div", { class: `ecss ecss-player${steps.length > 1 ? "" : " ecss-lone"}` },
      el("nav", { class: "ecss-chapters", "aria-label": "Chapters" }, ...this.chapters),
      el("div", { class: "ecss-left" },
        el("section", { class: "ecss-outline" }, el("h3", {}, "The algorithm"), el("ol", {}, ...this.lines)), this.alpha.root),
      picture,
      el("div", { class: "ecss-right" },
        el("section", { class: "ecss-say" }, this.sentence, this.quiz.root, this.skip), this.meter.root, this.ears.root),
      this.controls());
    parent.append(this.root);
    this.view = new GraphView(picture, story.picture, {
      onClick: (hit) => this.click(hit),
      onMove: () => {
        this.dragged = this.view.positions();
        this.tell(0);
      },
    });
    picture.append(this.hint);
  }

  controls() {
    const last = this.steps.length - 1;
    this.backward = [iconButton("first", "First step", () => this.goTo(0)), iconButton("back", "Previous step", () => this.goTo(this.index - 1))];
    this.forward = [iconButton("next", "Next step", () => this.next()), iconButton("last", "Last step", () => this.goTo(last))];
    this.playButton = button("Play", () => this.toggle(), { class: "ecss-play" });
    this.speed = el("select", { "aria-label": "Speed", change: () => this.timer && this.play() },
      ...SPEEDS.map((speed) => el("option", { value: speed, selected: speed === 1 }, `${speed}×`)));
    this.scrubber = el("input", { type: "range", min: 0, max: last, "aria-label": "Step", input: () => this.goTo(+this.scrubber.value) });
    this.counter = el("span", { class: "ecss-counter" });
    this.predict = el("input", { type: "checkbox", role: "switch", change: () => this.quiz.isOpen && this.goTo(this.index) });
    const fullScreen = () => (document.fullscreenElement ? document.exitFullscreen() : this.root.requestFullscreen());
    return el("div", { class: "ecss-controls", role: "group", "aria-label": "Player" },
      ...this.backward, ...this.forward, this.playButton, this.speed, this.scrubber, this.counter,
      el("label", { title: "Stop before key steps and ask what happens" }, this.predict, "Predict"),
      document.fullscreenEnabled ? iconButton("screen", "Full screen", fullScreen) : null);
  }

  get step() {
    return this.steps[this.index];
  }

  key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || (isTyping(event) && ![this.scrubber, this.speed].includes(event.target))) return;
    const back = () => this.goTo(this.index - 1);
    const action = {
      ArrowRight: () => this.next(),
      PageDown: () => this.next(), // what a presentation remote sends
      ArrowLeft: back,
      PageUp: back,
      Home: () => this.goTo(0),
      End: () => this.goTo(this.steps.length - 1),
      " ": event.target.closest("button, a, input, select, summary") ? null : () => this.toggle(),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation(); // the example picker keeps the focus after a choice, and would take the key too
    action();
  }

  next() {
    if (this.quiz.isOpen) this.quiz.advance();
    else if (this.index < this.steps.length - 1) this.goTo(this.index + 1, { ask: this.predict.checked });
  }

  goTo(index, { ask = false, quietly = false } = {}) {
    this.index = Math.max(0, Math.min(this.steps.length - 1, index));
    this.failure = null;
    this.hovered = [];
    this.quiz.open(ask ? this.step.questions : []);
    if (this.quiz.isOpen || this.index === this.steps.length - 1) this.pause();
    this.render();
    if (!quietly) this.tell(200);
  }

  tell(delay) {
    clearTimeout(this.reporting);
    this.reporting = setTimeout(() => this.report({ step: this.index, positions: this.dragged }), delay);
  }

  toggle() {
    if (this.timer) return this.pause();
    if (this.index === this.steps.length - 1) this.goTo(0);
    return this.play();
  }

  play() {
    this.pause();
    this.timer = setInterval(() => this.next(), (1000 * SECONDS_PER_STEP) / this.speed.value);
    this.playButton.textContent = "Pause";
  }

  pause() {
    clearInterval(this.timer);
    this.timer = null;
    this.playButton.textContent = "Play";
  }

  /** Steps hold only changes, so the state at one of them is the sum of all up to it. */
  replay(index) {
    const [look, rows] = [blankLook(), {}];
    for (const step of this.steps.slice(0, index + 1)) {
      for (const part of ["edges", "nodes", "tags"]) Object.assign(look[part], step.change[part]);
      Object.assign(rows, step.rows);
    }
    const { thick, lit_edges, lit_nodes } = this.steps[index].change;
    return { look: { ...look, thick, lit_edges, lit_nodes }, rows: Object.values(rows).filter(Boolean) };
  }

  render() {
    const { step, index, story, quiz } = this;
    const shown = quiz.question?.early ? index - 1 : index;
    const { look, rows } = this.replay(shown);
    this.look = look;
    this.root.classList.toggle("ecss-asking", quiz.isOpen);
    this.sentence.replaceChildren(...(quiz.isOpen ? [] : [
      el("h2", {}, step.title),
      el("p", {}, ...this.write(step.text)),
      step.formula ? el("p", { class: "ecss-formula" }, step.formula) : "",
    ]));
    this.skip.hidden = !(story.outline[step.line].skippable && this.steps[index + 1]?.line === step.line);
    this.meter.show(this.steps[shown].meter);
    this.alpha.show(this.steps[shown].alpha);
    this.ears.show(rows, look.thick);
    const mark = (element, current) => element.setAttribute("aria-current", current ? "step" : "false");
    this.lines.forEach((line, i) => mark(line, i === step.line));
    this.chapters.forEach((chapter) => mark(chapter, chapter.textContent === story.outline[step.line].chapter));
    this.scrubber.value = index;
    this.counter.textContent = `${index + 1} / ${this.steps.length}`;
    for (const control of this.backward) control.setAttribute("aria-disabled", index === 0);
    for (const control of this.forward) control.setAttribute("aria-disabled", index === this.steps.length - 1);
    this.draw();
  }

  click({ edge }) {
    if (this.quiz.isOpen) return this.quiz.pickEdge(edge);
    this.failure = this.step.detours && edge !== this.failure ? (edge ?? null) : null;
    return this.draw();
  }

  draw() {
    let look = this.look;
    let hint = this.step.detours ? "Click a kept edge to make it fail." : this.index ? "" : "Press → to begin. Drag nodes, and scroll to zoom.";
    if (this.step.detours && this.failure !== null) [look, hint] = this.withFailure(look);
    if (this.hovered.length) look = { ...look, lit_edges: this.hovered, lit_nodes: [] };
    if (this.steps.length === 1 || this.quiz.isOpen) hint = "";
    if (this.hint.textContent !== hint) this.hint.textContent = hint;
    this.view.show(look);
  }

  /** The detour is the rest of a cycle of kept edges through the failed one. */
  withFailure(look) {
    const edge = this.failure;
    const name = this.view.edges[edge].map((v) => this.view.labels[v]).join("–");
    const cycle = this.story.detours[this.step.detours].find((edges) => edges.includes(edge));
    if (!cycle) return [look, `${name} lies on no cycle of kept edges: it was discarded, or is a bridge.`];
    const detour = cycle.filter((other) => other !== edge);
    return [
      { ...look, edges: { ...look.edges, [edge]: "broken:alert" }, thick: detour, lit_edges: detour, lit_nodes: this.view.edges[edge] },
      `${name} has failed. Its ends stay connected by this detour of ${detour.length} kept edges.`,
    ];
  }
}
