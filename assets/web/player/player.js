// Plays the scenes that Python worked out. It serves the app and the exported HTML file alike.
import { Controls } from "./controls.js";
import { button, el, fillWindow, followTheme, forThisDevice, isShown } from "../dom.js";
import { Quiz } from "./quiz.js";
import { SceneUnpacker, unpackPen } from "./unpacking.js";
import { Stage } from "./stage.js";
import { writer } from "./text.js";

export class Player {
  /** In the app, `onMove` is told of each step and `onDrop` of each drag, and `onAction` gets the name of a scene's button. */
  constructor(parent, lesson, { onMove, onDrop, onAction } = {}) {
    Object.assign(this, { scenes: lesson.scenes, steps: lesson.steps, onMove, onDrop, onAction, unpacker: new SceneUnpacker(lesson), write: writer(lesson.glossary) });
    this.home = new Map(Object.entries(this.scenes[0].pictures[0].points).map(([point, spot]) => [+point, spot]));
    this.dragged = new Map();
    this.trip = null; // {label, first, length, from} while on a side trip
    this.quiz = new Quiz(this.write, () => this.render({ glide: !this.quiz.isOpen, onward: true }), (option) => this.drawAnswer(option));
    this.build(parent, lesson.style, lesson.notices ?? []);
    this.open(lesson.place);
    const signal = followTheme(this.root, lesson.style.themes, (theme) => this.stage.setTheme(theme));
    document.addEventListener("keydown", (event) => isShown(this.root) && this.controls.key(event), { signal, capture: true });
    signal.addEventListener("abort", () => {
      this.controls.pause();
      this.stage.destroy();
    });
  }

  build(parent, style, notices) {
    // A drag moves a node for as long as the lesson leaves it in its usual place.
    const atHome = (point, spot) => `${this.home.get(point)}` === `${spot}`;
    this.stage = new Stage(style, this.write, {
      moved: (point, spot) => (this.dragged.has(point) && atHome(point, spot) ? this.dragged.get(point) : spot),
      onClick: (hit) => this.click(hit),
      onDrag: (point, at) => {
        if (!atHome(point, this.stage.first.picture.points.get(point))) return;
        this.dragged.set(point, at.map((value) => +value.toPrecision(6)));
        for (const view of this.stage.views) view.refresh();
      },
      onDrop: () => this.onDrop?.(),
    });
    this.controls = new Controls(this);
    this.sentence = el("div", { class: "ecss-sentence", "aria-live": "polite", "aria-atomic": "true" });
    this.offers = el("div", { class: "ecss-offers" });
    this.hint = el("p", { class: "ecss-hint", "aria-live": "polite" });
    this.say = el("section", { class: "ecss-say", tabindex: 0, "aria-label": "This step" }, this.sentence, this.quiz.root, this.offers);
    this.notices = el("details", { class: "ecss-notices", open: true, hidden: !notices.length },
      el("summary", {}, notices.length === 1 ? "1 note on your graph" : `${notices.length} notes on your graph`),
      el("div", { role: "status", tabindex: 0 }, ...notices.map((notice) => el("p", {}, ...this.write(notice, { terms: false })))));
    this.root = el("div", { class: `ecss ecss-player${this.steps > 1 ? "" : " ecss-lone"}` },
      this.controls.root, this.controls.chapters, el("div", { class: "ecss-right" }, this.say, this.notices, this.stage.panels),
      el("div", { class: "ecss-picture" }, this.stage.pictures, this.hint), this.stage.tall);
    this.root.player = this;
    parent.append(this.root);
    fillWindow(this.root);
  }

  get scene() {
    return this.scenes[this.index];
  }

  /** All of the user's nodes, or null if none has been dragged. */
  positions() {
    return this.dragged.size ? [...this.home].map(([point, spot]) => this.dragged.get(point) ?? spot.slice(0, 2)) : null;
  }

  tripsOf(from) {
    return this.scenes[from].trips.map(({ label, place, length }) => ({ label, length, from, first: this.scenes.findIndex((scene) => scene.place === place) }));
  }

  open(place) {
    const index = Math.max(0, this.scenes.findIndex((scene) => scene.place === place));
    const trips = index < this.steps ? [] : this.scenes.slice(0, this.steps).flatMap((_, from) => this.tripsOf(from));
    Object.assign(this, { index, trip: trips.find(({ first, length }) => first <= index && index < first + length) ?? null });
    this.notices.open = !index;
    this.render();
  }

  goTo(index, { trip = null, onward = false } = {}) {
    if (!trip) index = Math.max(0, Math.min(this.steps - 1, index));
    const glide = Math.abs(index - this.index) === 1 || trip !== this.trip;
    Object.assign(this, { index, trip });
    this.notices.open = false;
    this.quiz.open(onward && this.controls.predict.checked && !trip ? this.scene.questions : []);
    if (this.quiz.isOpen || index === this.steps - 1) this.controls.pause();
    this.render({ glide: glide && !this.quiz.isOpen, onward });
    this.onMove?.();
  }

