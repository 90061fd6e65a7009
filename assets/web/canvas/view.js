// One picture on a canvas. A graph has vis-network for a camera; a chart just fills its box.
import { el, iconButton } from "../dom.js";
import { MOVE_MS, byLayer, mix, transition } from "./motion.js";
import { FIELD, MANY, alongLine, onScreen, paint, resolve } from "./paint.js";

const MOST_MOVING = 6000; // marks; more would not move smoothly
const SLOP = 5; // pixels that a click may wander

export class View {
  /**
   * `parent` must be in the page. Of the options, `onClick` gets a `hit`; `onHover` a group; `onDrag` a point and its
   * new coordinates, and then `onDrop` is called; `moved` maps a spot to where the user has dragged it.
   */
  constructor(parent, style, hasCamera, options = {}) {
    Object.assign(this, { style, options, theme: style.themes.light, figures: [], overlay: new Map(), group: "" });
    this.following = true;
    this.surface = el("div", { class: "ecss-surface" });
    this.root = el("div", { class: "ecss-view" }, this.surface);
    this.root.view = this;
    parent.append(this.root);
    if (hasCamera) this.addCamera();
    else this.surface.append(el("canvas"));
    this.canvas = this.surface.querySelector("canvas");
    this.canvas.setAttribute("role", "img");
    this.surface.addEventListener("pointerdown", (event) => this.press(event), { capture: true });
    this.surface.addEventListener("pointermove", (event) => this.hover(event));
    this.surface.addEventListener("pointerleave", () => options.onHover?.(""));
    this.observer = new ResizeObserver(() => this.resize());
    this.observer.observe(this.root);
    document.fonts.ready.then(() => this.redraw());
  }

  addCamera() {
    const { camera } = this.style;
    const interaction = { ...camera.interaction, keyboard: false, selectable: false, zoomView: this.options.wheel !== false };
    this.network = new vis.Network(this.surface, {}, { ...camera, interaction, autoResize: false });
    this.surface.firstChild.removeAttribute("tabindex");
    this.network.on("afterDrawing", (ctx) => this.paint(ctx));
    for (const event of ["zoom", "dragging"]) this.network.on(event, () => { this.steered = true; });
    this.follow = iconButton("follow", "Bring each step into view", () => {
      this.following = !this.following;
      this.fit();
    });
    const whole = () => {
      this.following = !this.picture.focus && this.following;
      this.fit();
    };
    this.root.append(el("div", { class: "ecss-tools" },
      iconButton("plus", "Zoom in", () => this.zoom(1.4)), iconButton("minus", "Zoom out", () => this.zoom(1 / 1.4)),
      iconButton("fit", "Fit the graph", whole), this.follow));
  }

  /** With `glide`, moves there from the picture before; `onward` adds the step's own flows. */
  show(picture, { glide = false, onward = false } = {}) {
    const before = this.picture && this.width && { marks: this.picture.marks, spot: this.spotter(), camera: this.camera() };
    const reframed = !this.picture || (!this.options.steady && `${this.target(picture)}` !== `${this.target(this.picture)}`);
    Object.assign(this, { picture, overlay: new Map(), move: null });
    this.canvas.setAttribute("aria-label", picture.alt);
    if (!this.width) this.resize();
    else if (reframed && (!this.steered || (picture.focus && this.following))) this.aim();
    if (this.follow) this.follow.hidden = !picture.focus && this.following;
    if (glide && before && picture.marks.size < MOST_MOVING && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      const after = { marks: picture.marks, spot: this.spotter() };
      // In a large picture only the camera moves, unless the nodes do: blending every mark would double the painting.
      const still = picture.marks.size > MANY && !Object.keys(picture.moved).length;
      const at = still ? () => this.figures : transition(before, after, onward ? picture : { flows: [], loose: [] });
      if (!still || reframed) this.move = { began: performance.now(), camera: before.camera, at };
    }
    this.refresh();
  }

  spotter() {
    const [{ points }, { moved = (_, spot) => spot }] = [this.picture, this.options];
    return (point) => points.has(point) ? moved(point, points.get(point)) : undefined;
  }

  /** After a change of `overlay`, of `group` or of the points. */
  refresh() {
    const spot = this.spotter();
    this.figures = [...new Map([...this.picture.marks, ...this.overlay])]
      .map(([id, { shape, pen, group }]) => ({ id, shape, pen, group, v: resolve(shape, spot), alpha: this.group && group && group !== this.group ? 0.2 : 1 }))
      .sort(byLayer);
    if (this.move) this.redrawSoon(); // a move starts from what is on show already
    else this.redraw();
  }

  redrawSoon() {
    cancelAnimationFrame(this.animation);
    this.animation = requestAnimationFrame(() => this.redraw());
  }

  redraw() {
    cancelAnimationFrame(this.animation);
    if (!this.picture || !this.width) return;
    if (this.network) this.network.redraw();
    else {
      const ctx = this.canvas.getContext("2d");
      ctx.clearRect(0, 0, this.canvas.width, this.canvas.height);
      this.paint(ctx);
    }
  }

  paint(ctx) {
    if (!this.picture || !this.width) return;
    let [figures, camera] = [this.figures, this.camera()];
    const time = this.move ? (performance.now() - this.move.began) / MOVE_MS : 1;
    if (time < 1) {
      const t = time * time * (3 - 2 * time);
      const keys = Object.keys(camera);
      const between = mix(keys.map((key) => this.move.camera[key]), Object.values(camera), t);
      [figures, camera] = [this.move.at(t), Object.fromEntries(keys.map((key, i) => [key, between[i]]))];
      this.redrawSoon();
    } else this.move = null;
    ctx.save();
    ctx.setTransform(this.canvas.width / this.width, 0, 0, this.canvas.height / this.height, 0, 0);
    paint(ctx, figures, camera, this.theme, this.style, camera.size !== this.camera().size);
    ctx.restore();
  }

