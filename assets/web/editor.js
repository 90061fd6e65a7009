// The mouse editor. It owns the graph while the user draws, and sends Python whole snapshots, so that none of
// several quick edits is lost. Python's `epoch` rises only when the graph changes from elsewhere.
import { button, el, followTheme, isTyping } from "./dom.js";
import { History, addEdge, addNode, remove } from "./sketch.js";
import { newId } from "./store.js";
import { GraphView, blankLook } from "./view.js";

const TOOLS = {
  Draw: "Click to add a node. Drag between two nodes, or click both, to join them. Shift-drag moves; right-click deletes.",
  Move: "Drag a node to move it, or the background to pan. Click a node to rename it.",
  Erase: "Click a node or an edge to delete it.",
};
const SLOP = 6; // pixels that a click may wander

let edits = null; // outlives the editor, so that an undo still works after a visit to another page

export class Editor {
  constructor(parent, content, send) {
    this.send = send;
    this.history = edits ??= new History(content.graph);
    this.history.push(content.graph);
    this.epoch = content.epoch;
    this.serial = content.serial;
    this.selected = {};
    this.build(parent, content.picture);
    this.use("Draw");
    this.refresh();
    this.view.fit();
    this.update(content);
    const signal = followTheme(this.root, content.picture.style.themes, (theme) => this.view.setTheme(theme));
    document.addEventListener("keydown", (event) => this.key(event), { signal });
    window.addEventListener("pointermove", (event) => this.pointerMove(event), { signal });
    window.addEventListener("pointerup", (event) => this.pointerUp(event), { signal });
    signal.addEventListener("abort", () => this.view.destroy());
  }

  get graph() {
    return this.history.graph;
  }

  build(parent, picture) {
    this.tools = Object.keys(TOOLS).map((name) => button(name, () => this.use(name)));
    this.undoButton = button("Undo", () => this.travel("past", "future"));
    this.redoButton = button("Redo", () => this.travel("future", "past"));
    this.deleteButton = button("Delete", () => this.edit(remove(this.graph, this.selected)));
    this.name = el("input", { type: "text", maxlength: 200, "aria-label": "Name of the selected node", placeholder: "Name", change: () => this.rename() });
    this.hint = el("p", { class: "ecss-hint", "aria-live": "polite" });
    const box = el("div", { class: "ecss-picture" });
    const clear = () => {
      this.edit({ names: [], at: [], edges: [], draft: newId() });
      this.view.fit();
    };
    this.root = el("div", { class: "ecss ecss-editor" },
      el("div", { class: "ecss-bar", role: "toolbar", "aria-label": "Editor" },
        ...this.tools, el("span"), this.name, this.deleteButton, el("span"), this.undoButton, this.redoButton, button("Clear", clear)),
      box);
    parent.append(this.root);
    this.view = new GraphView(box, picture, { interaction: { dragNodes: false, selectable: false } });
    box.append(this.hint);
    const { surface, network } = this.view;
    surface.addEventListener("pointerdown", (event) => this.pointerDown(event), { capture: true });
    surface.addEventListener("contextmenu", (event) => {
      event.preventDefault();
      this.edit(remove(this.graph, this.view.hit(this.point(event))));
    });
    surface.addEventListener("dblclick", (event) => {
      const { node } = this.view.hit(this.point(event));
      if (node === undefined) return;
      this.select({ node });
      this.name.select();
    });
    network.on("afterDrawing", (ctx) => this.rubberBand(ctx));
  }

  /** New data from Python: a verdict on the latest snapshot, or another graph altogether. */
  update({ epoch, serial, graph, picture, verdict, most }) {
    this.most = most;
    if (epoch !== this.epoch) {
      [this.epoch, this.serial] = [epoch, serial];
      this.history.push(graph);
      this.view.radius = picture.radius;
      this.refresh();
      this.view.fit();
    }
    if (serial === this.serial) this.verdict = verdict;
    this.select(this.selected);
  }

  use(tool) {
    this.tool = tool;
    for (const each of this.tools) each.setAttribute("aria-pressed", each.textContent === tool);
    this.hint.textContent = TOOLS[tool];
    this.view.surface.style.cursor = tool === "Move" ? "move" : "crosshair";
  }

  edit(graph) {
    if (graph === this.graph) return;
    if (Math.max(graph.names.length, graph.edges.length) > this.most) {
      this.hint.textContent = `The editor holds at most ${this.most} nodes and ${this.most} edges.`;
      return;
    }
    this.history.push(graph);
    this.changed();
  }

  travel(from, to) {
    const size = this.graph.names.length;
    if (!this.history.travel(this.history[from], this.history[to])) return;
    this.changed();
    const { sees, at } = this.view.measure();
    if (Math.abs(size - this.graph.names.length) > 1 || !Object.values(at).every(sees)) this.view.fit();
  }

