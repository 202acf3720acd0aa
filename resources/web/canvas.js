// Draws the pictures that Anysort recorded, and moves from one to the next. It lays nothing out.
const DAB = {path: 0, box: 1, disc: 2, text: 3, image: 4};
const LAYER = {still: 0, edge: 3, cursor: 7};
const SPOT = {item: 0, curve: 2, term: 4};
const UNRELATED = 0.2;

async function unpack(/** @type {string} */ base64) {
  const bytes = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const reel = await unpack(document.getElementById("reel").textContent);
const darkness = matchMedia("(prefers-color-scheme: dark)");
const images = new Map();
const mix = (from, to, share) => from + (to - from) * share;
const fromTenths = (numbers) => numbers.map((number) => number / 10);

function accumulate(/** @type {number[]} */ steps) {
  let index = 0;
  return steps.map((step) => (index += step));
}

// Dabs with the same key, in two pictures, are the same thing.
function readPicture(picture) {
  const counts = new Map();
  const dabs = accumulate(picture.dabs).map((index) => {
    const [style, colour, tag, ...numbers] = reel.dabs[index];
    const [kind, line, dashes, texts, anchor, bold, upright, clip] = reel.styles[style];
    const [layer, lane, ...items] = reel.tags[tag];
    const family = layer === LAYER.still ? index : [tag, kind, line > 0, numbers.length].join();
    counts.set(family, (counts.get(family) ?? 0) + 1);
    const channels = reel.colours[colour][+darkness.matches].match(/../g).map((hex) => parseInt(hex, 16));
    return {
      key: `${family}/${counts.get(family)}`, kind, anchor, bold, upright, layer, lane, items, channels,
      text: reel.texts[texts[+darkness.matches]], line: line / 10,
      dashes: dashes[0] ? fromTenths(dashes) : [], clip: fromTenths(clip), numbers: fromTenths(numbers),
    };
  });
  const spots = accumulate(picture.spots).map((index) => {
    const [kind, item, lane, text, x, y, width, height] = reel.spots[index];
    return {kind, item, lane, text: reel.texts[text], x, y, width, height};
  });
  return {dabs, spots};
}

// What both have glides; the rest fades out or in.
function blend(from, to, /** @type {number} */ share) {
  const earlier = new Map(from.dabs.map((dab) => [dab.key, dab]));
  const leaving = new Map(to.dabs.map((dab) => [dab.key, []]));
  let before = [];
  for (const dab of from.dabs) {
    if (leaving.has(dab.key)) before = leaving.get(dab.key);
    else before.push({...dab, alpha: Math.max(1 - 2 * share, 0)});
  }
  return to.dabs.flatMap((dab) => {
    const old = earlier.get(dab.key);
    const between = (field) => dab[field].map((value, i) => mix(old[field][i], value, share));
    const now = old ? {...(share < 0.5 ? old : dab), numbers: between("numbers"), channels: between("channels")}
                    : {...dab, alpha: share};
    return [now, ...leaving.get(dab.key)];
  });
}

// The items that the drawn edges of a lane lead to from one of them, upwards or downwards.
function relativesOf(dabs, /** @type {number} */ item, /** @type {number} */ lane) {
  const relatives = new Set();
  for (const end of [0, 1]) {
    const neighbours = [];
    for (const dab of dabs) {
      if (dab.layer === LAYER.edge && dab.lane === lane) (neighbours[dab.items[end]] ??= []).push(dab.items[1 - end]);
    }
    const reached = new Set([item]);
    for (const x of reached) neighbours[x]?.forEach((y) => reached.add(y));
    reached.forEach((x) => relatives.add(x));
  }
  return relatives;
}

function tracePath(context, {text, numbers}) {
  const operators = {M: ["moveTo", 2], L: ["lineTo", 2], C: ["bezierCurveTo", 6], Z: ["closePath", 0]};
  let used = 0;
  for (const letter of text) {
    const [method, count] = operators[letter];
    context[method](...numbers.slice(used, (used += count)));
  }
}

function drawText(context, {text, numbers: [x, y, size, width], bold, anchor, upright}) {
  context.font = `${bold ? 600 : 400} ${size}px Inter, system-ui, sans-serif`;
  context.textAlign = ["left", "center", "right"][anchor];
  context.translate(x, y);
  context.rotate(upright ? -Math.PI / 2 : 0);
  context.fillText(text, 0, 0, width + 1);
}

function drawImage(context, {text, numbers}, redraw) {
  if (!images.has(text)) images.set(text, Object.assign(new Image(), {src: text, onload: redraw}));
  context.imageSmoothingEnabled = false;
  if (images.get(text).complete) context.drawImage(images.get(text), ...numbers);
}

function drawShape(context, dab) {
  const [x, y, ...sizes] = dab.numbers;
  context.beginPath();
  if (dab.kind === DAB.box) context.roundRect(x, y, sizes[0], sizes[1], Math.max(sizes[2], 0));
  else if (dab.kind === DAB.disc) context.arc(x, y, Math.max(sizes[0], 0), 0, 2 * Math.PI);
  else tracePath(context, dab);
  context.lineWidth = dab.line;
  context.setLineDash(dab.dashes);
  if (dab.line) context.stroke();
  else context.fill();
}

// With an item pointed at, all but its relatives pale into the card.
function drawDabs(context, dabs, /** @type {number} */ pointed, redraw) {
  const lanes = [];
  const card = darkness.matches ? [36, 39, 46] : [255, 255, 255];
  context.lineJoin = "round";
  for (const dab of dabs) {
    const hasItems = pointed >= 0 && dab.layer !== LAYER.still && dab.layer < LAYER.cursor;
    const relatives = hasItems && (lanes[dab.lane] ??= relativesOf(dabs, pointed, dab.lane));
    const strength = !relatives || dab.items.every((item) => relatives.has(item)) ? 1 : UNRELATED;
    const rgb = card.map((ground, i) => mix(ground, dab.channels[i], strength));
    context.save();
    context.fillStyle = context.strokeStyle = `rgb(${rgb.join()})`;
    context.globalAlpha = (dab.alpha ?? 1) * dab.channels[3] / 255;
    if (dab.clip[2]) {
      context.beginPath();
      context.rect(...dab.clip);
      context.clip();
    }
    (dab.kind === DAB.text ? drawText : dab.kind === DAB.image ? drawImage : drawShape)(context, dab, redraw);
    context.restore();
  }
}
