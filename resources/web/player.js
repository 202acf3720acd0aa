// The controls: scenes, steps, pointing and tasks.
const NARROW = 640;
const MOVE_MILLISECONDS = 650, REST_MILLISECONDS = 800, PATIENT_MILLISECONDS = 75000;

const element = (/** @type {string} */ id) => document.getElementById(id);
const canvas = document.querySelector("canvas");
const sections = [...document.querySelectorAll("section")];
const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const state = {scene: 0, list: 0, frame: 0, playing: false, pointed: null, picked: -1, found: new Set()};
let shown, leaving = null, moveStart = 0, moveTime = 0, timer = 0, request = 0, scale = 1;

const run = () => reel.scenes[state.scene][state.list];
const layout = () => +(innerWidth <= NARROW);
const lastFrame = () => run().frames.length - 1;
const spotsOfKind = (kind) => shown.spots.filter((spot) => spot.kind === kind);
const isNode = (spot) => spot.width === spot.height;
const spotOf = (item) => spotsOfKind(SPOT.item).filter((spot) => spot.item === item).sort((x, y) => isNode(y) - isNode(x))[0] ?? null;

function outline(context, spot, /** @type {string} */ colour) {
  context.strokeStyle = getComputedStyle(canvas).getPropertyValue(colour);
  context.lineWidth = 2.5;
  context.beginPath();
  context.roundRect(spot.x - 2, spot.y - 2, spot.width + 4, spot.height + 4, isNode(spot) ? 99 : 5);
  context.stroke();
}

function draw() {
  const share = leaving ? Math.min((performance.now() - moveStart) / moveTime, 1) : 1;
  const context = canvas.getContext("2d");
  const pointsAtItem = state.pointed?.kind === SPOT.item;
  context.setTransform(canvas.width / run().sizes[layout()][0], 0, 0, canvas.height / run().sizes[layout()][1], 0, 0);
  drawDabs(context, share < 1 ? blend(leaving, shown, share * share * (3 - 2 * share)) : shown.dabs,
           pointsAtItem && state.picked < 0 ? state.pointed.item : -1, redraw);
  if (state.pointed) outline(context, state.pointed, "--accent");
  if (state.picked >= 0) outline(context, spotOf(state.picked), "--wrong");
  if (share < 1) redraw();
}

function redraw() {
  cancelAnimationFrame(request);
  request = requestAnimationFrame(draw);
}

// The tip keeps to the corner that is far from what it describes.
function point(spot) {
  const [width, height] = run().sizes[layout()];
  const tip = element("tip");
  state.pointed = spot;
  tip.hidden = !spot?.text;
  if (spot) {
    const margin = `${canvas.offsetLeft + 12}px`, isLeft = spot.x + spot.width / 2 > width / 2;
    const isAbove = spot.y > height - 150;
    tip.textContent = spot.text;
    Object.assign(tip.style, {left: isLeft ? margin : "", right: isLeft ? "" : margin});
    tip.style.top = `${isAbove ? spot.y * scale - tip.offsetHeight - 8 : Math.min((spot.y + spot.height) * scale + 8, height * scale - tip.offsetHeight)}px`;
  }
  redraw();
}

function fit() {
  const [width, height] = run().sizes[layout()];
  const room = innerHeight - (document.querySelector("main").offsetHeight - canvas.offsetHeight) - 2;
  scale = Math.min(element("stage").clientWidth / width, layout() ? Infinity : Math.max(room / height, 0.7));
  canvas.style.width = `${width * scale}px`;
  canvas.style.height = `${height * scale}px`;
  canvas.width = width * scale * devicePixelRatio;
  canvas.height = height * scale * devicePixelRatio;
  showFrame(state.frame);
}

function writeAddress() {
  const parts = [sections.length > 1 && `scene=${state.scene + 1}`, lastFrame() && `step=${run().frames[state.frame].step}`];
  try {
    history.replaceState(null, "", `#${parts.filter(Boolean).join("&")}`);
  } catch {
    // A sandboxed frame may not, and Safari limits how often.
  }
}

function showFrame(/** @type {number} */ index, milliseconds = 0) {
  const frame = run().frames[(state.frame = Math.max(0, Math.min(index, lastFrame())))];
  leaving = milliseconds > 100 && !stillness.matches ? shown : null;
  [moveStart, moveTime] = [performance.now(), milliseconds];
  shown = readPicture(frame.pictures[layout()]);
  element("narration").textContent = reel.texts[frame.narration] ?? "";
  element("status").textContent = reel.texts[frame.status] ?? "";
  element("slider").value = state.frame;
  element("slider").ariaValueText = element("status").textContent;
  point(state.pointed?.kind === SPOT.item ? spotOf(state.pointed.item) : null);
}

function setPlaying(/** @type {boolean} */ playing) {
  const pace = Math.min(PATIENT_MILLISECONDS / lastFrame() / (MOVE_MILLISECONDS + REST_MILLISECONDS), 1);
  clearTimeout(timer);
  state.playing = playing && state.frame < lastFrame();
  element("play").classList.toggle("playing", state.playing);
  element("narration").ariaLive = state.playing ? "off" : "polite";
  if (!state.playing) return writeAddress();
  showFrame(state.frame + 1, pace * MOVE_MILLISECONDS);
  timer = setTimeout(setPlaying, pace * (MOVE_MILLISECONDS + REST_MILLISECONDS), true);
}

function togglePlay() {
  if (!state.playing && state.frame === lastFrame()) showFrame(0);
  setPlaying(!state.playing);
}

