// The panels beside the picture. Each shows the values that Python worked out for a step.
import { el } from "./dom.js";

export class MeterPanel {
  /** `scale` is the gauge's right end, and its marks as [label, value]. */
  constructor(scale, write) {
    this.write = write;
    this.along = (ratio) => `${(100 * (ratio - 1)) / (scale.end - 1)}%`;
    this.numbers = el("div", { class: "ecss-numbers" });
    this.needle = el("span", { class: "ecss-needle" });
    const marks = scale.marks.map(([label, value]) => el("span", { class: "ecss-mark", style: `left:${this.along(value)}` }, label));
    this.certified = el("p", { class: "ecss-ratio" });
    this.truth = el("p", { class: "ecss-true" });
    const gauge = el("div", { class: "ecss-gauge", "aria-hidden": "true" }, ...marks, this.needle);
    this.root = el("section", { class: "ecss-meter", "aria-label": "Live ratio" }, this.numbers, gauge, this.certified, this.truth);
  }

  show(meter) {
    this.root.hidden = !meter;
    if (!meter) return;
    const cell = (label, value, role, binds) =>
      el("div", { class: binds ? "ecss-binds" : false },
        el("span", {}, ...this.write(label)), el("b", {}, `${value ?? "–"}`), el("small", {}, ...this.write(role)));
    this.numbers.replaceChildren(
      cell("kept", meter.kept, "edges"),
      ...meter.bounds.map(({ label, value, binds }) => cell(label, value, binds ? "binds" : value === null ? "not yet" : "bound", binds)));
    this.needle.hidden = meter.ratio === null;
    if (meter.ratio !== null) this.needle.style.left = this.along(meter.ratio);
    this.certified.textContent = meter.certified;
    this.truth.textContent = meter.true;
  }
}

export class AlphaPanel {
  constructor(parts, write) {
    this.signs = parts.map(() => el("b", { role: "img" }));
    const items = parts.map((text, i) => el("li", {}, this.signs[i], el("span", {}, ...write(`(${i}) ${text}`))));
    this.root = el("section", { class: "ecss-alpha" }, el("h3", {}, ...write("Property (α)")), el("ul", {}, ...items));
  }

  show(holds) {
    holds.forEach((value, i) => {
      const [sign, word] = value === null ? ["–", "not checked yet"] : value ? ["✓", "holds"] : ["✗", "fails"];
      this.signs[i].textContent = sign;
      this.signs[i].setAttribute("aria-label", word);
      this.signs[i].parentElement.dataset.holds = value;
    });
  }
}

export class EarList {
  /** `onHover` gets the edges of the ear under the pointer or in focus, or none. */
  constructor(onHover) {
    this.onHover = onHover;
    this.items = new Map();
    this.list = el("ul", {});
    this.root = el("section", { class: "ecss-ears" }, el("h3", {}, "Ears"), this.list);
  }

  item(row) {
    const [kind, tone] = row.pen.split(":");
    const [on, off] = [() => this.onHover(row.edges), () => this.onHover([])];
    return el("li", { tabindex: 0, mouseenter: on, focus: on, mouseleave: off, blur: off },
      el("i", { class: `ecss-${kind}`, style: `color:var(--${tone})` }), el("b", {}, row.name), ` ${row.facts}`);
  }

  /** Rows that did not change keep their elements, so that a step stays quick with hundreds of ears. */
  show(rows, thick) {
    const wanted = new Set(rows);
    for (const [row, item] of this.items) {
      if (wanted.has(row)) continue;
      item.remove();
      this.items.delete(row);
    }
    const inPlay = new Set(thick);
    let [next, current] = [null, null];
    for (const row of rows.toReversed()) {
      if (!this.items.has(row)) this.items.set(row, this.list.insertBefore(this.item(row), next));
      next = this.items.get(row);
      if (next.classList.toggle("ecss-current", Boolean(row.name) && inPlay.has(row.edges[0]))) current ??= next;
    }
    if (current) this.list.scrollTop = current.offsetTop - this.list.clientHeight / 2;
  }
}
