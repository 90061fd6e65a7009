// The move from one picture to the next. Marks with the same id glide, new ones fade in, and old ones fade out.
import { FIELD, resolve } from "./paint.js";

export const MOVE_MS = 450;

export function byLayer(a, b) {
  return a.pen.layer - b.pen.layer || a.pen.order - b.pen.order;
}

export function mix(from, to, t) {
  return from.map((value, i) => value + t * (to[i] - value));
}

/** When the colour reaches each point and each edge of the flows, as shares of the move. */
function timetable(flows) {
  const [points, edges] = [new Map(), new Map()];
  for (const path of flows) {
    const steps = path.length - 1;
    path.forEach((point, i) => {
      if (i && i < steps) points.set(point, i / steps);
      if (i) edges.set(`${path[i - 1]} ${point}`, [(i - 1) / steps, i / steps]);
    });
  }
  return { points, edges };
}

/** `before` and `after` have `marks` and a function `spot`. Returns a function from t, from 0 to 1, to figures. */
export function transition(before, after, { flows, loose }) {
  const [early, late] = [(p) => before.spot(p) ?? after.spot(p), (p) => after.spot(p) ?? before.spot(p)];
  const { points, edges } = timetable(flows);
  const parts = [];
  const add = ({ shape, pen }, from, to, more) => parts.push({ shape, pen, from, to, ...more });
  const stands = (from, to) => from.every((value, i) => value === to[i]);
  for (const [id, old] of before.marks) {
    if (after.marks.get(id)?.shape[0] !== old.shape[0]) add(old, resolve(old.shape, early), resolve(old.shape, late), { fade: (t) => 1 - t });
  }
  for (const [id, mark] of after.marks) {
    const [kind, at, other] = mark.shape;
    const old = before.marks.get(id)?.shape[0] === kind ? before.marks.get(id) : null;
    const [from, to] = [resolve((old ?? mark).shape, early), resolve(mark.shape, late)];
    const [onward, backward] = kind === "Line" ? [edges.get(`${at[0]} ${other[0]}`), edges.get(`${other[0]} ${at[0]}`)] : [];
    const swings = loose.includes(id);
    const reached = kind === "Line" ? undefined : points.get(at[0]);
    if (old?.pen === mark.pen && !swings && stands(from, to)) parts.push({ shape: mark.shape, pen: mark.pen, v: to });
    else if (old?.pen === mark.pen) add(mark, from, to, { swings });
    else if (onward || backward) {
      if (old) add(old, from, to);
      add(mark, from, to, { window: onward ?? backward, backward: !onward });
    } else {
      const arrival = reached === undefined ? (t) => t : (t) => Math.min(1, Math.max(0, 8 * (t - 0.85 * reached)));
      if (old) add(old, from, to, { swings, fade: (t) => Math.min(1, 2 - 2 * arrival(t)) });
      add(mark, from, to, { swings, fade: arrival });
    }
  }
  parts.sort((a, b) => a.pen.layer - b.pen.layer);
  return (t) => parts.map((part) => {
    if (part.v) return part;
    const { shape, pen, from, to, fade, swings, window, backward } = part;
    const figure = { shape, pen, v: mix(from, to, t), alpha: fade?.(t) ?? 1 };
    if (swings) for (const i of [FIELD.firstBend, FIELD.secondBend]) figure.v[i] += 0.28 * Math.sin(Math.PI * t);
    if (window) {
      const done = Math.min(1, (t - window[0]) / (window[1] - window[0]));
      Object.assign(figure, { alpha: +(done > 0), part: backward ? [1 - done, 1] : [0, done] });
    }
    return figure;
  });
}
