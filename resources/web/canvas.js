// Replays the draw ops that Anysort recorded. A shape that is in two consecutive pictures moves
// smoothly between them. Nothing is laid out here.
//
// src/export/web/picture-table.c writes the tables, and a schema that names their fields and kinds.

/**
 * @typedef {object} DrawOp
 * @property {string} key is the same for the same shape in another picture
 * @property {number} kind one of DRAW_OP
 * @property {number[]} numbers in pixels; AnyDrawOpKind lists them for each kind
 * @property {string} text the words, a path's operators, or an image's URI
 * @property {number[]} colour red, green, blue and alpha, each up to 255
 * @property {number} opacity below 1 while it fades in or out
 * @property {number} lineWidth 0 for a fill
 * @property {number[]} dashes empty for a solid line
 * @property {CanvasTextAlign} alignment
 * @property {boolean} isBold
 * @property {boolean} isVertical
 * @property {?number[]} clip x, y, width and height
 * @property {number} layer one of LAYER
 * @property {number} lane
 * @property {number} firstItem the lower end of an edge
 * @property {number} secondItem its upper end; in a shape of one item, the same item
 *
 * @typedef {{kind: number, item: number, lane: number, text: string,
 *            x: number, y: number, width: number, height: number}} Spot can be pointed at
 * @typedef {{drawOps: DrawOp[], spots: Spot[]}} Picture
 * @typedef {CanvasRenderingContext2D} Context
 */

/** @param {string} base64 JSON, compressed by gzip */
async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(json).json();
}

const pageData = await unpack(document.getElementById("page-data").textContent);
const schema = pageData.schema;
const DRAW_OP = schema.drawOpKinds;
const LAYER = schema.layers;
const SPOT = schema.spotKinds;

// How strongly a shape shows if its items are unrelated to the one that is pointed at.
const UNRELATED_STRENGTH = 0.2;

// The colours into which it pales. They are those of --card in page.css.
const LIGHT_CARD = [255, 255, 255];
const DARK_CARD = [36, 39, 46];

// The canvas's method for each of SVG's path operators.
const PATH_OPERATORS = {
  M: {method: "moveTo", numberCount: 2},
  L: {method: "lineTo", numberCount: 2},
  C: {method: "bezierCurveTo", numberCount: 6},
  Z: {method: "closePath", numberCount: 0},
};

const darkness = matchMedia("(prefers-color-scheme: dark)");

/** @type {Map<string, HTMLImageElement>} */
const imagesByUri = new Map();

/** @type {(from: number[], to: number[], share: number) => number[]} */
const mixArrays = (from, to, share) => from.map((value, i) => value + (to[i] - value) * share);

/** @type {(length: number) => number} */
const toPixels = (length) => length / schema.unitsPerPixel;

/** @type {(hex: string) => number[]} */
const parseColour = (hex) => hex.match(/\w\w/g).map((digits) => parseInt(digits, 16));

/**
 * A row of a table, as an object. What follows its named fields is in `rest`.
 * @param {string} table
 * @param {number} index
 * @returns {Record<string, any>}
 */
function readRow(table, index) {
  const values = pageData[table][index];
  const names = schema.fields[table];
  const row = {rest: values.slice(names.length)};
  for (const [i, name] of names.entries()) row[name] = values[i];
  return row;
}

/** @param {number[]} differences of each index from the one before */
function readIndices(differences) {
  const indices = [];
  let index = 0;
  for (const difference of differences) {
    index += difference;
    indices.push(index);
  }
  return indices;
}

/**
 * @param {number} index
 * @param {Map<string, number>} counts how many draw ops of each group the picture has had so far
 * @returns {DrawOp}
 */
