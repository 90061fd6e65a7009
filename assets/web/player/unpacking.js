// Unpacks the scenes of ecss/export/packing.py, whose pictures come as differences.

export function unpackPen([stroke, fill, width, dash, layer], order = 0) {
  return { stroke, fill, width, dash, layer, order };
}

export class SceneUnpacker {
  constructor(content) {
    this.content = content;
    this.pens = content.pens.map(unpackPen);
    this.pens.forEach((pen, i) => { pen.receded = { ...unpackPen(content.receded[i], i), isReceded: true }; });
    this.chains = new Map(); // for each picture's id: its differences in order, and the sum of the first `done`
    for (const scene of content.scenes) {
      for (const packed of [...scene.pictures, ...scene.panels.map((panel) => panel.picture)].filter(Boolean)) {
        if (!this.chains.has(packed.id)) this.chains.set(packed.id, { steps: [], done: Infinity });
        packed.turn = this.chains.get(packed.id).steps.push(packed);
      }
    }
  }

  /** The whole picture: `marks` maps an id to {shape, pen, group}, and `points` a number to [x, y, name]. */
  picture(packed) {
    const chain = this.chains.get(packed.id);
    const { ids, shapes, groups } = this.content;
    if (chain.done > packed.turn) Object.assign(chain, { done: 0, marks: new Map(), points: new Map() });
    for (const { set, drop, points } of chain.steps.slice(chain.done, packed.turn)) {
      for (const id of drop) chain.marks.delete(ids[id]);
      for (let i = 0; i < set.length; i += 4) {
        chain.marks.set(ids[set[i]], { shape: shapes[set[i + 1]], pen: this.pens[set[i + 2]], group: groups[set[i + 3]] });
      }
      for (const [point, spot] of Object.entries(points)) {
        if (spot) chain.points.set(+point, spot);
        else chain.points.delete(+point);
      }
    }
    chain.done = packed.turn;
    const marks = new Map(chain.marks);
    if (packed.spotlight.length) {
      const spotlight = new Set(packed.spotlight.map((id) => ids[id]));
      for (const [id, mark] of marks) if (!spotlight.has(id)) marks.set(id, mark.receded ??= { ...mark, pen: mark.pen.receded });
    }
    return { ...packed, moved: packed.points, marks, points: new Map(chain.points) };
  }
}