  target(picture = this.picture) {
    return (this.following && picture.focus) || picture.extent;
  }

  fitted([left, bottom, right, top]) {
    return Math.min(this.width / (right - left), this.height / (top - bottom));
  }

  camera() {
    const { picture: { extent, unit, growth }, width, height, network } = this;
    const planned = this.fitted(this.target());
    if (!network) return { x: this.options.top ? 0 : (width - planned * extent[2]) / 2, y: this.options.top ? 0 : (height + planned * extent[1]) / 2, scale: planned, size: planned, labelSize: planned, width, height };
    const [scale, centre] = [network.getScale(), network.getViewPosition()];
    const boost = Math.max(1, (this.fitted(extent) * unit) ** -this.style.boost);
    const labelSize = unit * (this.options.steady ? scale : boost * planned);
    // Marks grow more slowly than the user zooms in, so that zooming parts them.
    const size = this.options.steady ? labelSize : labelSize * Math.min(growth, (scale / planned) ** 0.7);
    return { x: width / 2 - scale * centre.x, y: height / 2 - scale * centre.y, scale, size, labelSize, width, height };
  }

  aim() {
    const [left, bottom, right, top] = this.target();
    this.steered = false;
    this.network?.moveTo({ position: { x: (left + right) / 2, y: -(bottom + top) / 2 }, scale: this.fitted(this.target()) });
    this.follow?.setAttribute("aria-pressed", this.following);
  }

  fit() {
    if (!this.width) return;
    this.aim();
    this.redraw();
  }

  zoom(factor) {
    this.steered = true;
    this.network.moveTo({ scale: this.network.getScale() * factor });
    this.redraw();
  }

  resize() {
    const { clientWidth: width, clientHeight: height } = this.root;
    if (!this.picture || !width || !height || (width === this.width && height === this.height)) return;
    Object.assign(this, { width, height });
    if (this.network) this.network.setSize(`${width}px`, `${height}px`);
    else Object.assign(this.canvas, { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) });
    if (!this.steered) this.aim();
    this.redraw();
  }

  setTheme(theme) {
    this.theme = theme;
    this.redraw();
  }

  /** An event's place on the canvas, and in the picture's coordinates. */
  locate({ clientX, clientY }) {
    const [box, camera] = [this.canvas.getBoundingClientRect(), this.camera()];
    const [x, y] = [clientX - box.x, clientY - box.y];
    return { x, y, at: [(x - camera.x) / camera.scale, (camera.y - y) / camera.scale], inside: x >= 0 && y >= 0 && x <= box.width && y <= box.height };
  }

  /** What lies under the pointer: {mark, node} with a point, {mark, ends} with two, or {}. */
  hit(event) {
    const [{ x, y }, camera] = [this.locate(event), this.camera()];
    const reach = event.pointerType === "touch" ? 14 : 7;
    let best = { distance: reach };
    for (const { id, shape: [kind, at, other], v } of this.figures) {
      if (!/^[ne]\d/u.test(id)) continue;
      const [ax, ay] = onScreen(v, FIELD.start, camera);
      if (kind === "Line") {
        const [bx, by] = onScreen(v, FIELD.end, camera);
        const t = Math.max(0, Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1)));
        const [px, py] = alongLine(v, t, camera);
        const distance = Math.hypot(px - x, py - y);
        if (distance < best.distance) best = { distance, mark: id, ends: [at[0], other[0]] };
      } else {
        const [cx, cy] = onScreen([v[0], v[1], 0, 0], 0, camera);
        const beyond = Math.hypot(cx - x, cy - y) - camera.size * Math.abs(kind === "Disc" ? v[FIELD.radius] : v[FIELD.offsetX]);
        if (beyond < reach / 2 && beyond - reach < best.distance) best = { distance: beyond - reach, mark: id, node: at[0] };
      }
    }
    return best;
  }

  hover(event) {
    if (!this.picture || event.buttons) return;
    const { mark, node } = this.hit(event);
    this.canvas.title = node === undefined ? "" : this.picture.points.get(node)[2];
    if (this.network) return;
    const [{ x, y }, camera] = [this.locate(event), this.camera()];
    const under = ({ shape, group, v }) => {
      if (!group || shape[0] !== "Box") return false;
      const [[left, bottom], [right, top]] = [onScreen(v, FIELD.start, camera), onScreen(v, FIELD.end, camera)];
      return left <= x && x <= right && top <= y && y <= bottom;
    };
    if (!mark) this.options.onHover?.(this.figures.find(under)?.group ?? "");
  }

  press(down) {
    const { onClick, onDrag, onDrop } = this.options;
    if (down.button !== 0 || !this.picture || !(onClick || onDrag)) return;
    const hit = this.hit(down);
    const holding = hit.node !== undefined && onDrag;
    if (holding) down.stopPropagation(); // or vis-network would pan
    const done = new AbortController();
    let dragged = false;
    window.addEventListener("pointermove", (event) => {
      dragged ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > SLOP;
      if (dragged && holding) onDrag(hit.node, this.locate(event).at, down);
    }, { signal: done.signal });
    window.addEventListener("pointercancel", () => done.abort(), { signal: done.signal });
    window.addEventListener("pointerup", (event) => {
      done.abort();
      if (!dragged) onClick?.(hit, event);
      else if (holding) onDrop?.(hit.node, event, down);
    }, { signal: done.signal });
  }

  destroy() {
    cancelAnimationFrame(this.animation);
    this.observer.disconnect();
    this.network?.destroy();
    this.root.remove();
    this.width = 0;
  }
}
