// The share links. Only the browser knows the app's true address: Streamlit takes "/subgraph" for "/sub" and a page.
import { button, el } from "../dom.js";
import { latestStamp } from "./reports.js";

const QUIET = 4; // white squares round a QR code

function linkRow(label) {
  const link = el("input", { type: "text", readonly: true, "aria-label": label, focus: () => link.select() });
  const copy = button("Copy", async () => {
    link.select();
    // A page served over plain HTTP has no navigator.clipboard.
    await (navigator.clipboard?.writeText(link.value) ?? Promise.reject(new Error())).catch(() => document.execCommand("copy"));
    copy.textContent = "Copied";
  });
  const row = el("div", { class: "ecss-share" }, el("span", {}, label), link, copy);
  row.show = (text) => {
    [link.value, copy.textContent, copy.disabled] = [text, "Copy", !text];
  };
  return row;
}

export class Share {
  constructor(parent, content, send) {
    [this.full, this.short] = [linkRow("Share link"), linkRow("Short address")];
    this.code = el("canvas", { class: "ecss-qr", role: "img", "aria-label": "QR code of the link", title: "Click for full screen" });
    this.code.addEventListener("click", () => (document.fullscreenElement ? document.exitFullscreen() : this.code.requestFullscreen?.()));
    parent.append(this.full, this.short, this.code);
    this.update(content);
    new IntersectionObserver(([{ isIntersecting }]) => {
      if (isIntersecting && this.content.home !== this.home()) send({ home: this.home() });
    }).observe(this.full);
  }

  home() {
    const segments = location.pathname.split("/").filter(Boolean);
    if (this.content.page && segments.at(-1) === this.content.page) segments.pop();
    return `${[location.origin, ...segments].join("/")}/`;
  }

  /** The links stay blank until Python knows the current step. */
  update(content) {
    this.content = content;
    const { full, short, heard } = content;
    const current = heard === latestStamp("player");
    const squares = current ? content.squares : [];
    this.full.show(current ? this.home() + full : "");
    this.short.show(current ? this.home() + short : "");
    this.short.hidden = !short;
    Object.assign(this.code, { hidden: !squares.length, width: squares.length + 2 * QUIET, height: squares.length + 2 * QUIET });
    const ctx = this.code.getContext("2d");
    ctx.fillStyle = "#fff";
    ctx.fillRect(0, 0, this.code.width, this.code.height);
    ctx.fillStyle = "#000";
    squares.forEach((row, y) => [...row].forEach((bit, x) => bit === "1" && ctx.fillRect(x + QUIET, y + QUIET, 1, 1)));
  }
}
