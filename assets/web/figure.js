// One picture of a graph, and one paragraph with glossary terms, for the pages that Python lays out.
import { el, followTheme } from "./dom.js";
import { writer } from "./text.js";
import { GraphView } from "./view.js";

export class Figure {
  constructor(parent, content, send) {
    const { picture, height, clickable } = content;
    const box = el("div", { class: "ecss-picture", style: `height:min(${height}px, 110vw)` });
    this.root = el("div", { class: `ecss ecss-figure${clickable ? " ecss-clickable" : ""}` }, box);
    parent.append(this.root);
    // Every click so far is sent each time, since Streamlit keeps only the last of several quick messages.
    const [clicks, instance] = [[], Math.random()];
    this.view = new GraphView(box, picture, {
      interaction: { dragNodes: false, zoomView: false }, // the wheel scrolls the page
      onClick: ({ node }) => {
        if (!clickable || node === undefined) return;
        clicks.push(node);
        send({ clicks: [...clicks], instance });
      },
    });
    this.edges = JSON.stringify(picture.edges);
    this.update(content);
    followTheme(this.root, picture.style.themes, (theme) => this.view.setTheme(theme)).addEventListener("abort", () => this.view.destroy());
  }

  update({ picture, look }) {
    const edges = JSON.stringify(picture.edges);
    if (edges !== this.edges) this.view.setGraph(picture);
    this.edges = edges;
    this.view.show(look);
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