function readDrawOp(index, counts) {
  const isDark = darkness.matches;
  const row = readRow("drawOps", index);
  const style = readRow("styles", row.style);
  const colour = readRow("colours", row.colour);
  const tag = readRow("tags", row.tag);

  // A still shape matches only itself. A moving one matches one of the same tag and form.
  let group = `${index}`;
  if (tag.layer !== LAYER.still) group = [row.tag, style.kind, style.lineWidth > 0, row.rest.length].join();
  const count = (counts.get(group) ?? 0) + 1;
  counts.set(group, count);

  const text = pageData.texts[isDark ? style.darkText : style.lightText];
  const dashes = style.dashes[0] > 0 ? style.dashes.map(toPixels) : [];
  const [, , clipWidth] = style.clip;
  const clip = clipWidth > 0 ? style.clip.map(toPixels) : null;
  return {
    key: `${group}/${count}`,
    kind: style.kind,
    numbers: row.rest.map(toPixels),
    text,
    colour: parseColour(isDark ? colour.dark : colour.light),
    opacity: 1,
    lineWidth: toPixels(style.lineWidth),
    dashes,
    alignment: schema.alignments[style.alignment],
    isBold: Boolean(style.isBold),
    isVertical: Boolean(style.isVertical),
    clip,
    layer: tag.layer,
    lane: tag.lane,
    firstItem: tag.firstItem,
    secondItem: tag.secondItem,
  };
}

/** @type {(index: number) => Spot} */
function readSpot(index) {
  const {kind, id, lane, text, x, y, width, height} = readRow("spots", index);
  return {kind, item: id, lane, text: pageData.texts[text], x, y, width, height};
}

/**
 * A picture of the page's data, in the current theme.
 * @param {{drawOps: number[], spots: number[]}} picture
 * @returns {Picture}
 */
function readPicture(picture) {
  const counts = new Map();
  return {
    drawOps: readIndices(picture.drawOps).map((index) => readDrawOp(index, counts)),
    spots: readIndices(picture.spots).map(readSpot),
  };
}

/**
 * What cannot be mixed, such as text, changes halfway.
 * @type {(from: DrawOp, to: DrawOp, share: number) => DrawOp}
 */
function mixDrawOps(from, to, share) {
  const nearer = share < 0.5 ? from : to;
  return {
    ...nearer,
    numbers: mixArrays(from.numbers, to.numbers, share),
    colour: mixArrays(from.colour, to.colour, share),
  };
}

/**
 * The draw ops at a share of the way between two pictures. What both have moves, what only the
 * first has fades out by halfway, and what only the second has fades in.
 * @type {(from: Picture, to: Picture, share: number) => DrawOp[]}
 */
function blend(from, to, share) {
  const earlier = new Map(from.drawOps.map((op) => [op.key, op]));

  // One that fades out keeps its depth: it is drawn after the last before it that both pictures have.
  const fadingAfter = new Map(to.drawOps.map((op) => [op.key, []]));
  let fading = [];
  for (const op of from.drawOps) {
    if (fadingAfter.has(op.key)) fading = fadingAfter.get(op.key);
    else fading.push({...op, opacity: Math.max(1 - 2 * share, 0)});
  }

  const blended = [];
  for (const op of to.drawOps) {
    if (earlier.has(op.key)) blended.push(mixDrawOps(earlier.get(op.key), op, share));
    else blended.push({...op, opacity: share});
    for (const fadingOp of fadingAfter.get(op.key)) blended.push(fadingOp);
  }
  return blended;
}

/**
 * An item, and all that a series of arrows leads to from it.
 * @type {(item: number, arrows: {from: number, to: number}[]) => Set<number>}
 */
function reachableFrom(item, arrows) {
  const targets = new Map();
  for (const {from, to} of arrows) {
    if (!targets.has(from)) targets.set(from, []);
    targets.get(from).push(to);
  }
  // A loop over a set also visits what is added meanwhile.
  const reached = new Set([item]);
  for (const from of reached) {
    for (const to of targets.get(from) ?? []) reached.add(to);
  }
  return reached;
}

/**
 * An item with its ancestors and descendants, by the edges that are drawn in a lane.
 * @type {(drawOps: DrawOp[], item: number, lane: number) => Set<number>}
 */
function relativesOf(drawOps, item, lane) {
  const edges = drawOps.filter((op) => op.layer === LAYER.edge && op.lane === lane);
  const upwards = edges.map((op) => ({from: op.firstItem, to: op.secondItem}));
  const downwards = edges.map((op) => ({from: op.secondItem, to: op.firstItem}));
  return new Set([...reachableFrom(item, upwards), ...reachableFrom(item, downwards)]);
}