function goTo(/** @type {number} */ index) {
  showFrame(index, Math.abs(index - state.frame) === 1 ? MOVE_MILLISECONDS : 0);
  setPlaying(false);
}

function frameNear(/** @type {number} */ step) {
  const distances = run().frames.map((frame) => Math.abs(frame.step - step));
  return distances.indexOf(Math.min(...distances));
}

function showScene(/** @type {number} */ scene, list = 0, step = NaN) {
  clearTimeout(timer);
  scene = Math.max(0, Math.min(scene, sections.length - 1));
  Object.assign(state, {scene, list, pointed: null, picked: -1, found: new Set()});
  sections.forEach((section, i) => (section.hidden = i !== scene));
  element("scenes").selectedIndex = scene;
  element("earlier").disabled = scene === 0;
  element("later").disabled = scene === sections.length - 1;
  element("task").hidden = !run().task;
  element("prompt").textContent = reel.texts[run().task?.prompt] ?? "";
  element("feedback").textContent = "";
  element("controls").hidden = lastFrame() === 0;
  element("note").textContent = reel.texts[run().note];
  element("slider").max = lastFrame();
  showFrame(frameNear(Number.isFinite(step) ? step : run().start));
  fit();
  point(spotOf(run().point));
  setPlaying(false);
}

function pick(/** @type {number} */ item) {
  const task = run().task, first = state.picked;
  if (!task) return;
  state.picked = task.pairs && first < 0 ? item : -1;
  redraw();
  if (task.pairs && (first < 0 || first === item)) return;
  const key = task.pairs ? `${Math.min(first, item)}-${Math.max(first, item)}` : `${item}-${item}`;
  const [isRight, words] = task.tries[key], feedback = element("feedback");
  if (isRight) state.found.add(key);
  const count = state.found.size >= task.needed ? feedback.dataset.solved : `(${state.found.size}/${task.needed})`;
  feedback.textContent = isRight ? `${reel.texts[words]} ${count}` : reel.texts[words];
  feedback.className = isRight ? "right" : "wrong";
  point(null);
}

function spotAt(event, kinds) {
  const x = event.offsetX / scale, y = event.offsetY / scale, slack = event.pointerType === "touch" ? 8 : 0;
  const distance = (spot) => Math.hypot(spot.x + spot.width / 2 - x, spot.y + spot.height / 2 - y);
  return shown.spots
    .filter((spot) => kinds.includes(spot.kind) && Math.abs(spot.x + spot.width / 2 - x) <= spot.width / 2 + slack &&
                      Math.abs(spot.y + spot.height / 2 - y) <= spot.height / 2 + slack)
    .sort((first, second) => distance(first) - distance(second))[0] ?? null;
}

function onClick(event) {
  const spot = spotAt(event, [SPOT.item, SPOT.term]), curve = spotAt(event, [SPOT.curve]);
  point(spot);
  if (spot?.kind === SPOT.item) pick(spot.item);
  if (curve) goTo(frameNear((event.offsetX / scale - curve.x) / curve.width * run().frames.at(-1).step));
}

// Up and Down go through the items, then the terms.
function pointAtNext(/** @type {number} */ direction) {
  const items = new Set(spotsOfKind(SPOT.item).map((spot) => spot.item));
  const tour = [...[...items].map(spotOf), ...spotsOfKind(SPOT.term)];
  const place = tour.indexOf(state.pointed);
  point(tour.at((place < 0 ? Math.min(direction, 0) : place + direction) % tour.length) ?? null);
}

function onKey(event) {
  const isOnCanvas = event.target === canvas, isOnControl = event.target.matches("button, select");
  const keys = {
    ArrowRight: () => goTo(state.frame + 1), PageDown: () => goTo(state.frame + 1),
    ArrowLeft: () => goTo(state.frame - 1), PageUp: () => goTo(state.frame - 1),
    Home: () => goTo(0), End: () => goTo(Infinity), Escape: () => { state.picked = -1; point(null); },
    n: () => showScene(state.scene + 1), p: () => showScene(state.scene - 1),
    ...(!isOnControl && {" ": togglePlay}),
    ...((isOnCanvas || !layout()) && {ArrowUp: () => pointAtNext(1), ArrowDown: () => pointAtNext(-1)}),
    ...(state.pointed?.kind === SPOT.item && {Enter: () => pick(state.pointed.item)}),
  };
  if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select")) return;
  event.preventDefault();
  keys[event.key]();
}

function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  showScene((parseInt(address.get("scene")) || 1) - 1, 0, parseInt(address.get("step")));
}

const clicks = {
  first: () => goTo(0), back: () => goTo(state.frame - 1), play: togglePlay,
  forward: () => goTo(state.frame + 1), last: () => goTo(Infinity),
  earlier: () => showScene(state.scene - 1), later: () => showScene(state.scene + 1),
  another: () => showScene(state.scene, (state.list + 1) % reel.scenes[state.scene].length),
};
for (const [id, action] of Object.entries(clicks)) {
  element(id).onclick = (event) => {
    action();
    // After a click, Space plays rather than press that button again.
    if (event.detail) element(id).blur();
  };
}
element("scenes").onchange = (event) => showScene(event.target.selectedIndex);
element("slider").oninput = (event) => goTo(+event.target.value);
canvas.onpointermove = (event) => event.pointerType === "touch" || point(spotAt(event, [SPOT.item, SPOT.term]));
canvas.onpointerleave = (event) => event.pointerType === "touch" || point(null);
canvas.onclick = onClick;
darkness.onchange = fit;
addEventListener("keydown", onKey);
addEventListener("resize", fit);
addEventListener("hashchange", readAddress);
element("problem").hidden = true;
readAddress();
