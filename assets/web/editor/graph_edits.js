// The graph in the editor, with its history. A graph is never changed in place, so an undo is just an older one.
// `names` and `at` (y up) describe the nodes, and an edge is [u, v, weight]. `draft` tells one graph's edits from another's.

export function addNode(graph, at) {
  const names = new Set(graph.names);
  const letters = names.size > 0 && graph.names.every((name) => /^[a-z]$/i.test(name));
  const alphabet = letters ? [...Array(26)].map((_, i) => String.fromCharCode((graph.names[0] < "a" ? 65 : 97) + i)) : [];
  let number = 1;
  while (names.has(`${number}`)) number += 1;
  const name = alphabet.find((letter) => !names.has(letter)) ?? `${number}`;
  return { ...graph, names: [...graph.names, name], at: [...graph.at, at] };
}

export function addEdge(graph, u, v) {
  const present = u === v || graph.edges.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
  return present ? graph : { ...graph, edges: [...graph.edges, [u, v, null]] };
}

export function remove(graph, { node, edge }) {
  if (edge !== undefined) return { ...graph, edges: graph.edges.toSpliced(edge, 1) };
  if (node === undefined) return graph;
  const shift = (v) => v - (v > node);
  const edges = graph.edges.filter(([u, v]) => u !== node && v !== node).map(([u, v, weight]) => [shift(u), shift(v), weight]);
  return { ...graph, names: graph.names.toSpliced(node, 1), at: graph.at.toSpliced(node, 1), edges };
}

export class History {
  constructor(graph) {
    this.graph = graph;
    this.past = [];
    this.future = [];
  }

  push(graph) {
    if (JSON.stringify(graph) === JSON.stringify(this.graph)) return;
    this.past.push(this.graph);
    this.future = [];
    this.graph = graph;
  }

  /** Undo with (past, future), and redo with (future, past). */
  travel(from, to) {
    if (!from.length) return false;
    to.push(this.graph);
    this.graph = from.pop();
    return true;
  }
}
