// The "predict" questions of one step. Python supplies the options, the right ones and the reasons.
import { button, el } from "./dom.js";

export class Quiz {
  /** `onChange` is called when the quiz moves on to another question, or ends. */
  constructor(write, onChange) {
    this.write = write;
    this.onChange = onChange;
    this.root = el("div", { class: "ecss-quiz", "aria-live": "polite" });
    this.pending = [];
    this.right = this.asked = 0;
  }

  get question() {
    return this.pending[0];
  }

  get isOpen() {
    return this.pending.length > 0;
  }

  open(questions) {
    this.pending = questions;
    this.answered = false;
    if (!this.isOpen) return this.root.replaceChildren();
    this.buttons = this.question.options.map((option) => {
      const label = option.label.replace(/[\u2068\u2069]/gu, "");
      return button(label, () => this.answer(option));
    });
    this.feedback = el("p", { class: "ecss-feedback" });
    this.onward = button("Skip", () => this.advance(), { class: "ecss-skip" });
    return this.root.replaceChildren(
      el("h2", {}, "Your prediction"),
      el("p", {}, ...this.write(this.question.prompt)),
      el("div", { class: "ecss-options" }, ...this.buttons),
      this.feedback,
      this.onward);
  }

  pickEdge(edge) {
    const option = edge === undefined ? null : this.question.options.find((each) => each.edge === edge);
    if (option) this.answer(option);
  }

  answer(option) {
    if (!this.answered) {
      this.asked += 1;
      this.right += option.right;
    }
    this.answered = true;
    this.buttons[this.question.options.indexOf(option)].dataset.right = option.right;
    this.feedback.replaceChildren(el("b", {}, option.right ? "✓ Right. " : "✗ Not so. "), ...this.write(option.reason));
    this.onward.textContent = `Continue (${this.right} of ${this.asked} right at the first try)`;
  }

  advance() {
    this.open(this.pending.slice(1));
    this.onChange();
  }
}
