// The "predict" questions of one step. Python supplies the options, the right ones and the reasons.
import { button, el, forThisDevice } from "../dom.js";

export class Quiz {
  /** `onChange` is called when the quiz moves on to another question, or ends. `onAnswer` gets the chosen option. */
  constructor(write, onChange, onAnswer) {
    Object.assign(this, { write, onChange, onAnswer });
    this.root = el("div", { class: "ecss-quiz", "aria-live": "polite" });
    this.pending = [];
    this.firstTries = new Map(); // by question, so that going back to one earns nothing
  }

  get isOpen() {
    return this.pending.length > 0;
  }

  /** Empty until a question is answered. */
  get score() {
    const tries = [...this.firstTries.values()];
    return tries.length ? `${tries.filter(Boolean).length} of ${tries.length} right at the first try` : "";
  }

  open(questions) {
    this.pending = questions;
    if (!this.isOpen) return this.root.replaceChildren();
    const { prompt, options } = questions[0];
    this.options = options.map(({ label, right, reason, marks }, i) => {
      const option = { right, reason, marks };
      option.button = button(el("span", {}, ...this.write(label, { terms: false })), () => this.answer(option), { "aria-keyshortcuts": i < 9 && i + 1 });
      if (i < 9) option.button.append(el("kbd", { "aria-hidden": "true" }, `key ${i + 1}`));
      return option;
    });
    const inPicture = options.some(({ marks }) => marks.length);
    this.feedback = el("p", { class: "ecss-feedback" });
    this.onward = button("Skip", () => this.advance());
    return this.root.replaceChildren(
      el("h2", {}, "Your prediction"),
      el("p", {}, ...this.write(forThisDevice(inPicture ? `${prompt} {Click} it in the picture.` : prompt))),
      el("div", { class: "ecss-options" }, ...this.options.map((option) => option.button)),
      this.feedback,
      el("div", { class: "ecss-offers" }, this.onward));
  }

  pick(mark) {
    const option = this.options.find((each) => each.marks.includes(mark));
    if (option) this.answer(option);
    else if (mark && this.options.some(({ marks }) => marks.length)) this.feedback.replaceChildren("That is not one of the choices above.");
  }

  /** `number` counts from 1. */
  choose(number) {
    if (this.options[number - 1]) this.answer(this.options[number - 1]);
  }

  answer(option) {
    if (!this.firstTries.has(this.pending[0])) this.firstTries.set(this.pending[0], option.right);
    option.button.dataset.right = option.right;
    this.feedback.replaceChildren(el("b", {}, option.right ? "✓ Right. " : "✗ Wrong. "), ...this.write(option.reason));
    this.onward.textContent = `Continue (${this.score})`;
    this.onAnswer(option);
  }

  advance() {
    this.open(this.pending.slice(1));
    this.onChange();
  }
}
