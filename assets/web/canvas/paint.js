// Draws the four primitives of ecss/drawing/marks.py on a canvas.
//
// A mark is first resolved to a figure: {kind, pen, v}, where v is a list of numbers that can be interpolated. Each
// place in v is four numbers: x and y in the picture's coordinates, then an offset in pixels. A camera maps them to the
// screen: {x, y} is the screen's place for the origin, `scale` applies to coordinates and `size` to pixels, or
// `labelSize` for labels, which keep their size when the user zooms.

const FACE = '"Source Sans", "Source Sans Pro", system-ui, sans-serif';
const ORIGIN = [0, 0];
export const MANY = 700; // figures; with more, painting takes shortcuts
// Where v holds what, by the kind of shape. It is a flat list so that a move can mix two of them quickly.
export const FIELD = { start: 0, offsetX: 2, end: 4, firstBend: 8, secondBend: 9, radius: 4, share: 5, turn: 6, rounding: 8, textSize: 4 };

function place([point, dx = 0, dy = 0, toward, along, aside], spot) {
  const [x, y] = spot(point) ?? ORIGIN;
  if (toward === undefined) return [x, y, dx, dy];
  const far = spot(toward);
  const [ax, ay] = [far[0] - x, far[1] - y];
  return [x + along * ax - aside * ay, y + along * ay + aside * ax, dx, dy];
}

/** `spot` gives a point's coordinates. */
export function resolve(shape, spot) {
  const [kind, at, a, b, c] = shape;
  if (kind === "Line") return [...place(at, spot), ...place(a, spot), ...b];
  if (kind === "Box") return [...place(at, spot), ...place(a, spot), b];
  if (kind === "Disc") return [...place(at, spot), a, b, c];
  return [...place(at, spot), b];
}

export function onScreen(v, i, camera) {
  return [camera.x + camera.scale * v[i] + camera.size * v[i + 2], camera.y - camera.scale * v[i + 1] - camera.size * v[i + 3]];
}

/** The screen's place of a line at the share t of its length. */
export function alongLine(v, t, camera) {
  const [[x, y], [farX, farY]] = [onScreen(v, FIELD.start, camera), onScreen(v, FIELD.end, camera)];
  const aside = 3 * t * (1 - t) * ((1 - t) * v[FIELD.firstBend] + t * v[FIELD.secondBend]);
  return [x + t * (farX - x) + aside * (farY - y), y + t * (farY - y) - aside * (farX - x)];
}

function trace(ctx, { shape, v, part }, camera) {
  const [x, y] = onScreen(v, FIELD.start, camera);
  if (shape[0] === "Disc") {
    const [radius, begin] = [v[FIELD.radius] * camera.size, 2 * Math.PI * (v[FIELD.turn] - 0.25)];
    if (v[FIELD.share] < 1) ctx.moveTo(x, y);
    else ctx.moveTo(x + radius * Math.cos(begin), y + radius * Math.sin(begin));
    ctx.arc(x, y, radius, begin, begin + 2 * Math.PI * v[FIELD.share]);
    ctx.closePath();
    return;
  }
  const [farX, farY] = onScreen(v, FIELD.end, camera);
  const [dx, dy] = [farX - x, farY - y];
  if (shape[0] === "Box") ctx.roundRect(Math.min(x, farX), Math.min(y, farY), Math.abs(dx), Math.abs(dy), v[FIELD.rounding] * camera.size);
  else if (part) {
    for (let i = 0; i <= 12; i += 1) ctx[i ? "lineTo" : "moveTo"](...alongLine(v, part[0] + (i * (part[1] - part[0])) / 12, camera));
  } else {
    ctx.moveTo(x, y);
    if (!v[FIELD.firstBend] && !v[FIELD.secondBend]) ctx.lineTo(farX, farY);
    else ctx.bezierCurveTo(x + dx / 3 + v[FIELD.firstBend] * dy, y + dy / 3 - v[FIELD.firstBend] * dx, farX - dx / 3 + v[FIELD.secondBend] * dy, farY - dy / 3 - v[FIELD.secondBend] * dx, farX, farY);
  }
}

