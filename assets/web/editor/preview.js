// The editor's picture between an edit and Python's drawing of it.
import { unpackPen } from "../player/unpacking.js";

export function edgeMark([u, v]) {
  return `e${Math.min(u, v)}-${Math.max(u, v)}`;
}

/** `picture` shows `before`. Its marks stay if the edit only added or moved; the rest copy Python's `plain` ones. */
export function preview(picture, before, graph, plain) {
  const grown = ["names", "edges"].every((part) => `${graph[part].slice(0, before[part].length)}` === `${before[part]}`);
  const marks = new Map(grown ? picture.marks : []);
  const [edgePen, nodePen, namePen] = [plain.edge, plain.node, plain.name].map((pen) => unpackPen(pen));
  graph.names.forEach((name, v) => {
    if (marks.has(`n${v}`)) return;
    marks.set(`n${v}`, { shape: ["Disc", [v], plain.radius, 1, 0], pen: nodePen });
    marks.set(`w${v}`, { shape: ["Text", [v], name, plain.radius, 0.5, true, 1.8 * plain.radius], pen: namePen });
  });
  for (const edge of graph.edges) {
    if (!marks.has(edgeMark(edge))) marks.set(edgeMark(edge), { shape: ["Line", [edge[0]], [edge[1]], [0, 0]], pen: edgePen });
  }
  const [xs, ys] = [0, 1].map((axis) => graph.at.map((at) => at[axis]));
  const margin = 45 * picture.unit;
  const extent = xs.length > 1 ? [Math.min(...xs) - margin, Math.min(...ys) - margin, Math.max(...xs) + margin, Math.max(...ys) + margin] : picture.extent;
  return { ...picture, marks, extent, points: new Map(graph.names.map((name, v) => [v, [...graph.at[v], name]])) };
}
