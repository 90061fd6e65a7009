// Draws a Look on a canvas. Sizes are in screen pixels at any zoom: `frame.unit` is one pixel in graph coordinates.

const FACE = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';
const MOST_LABELS = 250;

function blend(colour, paper, share) {
  const channel = (hex, i) => parseInt(hex.slice(i, i + 2), 16);
  return `rgb(${[1, 3, 5].map((i) => Math.round(share * channel(colour, i) + (1 - share) * channel(paper, i)))})`;
}

function strokeEdges(ctx, frame, ids, colour, width, dash = []) {
  ctx.beginPath();
  for (const id of ids) {
    const [u, v] = frame.edges[id];
    ctx.moveTo(frame.at[u].x, frame.at[u].y);
    ctx.lineTo(frame.at[v].x, frame.at[v].y);
  }
  ctx.strokeStyle = colour;
  ctx.lineWidth = width * frame.unit;
  ctx.lineCap = "butt";
  ctx.setLineDash(dash.map((length) => length * frame.unit));
  ctx.stroke();
  ctx.setLineDash([]);
}

function disc(ctx, x, y, radius) {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
}

/** Shaded boxes round named groups of nodes. */
export function paintRegions(ctx, frame) {
  const pad = frame.radius + 2 * frame.unit;
  ctx.font = `600 ${13 * frame.unit}px ${FACE}`;
  const rightmost = Math.max(...frame.regions.length ? frame.labels.map((_, id) => frame.at[id].x) : []);
  ctx.textAlign = "right";
  ctx.textBaseline = "middle";
  for (const [label, ids] of frame.regions) {
    const [xs, ys] = ["x", "y"].map((axis) => ids.map((id) => frame.at[id][axis]));
    const [left, top, right, bottom] = [Math.min(...xs) - pad, Math.min(...ys) - pad, Math.max(...xs) + pad, Math.max(...ys) + pad];
    ctx.beginPath();
    ctx.roundRect(left, top, right - left, bottom - top, 8 * frame.unit);
    ctx.fillStyle = blend(frame.theme.muted, frame.theme.paper, 0.13);
    ctx.fill();
    ctx.fillStyle = frame.theme.ink;
    if (bottom - top > 24 * frame.unit && rightmost - right > 110 * frame.unit) ctx.fillText(label, rightmost + pad, top + bottom > 0 ? bottom - pad : top + pad);
  }
}

export function paintEdges(ctx, frame) {
  const { look, style, theme, weight } = frame;
  strokeEdges(ctx, frame, look.lit_edges, theme.glow, 16 * weight);
  ctx.fillStyle = theme.glow;
  for (const id of look.lit_nodes) {
    disc(ctx, frame.at[id].x, frame.at[id].y, frame.radius + 11 * weight * frame.unit);
    ctx.fill();
  }
  const thick = new Set(look.thick);
  const batches = new Map();
  frame.edges.forEach((_, id) => {
    const key = `${look.edges[id] ?? style.plain}:${thick.has(id) ? style.thick : 1}`;
    if (!batches.has(key)) batches.set(key, []);
    batches.get(key).push(id);
  });
  const strokes = [...batches].map(([key, ids]) => {
    const [kind, tone, factor] = key.split(":");
    return { ids, kind, tone, width: style.lines[kind].width * factor * weight };
  });
  for (const { ids, kind, tone, width } of strokes.sort((a, b) => a.width - b.width)) {
    strokeEdges(ctx, frame, ids, theme[tone], width, style.lines[kind].dash);
    if (kind === "double") strokeEdges(ctx, frame, ids, theme.paper, width / 3);
  }
}

export function paintNode(ctx, frame, id, x, y) {
  const { theme, radius, unit, weight } = frame;
  const [shape, tone] = (frame.look.nodes[id] ?? frame.style.node).split(":");
  const plain = tone === "faint" || (tone === "ink" && shape === "dot");
  if (shape === "ring") {
    disc(ctx, x, y, radius + 4 * weight * unit);
    ctx.fillStyle = theme.paper;
    ctx.fill();
    ctx.strokeStyle = theme.ink;
    ctx.lineWidth = 2 * weight * unit;
    ctx.stroke();
  }
  if (shape === "square") {
    ctx.beginPath();
    ctx.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  } else disc(ctx, x, y, radius);
  ctx.fillStyle = plain ? theme.paper : blend(theme[tone], theme.paper, frame.style.tint);
  ctx.fill();
  ctx.strokeStyle = theme[tone];
  ctx.lineWidth = 2 * weight * unit;
  ctx.stroke();
}

