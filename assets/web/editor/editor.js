// The mouse editor. It owns the graph while the user draws, and sends Python whole snapshots, so that none of
// several quick edits is lost. Python's `epoch` rises only when the graph changes from elsewhere.
import { button, el, followTheme, forThisDevice, isTyping } from "../dom.js";
import { edgeMark, preview } from "./preview.js";
import { SceneUnpacker, unpackPen } from "../player/unpacking.js";
import { History, addEdge, addNode, remove } from "./graph_edits.js";
import { newId } from "../storage/store.js";
import { View } from "../canvas/view.js";

const TOOLS = {
  Draw: "{Click} to add a node. Drag from a node to another, or into empty space for a new one.",
  Move: "Drag a node to move it, or the background to pan. {Click} a node to rename it.",
  Erase: "{Click} a node or an edge to delete it.",
};

let edits = null; // outlives the editor, so that an undo still works after a visit to another page

export class Editor {
  constructor(parent, content, send) {
    this.send = send;
    this.history = edits ??= new History(content.graph);
    this.history.push(content.graph);
    this.epoch = content.epoch;
    this.serial = content.serial;
    this.selected = {};
    this.build(parent, content.style);
    this.use("Draw");
    this.update(content);
    const signal = followTheme(this.root, content.style.themes, (theme) => this.view.setTheme(theme));
    document.addEventListener("keydown", (event) => this.key(event), { signal });
    signal.addEventListener("abort", () => this.view.destroy());
  }

  get graph() {
    return this.history.graph;
  }

  build(parent, style) {
    this.tools = Object.keys(TOOLS).map((name) => button(name, () => this.use(name)));
    this.undoButton = button("Undo", () => this.travel("past", "future"));
    this.redoButton = button("Redo", () => this.travel("future", "past"));
    this.deleteButton = button("Delete", () => this.edit(remove(this.graph, this.selected)));
    this.name = el("input", { type: "text", maxlength: 200, "aria-label": "Name of the selected node", placeholder: "Name", change: () => this.rename() });
    this.hint = el("p", { class: "ecss-hint", "aria-live": "polite" });
    const box = el("div", { class: "ecss-picture" });
    const clear = () => {
      this.edit({ names: [], at: [], edges: [], draft: newId() });
    };
    this.root = el("div", { class: "ecss ecss-editor" },
      el("div", { class: "ecss-bar", role: "toolbar", "aria-label": "Editor" },
        ...this.tools, el("span"), this.name, this.deleteButton, el("span"), this.undoButton, this.redoButton, button("Clear", clear)),
      box);
    parent.append(this.root);
    this.view = new View(box, style, true, {
      steady: true,
      moved: (point, spot) => (this.held?.point === point ? this.held.at : spot),
      onClick: (hit, event) => this.click(hit, this.spot(event)),
      onDrag: (point, at, down) => this.drag(point, at, down),
      onDrop: (point, event, down) => this.drop(point, event, down),
    });
    box.append(this.hint);
    const { surface } = this.view;
    // Leaving the name's field commits it, and hands the keys to the editor.
    box.addEventListener("pointerdown", () => document.activeElement?.blur(), { capture: true });
    surface.addEventListener("contextmenu", (event) => {
      event.preventDefault();
      this.edit(remove(this.graph, this.item(this.view.hit(event))));
    });
    surface.addEventListener("dblclick", (event) => {
      const { node } = this.view.hit(event);
      if (node === undefined) return;
      this.select({ node });
      this.name.select();
    });
  }

  /** New data from Python: its drawing of the latest snapshot, or another graph altogether. */
  update(content) {
    const { epoch, serial, graph } = content;
    const other = epoch !== this.epoch;
    Object.assign(this, { most: content.most, plain: content.plain });
    if (other) {
      Object.assign(this, { epoch, serial, selected: {} });
      this.history.push(graph);
    }
    if (serial !== this.serial) return;
    this.drawn = this.graph;
    this.view.show({ ...new SceneUnpacker(content).picture(content.scenes[0].pictures[0]), camera: true });
    if (other) this.view.fit();
    this.select(this.selected);
  }

  use(tool) {
    this.tool = tool;
    for (const each of this.tools) each.setAttribute("aria-pressed", each.textContent === tool);
    const shortcuts = tool === "Draw" && matchMedia("(pointer: fine)").matches ? " Shift-drag moves; right-click deletes." : "";
    this.hint.textContent = forThisDevice(TOOLS[tool]) + shortcuts;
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
    const { draft } = this.graph;
    if (this.history.travel(this.history[from], this.history[to])) this.changed(draft !== this.graph.draft);
  }

  changed(refit = false) {
    this.serial += 1;
    this.view.show(preview(this.view.picture, this.drawn, this.graph, this.plain));
    this.drawn = this.graph;
    if (refit) this.view.fit();
    this.send({ ...this.graph, epoch: this.epoch, serial: this.serial, unit: refit && this.graph.names.length ? null : 1 / this.view.camera().scale });
    this.use(this.tool);
    this.select({});
  }

  select(selected) {
    const { node, edge } = (this.selected = selected);
    const { view, graph } = this;
    this.name.disabled = node === undefined;
    if (document.activeElement !== this.name || this.name.disabled) this.name.value = graph.names[node] ?? "";
    this.deleteButton.disabled = node === undefined && edge === undefined;
    this.undoButton.disabled = !this.history.past.length;
    this.redoButton.disabled = !this.history.future.length;
    const mark = view.picture.marks.get(edge === undefined ? `n${node}` : edgeMark(graph.edges[edge]));
    view.overlay = new Map(mark ? [["glow", { shape: mark.shape, pen: unpackPen(this.plain.glow) }]] : []);
    view.refresh();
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

  spot(event) {
    return this.view.locate(event).at.map((value) => Math.round(value) + 0);
  }

  /** A hit as {node}, {edge} or {}, by their places in the graph. */
  item({ node, mark }) {
    if (node !== undefined) return { node };
    return mark ? { edge: this.graph.edges.findIndex((edge) => edgeMark(edge) === mark) } : {};
  }

  moves(down) {
    return this.tool === "Move" || down.shiftKey;
  }

  drag(point, at, down) {
    const { view } = this;
    if (this.moves(down)) this.held = { point, at };
    else if (this.tool === "Draw") {
      view.picture.points.set(-2, at);
      view.overlay.set("band", { shape: ["Line", [point], [-2], [0, 0]], pen: unpackPen(this.plain.band) });
    }
    view.refresh();
  }

  drop(from, event, down) {
    const [{ graph, view }, at] = [this, this.spot(event)];
    this.held = null;
    if (this.moves(down)) this.edit({ ...graph, at: graph.at.with(from, at) });
    else if (this.tool === "Draw" && view.locate(event).inside) {
      const { node } = view.hit(event);
      this.edit(node === undefined ? addEdge(addNode(graph, at), from, graph.names.length) : addEdge(graph, from, node));
    }
    this.select(this.selected);
  }

  click(under, at) {
    const hit = this.item(under);
    const { graph, selected, tool } = this;
    if (tool === "Erase") this.edit(remove(graph, hit));
    else if (tool === "Draw" && hit.node === undefined && hit.edge === undefined) this.edit(addNode(graph, at));
    else if (tool === "Draw" && hit.node !== undefined && selected.node !== undefined) {
      const joined = addEdge(graph, selected.node, hit.node);
      if (joined === graph) this.select(hit.node === selected.node ? {} : hit);
      else this.edit(joined);
    } else this.select(hit);
  }
}