function write(ctx, { shape: [, , text, , align, bold, room], v, pen }, camera, legible, zooming) {
  const size = v[FIELD.textSize] * camera.size;
  if (size < legible) return;
  const [x, y] = onScreen(v, FIELD.start, camera);
  if (y < -size || y > camera.height + size) return;
  // Letters are drawn anew for each size, so a zoom keeps to a few.
  const font = `${bold ? 650 : 400} ${size.toFixed(zooming && size < 12 ? 0 : 1)}px ${FACE}`;
  if (ctx.ecssFont !== font) ctx.ecssFont = ctx.font = font; // `ctx.font` reads back in another spelling
  ctx.textAlign = ["left", "center", "right"][2 * align];
  if (pen.stroke) ctx.strokeText(text, x, y + 0.34 * size, room ? room * camera.size : undefined);
  ctx.fillText(text, x, y + 0.34 * size, room ? room * camera.size : undefined);
}

function isOutside({ shape, v }, camera) {
  const [x, y] = onScreen(v, FIELD.start, camera);
  const [farX, farY] = shape[0] === "Line" ? onScreen(v, FIELD.end, camera) : [x, y];
  const margin = shape[0] !== "Line" ? 200 : 20 + Math.hypot(farX - x, farY - y) * (Math.abs(v[FIELD.firstBend]) + Math.abs(v[FIELD.secondBend]));
  return Math.max(x, farX) < -margin || Math.min(x, farX) > camera.width + margin || Math.max(y, farY) < -margin || Math.min(y, farY) > camera.height + margin;
}

/** Figures must be in order of layer. Each may have an `alpha`, and a line a `part` of itself as [from, to]. */
export function paint(ctx, figures, markCamera, theme, { legible, labels }, zooming = false) {
  const labelCamera = { ...markCamera, size: markCamera.labelSize };
  const many = figures.length > MANY;
  ctx.lineJoin = "round";
  ctx.textBaseline = "alphabetic";
  for (const figure of figures) {
    const { pen, alpha = 1 } = figure;
    if (alpha <= 0) continue;
    const camera = pen.layer >= labels ? labelCamera : markCamera;
    const background = many && pen.layer < 0; // receded; see ecss/drawing/palette.py
    if (many && ((pen.isReceded && figure.shape[0] === "Text" && pen.layer < labels) || isOutside(figure, camera))) continue;
    if (pen !== ctx.ecssPen) {
      ctx.ecssPen = pen;
      ctx.fillStyle = theme[pen.fill] ?? "transparent";
      ctx.strokeStyle = theme[pen.stroke] ?? "transparent";
      // A line of at most one pixel is drawn several times as fast as a wider one.
      const width = Math.max(0.5, pen.width * camera.size);
      ctx.lineWidth = background || (many && width < 1.5) ? Math.min(width, 1) : width;
      ctx.lineCap = pen.dash.length || ctx.lineWidth <= 1 ? "butt" : "round";
      ctx.setLineDash(background ? [] : pen.dash.map((length) => Math.max(1, length * camera.size)));
    }
    ctx.globalAlpha = alpha;
    if (figure.shape[0] === "Text") write(ctx, figure, camera, legible, zooming);
    else if (many && figure.shape[0] === "Disc" && pen.stroke && figure.v[FIELD.radius] * camera.size < (background ? 4 : 2.5)) {
      const [x, y] = onScreen(figure.v, FIELD.start, camera);
      ctx.fillStyle = theme[pen.stroke];
      ctx.fillRect(x - 1.5, y - 1.5, 3, 3);
      ctx.fillStyle = theme[pen.fill];
    } else {
      ctx.beginPath(); // one path each: a path of thousands of parts is far slower to fill
      trace(ctx, figure, camera);
      if (pen.fill) ctx.fill();
      if (pen.stroke) ctx.stroke();
    }
  }
  ctx.ecssPen = ctx.ecssFont = null;
  ctx.globalAlpha = 1;
  ctx.setLineDash([]);
}
