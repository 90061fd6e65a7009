// A graph on a canvas. vis-network supplies the camera and the dragging; paint.js does the drawing.
import { el, iconButton } from "./dom.js";
import { paintEdges, paintNode, paintRegions, paintText } from "./paint.js";

export function blankLook() {
  return { edges: {}, nodes: {}, tags: {}, thick: [], lit_edges: [], lit_nodes: [] };
}

function distanceToSegment(p, a, b) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = Math.max(0, Math.min(1, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(p.x - a.x - share * dx, p.y - a.y - share * dy);
}

export class GraphView {
  /** `parent` must be in the page. `onClick` gets a `hit`, and `onMove` is called after a node is dragged. */
  constructor(parent, picture, { interaction = {}, onClick, onMove, tools = true } = {}) {
    this.style = picture.style;
    this.theme = picture.style.themes.light;
    this.look = blankLook();
    this.steered = false; // once the user has moved the camera, a resize leaves it alone
    this.surface = el("div", { class: "ecss-surface" });
    this.tools = el("div", { class: "ecss-tools" },
      iconButton("plus", "Zoom in", () => this.zoom(1.4)),
      iconButton("minus", "Zoom out", () => this.zoom(1 / 1.4)),
      iconButton("fit", "Fit the graph", () => this.fit()));
    this.root = el("div", { class: "ecss-view" }, this.surface, tools ? this.tools : null);
    this.root.view = this;
    parent.append(this.root);

    this.nodes = new vis.DataSet();
    this.network = new vis.Network(this.surface, { nodes: this.nodes, edges: [] }, {
      autoResize: false,
      physics: { enabled: picture.options.physics.enabled },
      layout: { improvedLayout: false },
      interaction: { ...picture.options.interaction, keyboard: false, ...interaction },
      nodes: {
        shape: "custom",
        ctxRenderer: ({ ctx, id, x, y }) => ({ drawNode: () => this.frame?.at[id] && paintNode(ctx, this.frame, id, x, y) }),
      },
    });
    this.surface.firstChild.removeAttribute("tabindex");
    this.canvas = this.surface.querySelector("canvas");
    this.canvas.setAttribute("role", "img");
    this.setGraph(picture);
    this.network.on("beforeDrawing", (ctx) => {
      this.frame = this.measure();
      paintRegions(ctx, this.frame);
      paintEdges(ctx, this.frame);
    });
    this.network.on("afterDrawing", (ctx) => paintText(ctx, this.frame));
    this.network.on("click", ({ pointer }) => onClick?.(this.hit(pointer.canvas)));
    this.network.on("zoom", () => this.cameraMoved(true));
    this.network.on("dragEnd", ({ nodes }) => {
      this.network.unselectAll();
      if (nodes.length) onMove?.();
      else this.steered = true;
    });
    this.observer = new ResizeObserver(() => this.resize());
    this.observer.observe(this.root);
    this.resize();
  }

  setGraph({ nodes, edges, radius, regions = [] }) {
    Object.assign(this, { labels: [], edges: [], regions: [], look: blankLook(), radius }); // vis-network redraws in mid-change
    this.nodes.clear();
    this.nodes.add(nodes.map(({ id, x, y }) => ({ id, x, y })));
    Object.assign(this, { labels: nodes.map((node) => node.label), edges, regions });
    this.canvas.setAttribute("aria-label", `A graph with ${nodes.length} nodes and ${edges.length} edges`);
  }

  show(look) {
    this.look = look;
    this.network.redraw();
  }

  setTheme(theme) {
    this.theme = theme;
    this.network.redraw();
  }

  /** All that paint.js needs for one frame. */
  measure() {
    const scale = this.network.getScale();
    const pixels = Math.max(2.2, Math.min(17 * this.type, Math.max(11, (this.height ?? 0) / 26), this.radius * scale));
    const centre = this.network.getViewPosition();
    const { look, style, theme, labels, edges, regions, type, width, height } = this;
    return {
      look, style, theme, labels, edges, regions, type,
      at: this.network.getPositions(),
      unit: 1 / scale,
      radius: pixels / scale,
      weight: Math.max(0.45, Math.min(type, 0.15 + pixels / 15)),
      sees: ({ x, y }) => Math.abs(x - centre.x) * scale < width / 2 + 20 && Math.abs(y - centre.y) * scale < height / 2 + 20,
    };
  }

  /** What lies at a point in graph coordinates: `{node}`, `{edge}` or `{}`. */
  hit(point) {
    const { at, unit, radius } = this.measure();
    const nearest = (distances, reach) => {
      const least = Math.min(reach, ...distances);
      return distances.indexOf(least);
    };
    const node = nearest(this.labels.map((_, id) => Math.hypot(at[id].x - point.x, at[id].y - point.y)), radius + 4 * unit);
    if (node >= 0) return { node };
    const edge = nearest(this.edges.map(([u, v]) => distanceToSegment(point, at[u], at[v])), 8 * unit);
    return edge >= 0 ? { edge } : {};
  }

  /** As Python keeps them, with y pointing up. */
  positions() {
    const at = this.network.getPositions();
    return this.labels.map((_, id) => [at[id].x, -at[id].y]);
  }

  resize() {
    const { clientWidth, clientHeight } = this.root;
    this.type = parseFloat(getComputedStyle(this.root).fontSize) / 15;
    if (!clientWidth || !clientHeight || (clientWidth === this.width && clientHeight === this.height)) return;
    [this.width, this.height] = [clientWidth, clientHeight];
    this.network.setSize(`${clientWidth}px`, `${clientHeight}px`);
    if (!this.steered) this.fit();
    this.network.redraw();
  }

  fit() {
    if (!this.width) return;
    const points = this.labels.length > 1 ? Object.values(this.network.getPositions()) : [{ x: -500, y: -300 }, { x: 500, y: 300 }];
    const span = (axis) => [Math.min(...points.map((p) => p[axis])), Math.max(...points.map((p) => p[axis]))];
    const [[left, right], [top, bottom]] = [span("x"), span("y")];
    const margin = Math.min(66 * this.type, 0.16 * Math.min(this.width, this.height));
    const sides = this.labels.some((label) => label.length > 5) ? 2 * margin : 1.6 * margin; // clear of the zoom buttons
    const scale = Math.min(1.5, (this.width - sides) / (right - left), (this.height - margin) / (bottom - top));
    this.network.moveTo({ position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale });
    this.cameraMoved(false);
  }

  zoom(factor) {
    this.network.moveTo({ scale: this.network.getScale() * factor });
    this.cameraMoved(true);
  }

  cameraMoved(steered) {
    this.steered = steered;
    // vis-network finds the node under the pointer by its size in graph coordinates.
    clearTimeout(this.sizing);
    const resizeNodes = () => this.network.setOptions({ nodes: { size: this.measure().radius + 2 / this.network.getScale() } });
    this.sizing = setTimeout(resizeNodes, steered ? 120 : 0);
  }

  destroy() {
    clearTimeout(this.sizing);
    this.observer.disconnect();
    this.network.destroy();
  }
}