  next() {
    const { trip, index } = this;
    if (this.quiz.isOpen) this.quiz.advance();
    else if (trip && index === trip.first + trip.length - 1) this.goTo(trip.from);
    else if (trip || index < this.steps - 1) this.goTo(index + 1, { trip, onward: true });
  }

  back() {
    const { trip, index } = this;
    if (trip && index === trip.first) this.goTo(trip.from);
    else this.goTo(index - 1, { trip });
  }

  render(how) {
    const { scene, trip, quiz, index, write } = this;
    const shown = quiz.isOpen ? this.scenes[index - 1] : scene; // this step's picture would give the answer away
    this.failure = null;
    this.root.classList.toggle("ecss-on-trip", Boolean(trip));
    this.sentence.replaceChildren(...(quiz.isOpen ? [] : [
      trip ? el("p", { class: "ecss-aside" }, `Side trip, ${index - trip.first + 1} of ${trip.length}: ${trip.label}`) : "",
      !trip && scene.section ? el("p", { class: "ecss-aside" }, scene.section) : "",
      el("h2", {}, ...write(scene.title, { terms: false })),
      el("p", {}, ...write(scene.text)),
      ...scene.formulas.map((formula) => el("p", { class: "ecss-formula" }, ...write(formula, { terms: false }))),
      scene.aside ? el("p", { class: "ecss-aside" }, ...write(scene.aside)) : "",
      index === this.steps - 1 && quiz.score ? el("p", { class: "ecss-formula" }, `Your predictions: ${quiz.score}.`) : "",
    ]));
    const offers = trip ? [button("Back to the main line", () => this.goTo(trip.from))] : [
      ...this.tripsOf(index).map((each) => button(each.label, () => this.goTo(each.first, { trip: each, onward: true }))),
      ...(this.onAction ? scene.actions : []).map(({ label, name }) => button(label, () => this.onAction(name))),
    ];
    this.offers.replaceChildren(...(quiz.isOpen ? [] : offers));
    this.say.scrollTop = 0;
    this.setHint(quiz.isOpen ? "" : scene.hint);
    this.controls.show(trip?.from ?? index, trip);
    this.stage.show(shown, this.unpacker, how);
    const failed = !quiz.isOpen && scene.failures?.first;
    if (failed) this.fail(failed, scene.hint);
  }

  setHint(text) {
    if (this.hint.textContent !== forThisDevice(text)) this.hint.textContent = forThisDevice(text);
  }

  click({ mark, ends }) {
    if (this.quiz.isOpen) this.quiz.pick(mark);
    else if (this.scene.failures) this.fail(ends && mark !== this.failure ? mark : null);
  }

  /** A pick in the picture: green if it is right, and otherwise broken, as a failed edge is. */
  drawAnswer({ right, marks }) {
    const view = this.stage.first;
    const pens = right ? { glow: ["green-tint", "", 20, [], 2] } : { glow: ["alert-tint", "", 20, [], 3.8], line: ["alert", "", 5, [8, 7], 3.9] };
    view.overlay = new Map(marks.filter((id) => view.picture.marks.has(id)).flatMap((id) =>
      Object.entries(pens).map(([kind, pen]) => [`${kind} ${id}`, { ...view.picture.marks.get(id), pen: unpackPen(pen) }])));
    view.refresh();
  }

  /** The detour is the rest of a cycle through the failed edge. */
  fail(mark, more = "") {
    const { cycles, failed, detour, survives, otherwise } = this.scene.failures;
    const view = this.stage.first;
    const { marks, points } = view.picture;
    this.failure = marks.has(mark) ? mark : null;
    const rest = cycles.find((cycle) => cycle.includes(this.failure))?.filter((other) => other !== mark);
    view.overlay = new Map(rest?.map((id) => [`glow ${id}`, { ...marks.get(id), pen: unpackPen(detour) }]));
    if (rest) view.overlay.set(mark, { ...marks.get(mark), pen: unpackPen(failed) });
    view.move = null;
    view.refresh();
    if (!this.failure) return this.setHint(this.scene.hint);
    const edge = marks.get(mark).shape.slice(1, 3).map(([point]) => `\u2068${points.get(point)[2]}\u2069`).join("–");
    const words = (rest ? survives : otherwise).replace("{length}", rest?.length).replace("{edge}", () => edge);
    this.hint.replaceChildren(...this.write(words, { terms: false }), forThisDevice(more && ` ${more}`));
    return undefined;
  }
}
