// The "predict" questions of one step. Python supplies the options, the right ones and the reasons.
import { button, el, forThisDevice } from "../dom.js";

export class Quiz {
  /** `onChange` is called when the quiz moves on to another question, or ends. */
  constructor(write, onChange) {
    this.write = write;
    this.onChange = onChange;
    this.root = el("div", { class: "ecss-quiz", "aria-live": "polite" });
    this.pending = [];
    this.right = this.asked = 0;
  }

  get isOpen() {
    return this.pending.length > 0;
  }

  open(questions) {
    this.pending = questions;
    this.answered = false;
    if (!this.isOpen) return this.root.replaceChildren();
    const { prompt, options } = questions[0];
    this.options = options.map(({ label, right, reason, mark }) => {
      const option = { right, reason, mark };
      option.button = button(el("span", {}, ...this.write(label, { terms: false })), () => this.answer(option));
      return option;
    });
    this.feedback = el("p", { class: "ecss-feedback" });
    this.onward = button("Skip", () => this.advance());
    return this.root.replaceChildren(
      el("h2", {}, "Your prediction"),
      el("p", {}, ...this.write(forThisDevice(prompt))),
      el("div", { class: "ecss-options" }, ...this.options.map((option) => option.button)),
      this.feedback,
      el("div", { class: "ecss-offers" }, this.onward));
  }

  pick(mark) {
    const option = this.options.find((each) => each.mark === mark);
    if (option) this.answer(option);
  }

  answer(option) {
    if (!this.answered) {
      this.asked += 1;
      this.right += option.right;
    }
    this.answered = true;
    option.button.dataset.right = option.right;
    this.feedback.replaceChildren(el("b", {}, option.right ? "✓ Right. " : "✗ Not so. "), ...this.write(option.reason));
    this.onward.textContent = `Continue (${this.right} of ${this.asked} right at the first try)`;
  }

  advance() {
    this.open(this.pending.slice(1));
    this.onChange();
  }
}
