// One scene, and one paragraph with glossary terms, for the pages that Python lays out.
import { el, followTheme, fullScreenButton } from "../dom.js";
import { SceneUnpacker } from "../player/unpacking.js";
import { Stage } from "../player/stage.js";
import { writer } from "../player/text.js";

export class Figure {
  constructor(parent, content) {
    const { style } = content;
    this.stage = new Stage(style, writer(), { wheel: false }); // the wheel scrolls the page
    this.root = el("div", { class: "ecss ecss-figure ecss-picture" }, this.stage.pictures, fullScreenButton(() => this.root));
    parent.append(this.root);
    this.update(content);
    followTheme(this.root, style.themes, (theme) => this.stage.setTheme(theme)).addEventListener("abort", () => this.stage.destroy());
  }

  update(content) {
    const [{ camera, extent }] = content.scenes[0].pictures;
    this.root.classList.toggle("ecss-chart", !camera);
    this.root.style.setProperty("--tall", `${content.height}px`);
    this.root.style.setProperty("--shape", -extent[2] / extent[1]);
    this.stage.show(content.scenes[0], new SceneUnpacker(content), { glide: true });
  }
}

export class Prose {
  constructor(parent, content) {
    this.write = writer(content.glossary);
    this.root = el("div", { class: "ecss ecss-prose", "aria-live": "polite" });
    parent.append(this.root);
    this.update(content);
    followTheme(this.root, content.themes, () => {});
  }

  update({ paragraphs }) {
    this.root.replaceChildren(...paragraphs.map((text) => el("p", {}, ...this.write(text))));
  }
}