/** @type {(context: Context, op: DrawOp) => void} */
function addPath(context, op) {
  let used = 0;
  for (const letter of op.text) {
    const {method, numberCount} = PATH_OPERATORS[letter];
    context[method](...op.numbers.slice(used, used + numberCount));
    used += numberCount;
  }
}

/**
 * Draws a box, a disc or a path.
 * @type {(context: Context, op: DrawOp) => void}
 */
function drawShape(context, op) {
  context.beginPath();
  if (op.kind === DRAW_OP.box) {
    const [x, y, width, height, radius] = op.numbers;
    context.roundRect(x, y, width, height, Math.max(radius, 0));
  } else if (op.kind === DRAW_OP.disc) {
    const [x, y, radius] = op.numbers;
    context.arc(x, y, Math.max(radius, 0), 0, 2 * Math.PI);
  } else {
    addPath(context, op);
  }
  context.lineWidth = op.lineWidth;
  context.setLineDash(op.dashes);
  if (op.lineWidth > 0) context.stroke();
  else context.fill();
}

/**
 * In a font that is wider than the recorded one, the text is squeezed.
 * @type {(context: Context, op: DrawOp) => void}
 */
function drawText(context, op) {
  const [x, y, size, width] = op.numbers;
  const weight = op.isBold ? 600 : 400;
  context.font = `${weight} ${size}px Inter, system-ui, sans-serif`;
  context.textAlign = op.alignment;
  context.translate(x, y);
  context.rotate(op.isVertical ? -Math.PI / 2 : 0);
  context.fillText(op.text, 0, 0, width + 1);
}

/**
 * An image that has not loaded yet is left out, and calls `redraw` when it has.
 * @type {(context: Context, op: DrawOp, redraw: () => void) => void}
 */
function drawImage(context, op, redraw) {
  let image = imagesByUri.get(op.text);
  if (!image) {
    image = new Image();
    image.src = op.text;
    image.onload = redraw;
    imagesByUri.set(op.text, image);
  }
  const [x, y, width, height] = op.numbers;
  context.imageSmoothingEnabled = false;
  if (image.complete) context.drawImage(image, x, y, width, height);
}

/**
 * Below a strength of 1, its colour is mixed with that of the `card`.
 * @type {(context: Context, op: DrawOp, strength: number, card: number[], redraw: () => void) => void}
 */
function replayDrawOp(context, op, strength, card, redraw) {
  const [red, green, blue, alpha] = op.colour;
  const rgb = `rgb(${mixArrays(card, [red, green, blue], strength).join()})`;
  context.save();
  context.fillStyle = rgb;
  context.strokeStyle = rgb;
  context.globalAlpha = op.opacity * alpha / 255;
  if (op.clip) {
    context.beginPath();
    context.rect(...op.clip);
    context.clip();
  }
  if (op.kind === DRAW_OP.text) drawText(context, op);
  else if (op.kind === DRAW_OP.image) drawImage(context, op, redraw);
  else drawShape(context, op);
  context.restore();
}

/**
 * @param {Context} context
 * @param {DrawOp[]} drawOps
 * @param {number} pointedItem all items but its relatives are drawn pale; -1 for none
 * @param {() => void} redraw
 */
function replayDrawOps(context, drawOps, pointedItem, redraw) {
  /** @type {Set<number>[]} */
  const relativesByLane = [];

  /** @param {DrawOp} op */
  function strengthOf(op) {
    if (pointedItem < 0 || !schema.layersWithItems.includes(op.layer)) return 1;
    relativesByLane[op.lane] ??= relativesOf(drawOps, pointedItem, op.lane);
    const relatives = relativesByLane[op.lane];
    return relatives.has(op.firstItem) && relatives.has(op.secondItem) ? 1 : UNRELATED_STRENGTH;
  }

  const card = darkness.matches ? DARK_CARD : LIGHT_CARD;
  context.lineJoin = "round";
  for (const op of drawOps) replayDrawOp(context, op, strengthOf(op), card, redraw);
}