/** Names and tags, in screen coordinates. Those in play come first, and one that would cover another is left out. */
export function paintText(ctx, frame) {
  const { look, theme, unit, type } = frame;
  const radius = frame.radius / unit;
  const taken = [];
  const claim = (x, y, width, height) => {
    const clash = taken.some((box) => 2 * Math.abs(box.x - x) < box.width + width && 2 * Math.abs(box.y - y) < box.height + height);
    if (!clash) taken.push({ x, y, width, height });
    return !clash;
  };
  ctx.save();
  ctx.scale(unit, unit);
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.lineJoin = "round";

  const inPlay = new Set([...look.lit_nodes, ...[...look.thick, ...look.lit_edges].flatMap((id) => frame.edges[id])]);
  const visible = frame.labels.map((_, id) => id).filter((id) => frame.sees(frame.at[id]));
  const roomy = radius >= 5 && visible.length <= MOST_LABELS;
  const named = visible.filter((id) => roomy || (inPlay.size <= 40 && inPlay.has(id)));
  const outside = [];
  for (const id of named.sort((a, b) => inPlay.has(b) - inPlay.has(a))) {
    const text = frame.labels[id];
    const [x, y] = [frame.at[id].x / unit, frame.at[id].y / unit];
    const size = Math.min(1.1 * radius, (3.3 * radius) / text.length);
    if (size < 8.5) {
      // Dozens of bare numbers beside their nodes only hide the graph.
      const telling = text.length > 4 || visible.length <= 30 || (inPlay.has(id) && inPlay.size <= 40);
      if (telling) outside.push([text.length > 22 ? `${text.slice(0, 21)}…` : text, x, y]);
    } else {
      ctx.font = `600 ${size}px ${FACE}`;
      ctx.fillStyle = look.nodes[id] === "dot:faint" ? theme.muted : theme.ink;
      ctx.fillText(text, x, y + 0.5, 1.8 * radius);
    }
    if (roomy) taken.push({ x, y, width: 1.7 * radius, height: 1.7 * radius });
  }

  const thick = new Set(look.thick);
  const tags = Object.entries(look.tags).filter(([, text]) => text);
  ctx.font = `700 ${13 * type}px ${FACE}`;
  for (const [id, text] of tags.sort((a, b) => thick.has(+b[0]) - thick.has(+a[0]))) {
    if (tags.length > frame.style.mostTags && !(thick.has(+id) && thick.size < 200)) continue;
    const [a, b] = frame.edges[id].map((v) => ({ x: frame.at[v].x / unit, y: frame.at[v].y / unit }));
    const [width, height] = [ctx.measureText(text).width + 9 * type, 17 * type];
    const spots = [0.5, 0.35, 0.65].map((share) => [a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)]);
    spots.push([spots[0][0], spots[0][1] - radius - height / 2], [spots[0][0] + radius + width / 2, spots[0][1]]);
    const spot = spots.find(([x, y]) => claim(x, y, width, height)) ?? (thick.has(+id) ? spots[0] : null);
    if (!spot) continue;
    const tone = (look.edges[id] ?? frame.style.plain).split(":")[1];
    ctx.beginPath();
    ctx.roundRect(spot[0] - width / 2, spot[1] - height / 2, width, height, 4);
    ctx.fillStyle = theme.paper;
    ctx.fill();
    ctx.strokeStyle = theme[tone];
    ctx.lineWidth = 1.5;
    ctx.stroke();
    ctx.fillStyle = theme.ink;
    ctx.fillText(text, spot[0], spot[1] + 0.5);
  }

  ctx.font = `600 ${12.5 * type}px ${FACE}`;
  ctx.strokeStyle = theme.paper;
  ctx.fillStyle = theme.ink;
  ctx.lineWidth = 3.5;
  for (const [text, x, y] of outside) {
    const [width, height] = [ctx.measureText(text).width + 2, 13 * type];
    const [down, across] = [radius + 2 + height / 2, radius + 3 + width / 2];
    const spots = [[x, y + down], [x, y - down], [x + across, y], [x - across, y]];
    const spot = spots.find(([left, top]) => claim(left, top, width, height));
    if (!spot) continue;
    ctx.strokeText(text, ...spot);
    ctx.fillText(text, ...spot);
  }
  ctx.restore();
}