  changed() {
    this.serial += 1;
    this.send({ ...this.graph, epoch: this.epoch, serial: this.serial });
    this.use(this.tool);
    this.refresh();
  }

  refresh() {
    const { names, at, edges } = this.graph;
    this.view.setGraph({
      nodes: names.map((label, id) => ({ id, label, x: at[id][0], y: -at[id][1] })),
      edges: edges.map(([u, v]) => [u, v]),
      radius: names.length <= 30 ? 1000 : Math.min(this.view.radius, 160 / Math.sqrt(names.length) + 4),
    });
    this.undoButton.disabled = !this.history.past.length;
    this.redoButton.disabled = !this.history.future.length;
    this.verdict = blankLook();
    this.select({});
  }

  select(hit) {
    const { node, edge } = (this.selected = hit);
    this.name.disabled = node === undefined;
    if (document.activeElement !== this.name || this.name.disabled) this.name.value = this.graph.names[node] ?? "";
    this.deleteButton.disabled = node === undefined && edge === undefined;
    const [lit_nodes, lit_edges] = [node, edge].map((id) => (id === undefined ? [] : [id]));
    this.view.show({ ...this.verdict, lit_nodes, lit_edges, thick: lit_edges });
  }

  rename() {
    const { node } = this.selected;
    const name = this.name.value.normalize().replace(/\s+/gu, " ").trim();
    if (node === undefined || name === this.graph.names[node]) return;
    if (name && !this.graph.names.includes(name)) this.edit({ ...this.graph, names: this.graph.names.with(node, name) });
    else {
      this.hint.textContent = name ? `Another node is already called ${name}.` : "A node needs a name.";
      this.name.value = this.graph.names[node];
    }
  }

  key(event) {
    if (isTyping(event)) return;
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
      event.preventDefault();
      (key === "y" || event.shiftKey ? this.redoButton : this.undoButton).click();
    } else if (key === "delete" || key === "backspace") this.deleteButton.click();
    else if (key === "escape") this.select({});
  }

  point(event) {
    const box = this.view.canvas.getBoundingClientRect();
    return this.view.network.DOMtoCanvas({ x: event.clientX - box.x, y: event.clientY - box.y });
  }

  pointerDown(event) {
    if (event.button !== 0) return;
    document.activeElement?.blur(); // commits a name, and hands the keys to the editor
    const hit = this.view.hit(this.point(event));
    this.press = { hit, x: event.clientX, y: event.clientY, moving: this.tool === "Move" || event.shiftKey };
    if (hit.node !== undefined) event.stopPropagation(); // or vis-network would pan
  }

  pointerMove(event) {
    const { press } = this;
    if (!press || (!press.to && Math.hypot(event.clientX - press.x, event.clientY - press.y) < SLOP)) return;
    press.to = this.point(event);
    if (press.hit.node === undefined) return;
    if (press.moving) this.view.network.moveNode(press.hit.node, press.to.x, press.to.y);
    this.view.network.redraw();
  }

  pointerUp(event) {
    const { press, graph } = this;
    this.press = null;
    if (!press) return;
    const point = this.point(event);
    const at = [Math.round(point.x), -Math.round(point.y)];
    const from = press.hit.node;
    if (!press.to) this.click(press.hit, at);
    else if (from !== undefined && press.moving) this.edit({ ...graph, at: graph.at.with(from, at) });
    else if (from !== undefined && this.tool === "Draw" && this.view.measure().sees(point)) {
      const { node } = this.view.hit(point);
      this.edit(node === undefined ? addEdge(addNode(graph, at), from, graph.names.length) : addEdge(graph, from, node));
    }
    this.view.network.redraw();
  }

  click(hit, at) {
    const { graph, selected, tool } = this;
    if (tool === "Erase") this.edit(remove(graph, hit));
    else if (tool === "Draw" && hit.node === undefined && hit.edge === undefined) this.edit(addNode(graph, at));
    else if (tool === "Draw" && hit.node !== undefined && selected.node !== undefined) {
      const joined = addEdge(graph, selected.node, hit.node);
      if (joined === graph) this.select(hit.node === selected.node ? {} : hit);
      else this.edit(joined);
    } else this.select(hit);
  }

  rubberBand(ctx) {
    const { press, view } = this;
    if (!press?.to || press.moving || press.hit.node === undefined || this.tool !== "Draw") return;
    const from = view.frame.at[press.hit.node];
    ctx.beginPath();
    ctx.moveTo(from.x, from.y);
    ctx.lineTo(press.to.x, press.to.y);
    ctx.strokeStyle = view.theme.c0;
    ctx.lineWidth = 3 * view.frame.unit;
    ctx.stroke();
  }
}
