// The player's buttons, chapters and keys.
import { button, el, fullScreenButton, iconButton, isTyping } from "../dom.js";

const SECONDS_PER_STEP = 4;
const SPEEDS = [0.25, 0.5, 1, 2, 4, 10];

// Space presses the control in focus only for someone who went there by Tab. After a click, it plays.
let tabbing = false;
document.addEventListener("pointerdown", () => { tabbing = false; }, { capture: true });
document.addEventListener("keydown", (event) => { tabbing ||= event.key === "Tab"; }, { capture: true });

export class Controls {
  constructor(player) {
    this.player = player;
    this.backward = [iconButton("first", "First step", () => player.goTo(0)), iconButton("back", "Previous step", () => player.back())];
    this.forward = [iconButton("next", "Next step", () => player.next()), iconButton("last", "Last step", () => player.goTo(player.steps - 1))];
    this.playButton = button("Play", () => this.toggle(), { class: "ecss-play" });
    this.speed = el("select", { "aria-label": "Speed", change: () => this.timer && this.play() },
      ...SPEEDS.map((speed) => el("option", { value: speed, selected: speed === 1 }, `${speed}×`)));
    this.scrubber = el("input", { type: "range", min: 0, max: player.steps - 1, "aria-label": "Step", input: () => player.goTo(+this.scrubber.value) });
    this.counter = el("span", { class: "ecss-counter" });
    this.predict = el("input", { type: "checkbox", role: "switch", change: () => player.quiz.isOpen && player.goTo(player.index) });
    const asks = player.scenes.some((scene) => scene.questions.length);
    this.root = el("div", { class: "ecss-controls", role: "group", "aria-label": "Player" },
      ...this.backward, ...this.forward, this.playButton, this.speed, this.scrubber, this.counter,
      el("label", { title: "Stop before key steps and ask what happens", hidden: !asks }, this.predict, "Predict"),
      fullScreenButton(() => player.root));
    this.chapters = el("nav", { class: "ecss-chapters", "aria-label": "Chapters" });
    this.entries = new Map();
  }

  /** `step` is on the main line; `trip` is the side trip from it that is under way, if any. */
  show(step, trip) {
    const { player } = this;
    this.scrubber.value = step;
    this.counter.textContent = `${step + 1} / ${player.steps}`;
    for (const control of this.backward) control.setAttribute("aria-disabled", step === 0 && !trip);
    for (const control of this.forward) control.setAttribute("aria-disabled", step === player.steps - 1 && !trip);
    const here = player.scenes[step];
    const label = ({ section, chapter }) => (section && section !== here.section ? [section] : [section, chapter]);
    const starts = new Map();
    player.scenes.slice(0, player.steps).forEach((scene, i) => starts.has(`${label(scene)}`) || starts.set(`${label(scene)}`, i));
    if (`${[...starts.keys()]}` !== `${[...this.entries.keys()]}`) {
      this.entries = new Map([...starts].map(([key, i]) => [key, button(label(player.scenes[i]).at(-1), () => player.goTo(i))]));
      this.chapters.replaceChildren(...this.entries.values());
    }
    for (const [key, entry] of this.entries) entry.setAttribute("aria-current", key === `${label(here)}` ? "step" : "false");
    const current = this.entries.get(`${label(here)}`);
    this.chapters.scrollLeft = current.offsetLeft - (this.chapters.clientWidth - current.offsetWidth) / 2;
  }

  key(event) {
    const { player } = this;
    if (event.altKey || event.ctrlKey || event.metaKey || (isTyping(event) && ![this.scrubber, this.speed].includes(event.target))) return;
    if (event.target.closest("[role=tab], [role=slider], [type=range], [role=radiogroup]") && tabbing && !player.root.contains(event.target)) return;
    const play = () => {
      document.activeElement?.blur();
      this.toggle();
    };
    const action = {
      ArrowRight: () => player.next(),
      PageDown: () => player.next(), // what a presentation remote sends
      ArrowLeft: () => player.back(),
      PageUp: () => player.back(),
      Home: () => player.goTo(0),
      End: () => player.goTo(player.steps - 1),
      " ": tabbing && event.target.closest("button, a, input, select, summary") ? null : play,
    }[event.key] ?? (player.quiz.isOpen && /^[1-9]$/u.test(event.key) && (() => player.quiz.choose(+event.key)));
    if (!action) return;
    event.preventDefault();
    event.stopPropagation(); // the example picker keeps the focus after a choice, and would take the key too
    action();
  }

  toggle() {
    if (this.timer) return this.pause();
    if (this.player.index === this.player.steps - 1) this.player.goTo(0);
    return this.play();
  }

  play() {
    this.pause();
    this.timer = setInterval(() => this.player.next(), (1000 * SECONDS_PER_STEP) / this.speed.value);
    this.playButton.textContent = "Pause";
  }

  pause() {
    clearInterval(this.timer);
    this.timer = null;
    this.playButton.textContent = "Play";
  }
}
