// A scene's pictures and panels. Each keeps its element for as long as its id stays, so that it can move.
import { el } from "../dom.js";
import { View } from "../canvas/view.js";

const SIGNS = { true: ["✓", "holds"], false: ["✗", "fails"] };

export class Stage {
  /** `options` go to each picture's `View`. */
  constructor(style, write, options = {}) {
    Object.assign(this, { style, write, options, theme: style.themes.light, parts: new Map() });
    this.pictures = el("div", { class: "ecss-pictures" });
    this.tall = el("div", { class: "ecss-tall" });
    this.panels = el("div", { class: "ecss-panels" });
  }

  get views() {
    return [...this.parts.values()].map((part) => part.view).filter(Boolean);
  }

  /** All elements are put in place before any picture is shown, so that each finds its final size. */
  show(scene, unpacker, how) {
    const wanted = [
      ...scene.pictures.map((picture) => ({ key: `${picture.id} ${picture.camera}`, home: this.pictures, title: picture.caption, picture })),
      ...scene.panels.map((panel) => ({ ...panel, key: `panel ${panel.id}`, home: panel.tall ? this.tall : this.panels })),
    ];
    for (const [key, part] of this.parts) {
      if (wanted.some((each) => each.key === key)) continue;
      part.view?.destroy();
      part.root.remove();
      this.parts.delete(key);
    }
    const filled = new Map();
    const parts = wanted.map((each) => {
      if (!this.parts.has(each.key)) this.parts.set(each.key, this.part(each));
      const [part, index] = [this.parts.get(each.key), filled.get(each.home) ?? 0];
      if (each.home.children[index] !== part.root) each.home.insertBefore(part.root, each.home.children[index] ?? null);
      filled.set(each.home, index + 1);
      this.fill(part, each);
      return part;
    });
    wanted.forEach(({ picture }, i) => picture && parts[i].view.show(unpacker.picture(picture), how));
    [this.first] = parts.map((part) => part.view);
  }

  part({ id, home, picture }) {
    const isPanel = home !== this.pictures;
    const [title, items] = [el(isPanel ? "h3" : "figcaption", {}), el("ul", {})];
    const root = el(isPanel ? "section" : "figure", { "data-panel": id }, title);
    const onHover = (group) => this.bringOut(group);
    const view = picture && new View(root, this.style, picture.camera, isPanel ? { onHover, top: true } : { ...this.options, onHover });
    view?.setTheme(this.theme);
    if (isPanel) root.append(items);
    return { root, title, items, view };
  }

  fill(part, { title, items = [], picture }) {
    if (picture) for (const [name, length] of [["--width", picture.extent[2]], ["--height", -picture.extent[1]]]) part.root.style.setProperty(name, length);
    const words = JSON.stringify([title, items]);
    if (part.words === words) return;
    part.words = words;
    part.title.replaceChildren(...this.write(title));
    part.title.hidden = !title;
    part.items.replaceChildren(...items.map(([text, holds, strong, current]) =>
      el("li", { "data-holds": holds === null ? false : `${holds}`, class: strong && "ecss-strong", "aria-current": current && "step" },
        holds === null ? null : el("b", { role: "img", "aria-label": SIGNS[holds][1] }, SIGNS[holds][0]), el("span", {}, ...this.write(text, { terms: current === null })))));
  }

  bringOut(group) {
    for (const view of this.views.filter((each) => each.group !== group)) {
      view.group = group;
      view.refresh();
    }
  }

  setTheme(theme) {
    this.theme = theme;
    for (const view of this.views) view.setTheme(theme);
  }

  destroy() {
    for (const view of this.views) view.destroy();
  }
}
