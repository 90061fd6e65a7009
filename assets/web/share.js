// The share link. Only the browser knows the app's true address: Streamlit takes "/subgraph" for "/sub" and a page.
import { button, el } from "./dom.js";

export class Share {
  constructor(parent, content) {
    this.link = el("input", { type: "text", readonly: true, "aria-label": "Share link", focus: () => this.link.select() });
    this.copy = button("Copy", async () => {
      this.link.select();
      // A page served over plain HTTP has no navigator.clipboard.
      await (navigator.clipboard?.writeText(this.link.value) ?? Promise.reject(new Error())).catch(() => document.execCommand("copy"));
      this.copy.textContent = "Copied";
    });
    parent.append(el("div", { class: "ecss-share" }, this.link, this.copy));
    this.update(content);
  }

  update({ page, code }) {
    const segments = location.pathname.split("/").filter(Boolean);
    if (page && segments.at(-1) === page) segments.pop();
    this.link.value = `${[location.origin, ...segments].join("/")}/#work=${code}`;
    this.copy.textContent = "Copy";
  }
}
