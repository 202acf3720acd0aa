// The controls of an exported page: scenes, steps, pointing and exercises. It follows canvas.js in
// one module. It decides nothing about sorting: page-data.c and exercise-data.c wrote all of that.

/**
 * A number that stands for a text is its index in the table of texts.
 * @typedef {"wide" | "tall"} Layout
 * @typedef {{width: number, height: number}} Size
 * @typedef {{step: number, narration?: number, status?: number, wide: object, tall: object}} Frame
 * @typedef {{isRight: boolean, feedback: number, nextState: number}} Outcome
 *
 * @typedef {object} Exercise
 * @property {number} prompt
 * @property {boolean} takesPair
 * @property {number} firstState
 * @property {Record<string, Outcome>[]} states Each maps a try, such as "2-5", to its outcome.
 *
 * @typedef {object} Variant A scene has one, or one for each exercise of its task.
 * @property {Frame[]} frames
 * @property {Record<Layout, Size>} sizes
 * @property {number} start The step at which it opens.
 * @property {number} [point] The item that is pointed at then.
 * @property {number} note
 * @property {Exercise} [exercise]
 */

/** @type {Variant[][]} */
const sceneVariants = pageData.scenes;
/** @type {{move: number, rest: number, longestPlay: number}} In milliseconds. */
const timing = pageData.timing;

// Lengths are in pixels.
const NARROW_WIDTH = 640; // as in page.css
const LEAST_SCALE = 0.7; // to which a wide picture shrinks for a low window
const SPARE_HEIGHT = 2; // keeps rounding from bringing up a scroll bar
const OUTLINE = {gap: 2, lineWidth: 2.5, nodeRadius: 99, boxRadius: 5};
const TIP = {margin: 12, gap: 8, roomBelow: 150};
const TOUCH_SLACK = 8;
const SHORTEST_GLIDE_MILLISECONDS = 100;
const NOTHING_POINTED = -1; // for canvas.js

const canvas = document.querySelector("canvas");
const sections = [...document.querySelectorAll("section")];
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

const state = {
  scene: 0,
  variant: 0,
  frame: 0,
  playing: false,
  /** @type {Spot | null} */
  pointed: null,
  /** @type {number | null} The first item of a pair that is being picked. */
  picked: null,
  exerciseState: 0,
};
// The picture that is shown, and the glide towards it from an earlier one.
/** @type {Picture} */
let shownPicture;
const glide = {from: null, startTime: 0, duration: 0};
let pictureScale = 1;
let playTimer = 0;
let drawRequest = 0;

/** @param {string} id */
function element(id) {
  return document.getElementById(id);
}

/** @param {number | undefined} index @returns {string} */
function textOrEmpty(index) {
  return pageData.texts[index] ?? "";
}

/** @param {number} index @param {number} last */
function clampIndex(index, last) {
  return Math.max(0, Math.min(index, last));
}

/** @returns {Variant} */
function currentVariant() {
  return sceneVariants[state.scene][state.variant];
}

/** @returns {Layout} */
function currentLayout() {
  return innerWidth <= NARROW_WIDTH ? "tall" : "wide";
}

/** @returns {Size} */
function pictureSize() {
  return currentVariant().sizes[currentLayout()];
}

function lastFrame() {
  return currentVariant().frames.length - 1;
}

// Spots.

/** @param {number} kind @returns {Spot[]} */
function spotsOfKind(kind) {
  return shownPicture.spots.filter((spot) => spot.kind === kind);
}

/** @param {Spot} spot */
function isNode(spot) {
  return spot.width === spot.height;
}

/**
 * An item is in several places. Its node in the diagram is preferred.
 * @param {number | null | undefined} item
 * @returns {Spot | null}
 */
function spotOf(item) {
  const spots = spotsOfKind(SPOT.item).filter((spot) => spot.item === item);
  return spots.find(isNode) ?? spots[0] ?? null;
}

/** @returns {number | null} */
function pointedItem() {
  return state.pointed?.kind === SPOT.item ? state.pointed.item : null;
}

/**
 * Of the spots under the pointer, the one whose centre is nearest.
 * @param {PointerEvent} event
 * @param {number[]} kinds
 * @returns {Spot | null}
 */
function spotAt(event, kinds) {
  const slack = event.pointerType === "touch" ? TOUCH_SLACK : 0;
  let nearest = null;
  let leastDistance = Infinity;
  for (const spot of shownPicture.spots) {
    const dx = Math.abs(spot.x + spot.width / 2 - event.offsetX / pictureScale);
    const dy = Math.abs(spot.y + spot.height / 2 - event.offsetY / pictureScale);
    const isUnderPointer = dx <= spot.width / 2 + slack && dy <= spot.height / 2 + slack;
    const distance = Math.hypot(dx, dy);
    if (kinds.includes(spot.kind) && isUnderPointer && distance < leastDistance) {
      nearest = spot;
      leastDistance = distance;
    }
  }
  return nearest;
}

// Drawing.

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Spot} spot
 * @param {string} colourProperty of page.css
 */
function outlineSpot(context, spot, colourProperty) {
  const {gap, lineWidth, nodeRadius, boxRadius} = OUTLINE;
  const radius = isNode(spot) ? nodeRadius : boxRadius;
  context.strokeStyle = getComputedStyle(canvas).getPropertyValue(colourProperty);
  context.lineWidth = lineWidth;
  context.beginPath();
  context.roundRect(spot.x - gap, spot.y - gap, spot.width + 2 * gap, spot.height + 2 * gap, radius);
  context.stroke();
}

/** From 0 to 1. */
function glideShare() {
  if (!glide.from) return 1;
  return Math.min((performance.now() - glide.startTime) / glide.duration, 1);
}

/** @param {number} share */
function easeInAndOut(share) {
  return share * share * (3 - 2 * share);
}

function draw() {
  const share = glideShare();
  const isGliding = share < 1;
  const drawOps = isGliding ? blend(glide.from, shownPicture, easeInAndOut(share)) : shownPicture.drawOps;
  // While a pair is being picked, paling the unrelated items would give the answer away.
  const emphasised = state.picked === null ? pointedItem() : null;
  const {width, height} = pictureSize();
  const context = canvas.getContext("2d");
  context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
  replayDrawOps(context, drawOps, emphasised ?? NOTHING_POINTED, redraw);
  if (state.pointed) outlineSpot(context, state.pointed, "--accent");
  if (state.picked !== null) outlineSpot(context, spotOf(state.picked), "--wrong");
  if (isGliding) redraw();
}

function redraw() {
  cancelAnimationFrame(drawRequest);
  drawRequest = requestAnimationFrame(draw);
}

/**
 * The tip keeps to the side that is far from what it describes.
 * @param {HTMLElement} tip
 * @param {Spot} spot
 */
function placeTip(tip, spot) {
  const {width, height} = pictureSize();
  const margin = `${canvas.offsetLeft + TIP.margin}px`;
  const goesLeft = spot.x + spot.width / 2 > width / 2;
  tip.style.left = goesLeft ? margin : "";
  tip.style.right = goesLeft ? "" : margin;

  const above = spot.y * pictureScale - tip.offsetHeight - TIP.gap;
  const below = (spot.y + spot.height) * pictureScale + TIP.gap;
  const lowest = height * pictureScale - tip.offsetHeight;
  const goesAbove = spot.y > height - TIP.roomBelow;
  tip.style.top = `${goesAbove ? above : Math.min(below, lowest)}px`;
}

/** @param {Spot | null} spot */
function pointAt(spot) {
  const tip = element("tip");
  state.pointed = spot;
  tip.hidden = !spot?.text;
  if (spot) {
    tip.textContent = spot.text;
    placeTip(tip, spot);
  }
  redraw();
}

// A tall picture fills the width and scrolls. A wide one also tries to fit the height.
function chooseScale() {
  const {width, height} = pictureSize();
  const toFitWidth = element("stage").clientWidth / width;
  if (currentLayout() === "tall") return toFitWidth;
  const heightOfOthers = document.querySelector("main").offsetHeight - canvas.offsetHeight;
  const toFitHeight = (innerHeight - heightOfOthers - SPARE_HEIGHT) / height;
  return Math.min(toFitWidth, Math.max(toFitHeight, LEAST_SCALE));
}

function fitCanvas() {
  const {width, height} = pictureSize();
  pictureScale = chooseScale();
  canvas.style.width = `${width * pictureScale}px`;
  canvas.style.height = `${height * pictureScale}px`;
  canvas.width = width * pictureScale * devicePixelRatio;
  canvas.height = height * pictureScale * devicePixelRatio;
  showFrame(state.frame);
}

// Steps and scenes.

function writeAddress() {
  const address = new URLSearchParams();
  if (sections.length > 1) address.set("scene", state.scene + 1);
  if (lastFrame() > 0) address.set("step", currentVariant().frames[state.frame].step);
  try {
    history.replaceState(null, "", `#${address}`);
  } catch {
    // A sandboxed frame may not, and Safari limits how often.
  }
}

function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const sceneNumber = parseInt(address.get("scene")) || 1;
  showScene(sceneNumber - 1, 0, parseInt(address.get("step")));
}

/** @param {number} index @param {number} milliseconds that the glide to it takes */
function showFrame(index, milliseconds = 0) {
  state.frame = clampIndex(index, lastFrame());
  const frame = currentVariant().frames[state.frame];
  const glides = milliseconds > SHORTEST_GLIDE_MILLISECONDS && !reducedMotion.matches;
  glide.from = glides ? shownPicture : null;
  glide.startTime = performance.now();
  glide.duration = milliseconds;
  shownPicture = readPicture(frame[currentLayout()]);
  element("narration").textContent = textOrEmpty(frame.narration);
  element("status").textContent = textOrEmpty(frame.status);
  element("slider").value = state.frame;
  element("slider").ariaValueText = textOrEmpty(frame.status);
  pointAt(spotOf(pointedItem()));
}

function playNextFrame() {
  const usualStep = timing.move + timing.rest;
  const shortening = Math.min(timing.longestPlay / lastFrame() / usualStep, 1);
  showFrame(state.frame + 1, shortening * timing.move);
  playTimer = setTimeout(() => setPlaying(true), shortening * usualStep);
}

/** @param {boolean} playing */
function setPlaying(playing) {
  clearTimeout(playTimer);
  state.playing = playing && state.frame < lastFrame();
  element("play").classList.toggle("playing", state.playing);
  element("narration").ariaLive = state.playing ? "off" : "polite";
  if (state.playing) playNextFrame();
  else writeAddress();
}

function togglePlay() {
  if (!state.playing && state.frame === lastFrame()) showFrame(0);
  setPlaying(!state.playing);
}

/** @param {number} index */
function goToFrame(index) {
  const isNeighbour = Math.abs(index - state.frame) === 1;
  showFrame(index, isNeighbour ? timing.move : 0);
  setPlaying(false);
}

/** A long run has no frame for some steps. @param {number} step */
function frameNear(step) {
  const distances = currentVariant().frames.map((frame) => Math.abs(frame.step - step));
  return distances.indexOf(Math.min(...distances));
}

function showSceneWords() {
  sections.forEach((section, index) => {
    section.hidden = index !== state.scene;
  });
  element("scenes").selectedIndex = state.scene;
  element("earlier").disabled = state.scene === 0;
  element("later").disabled = state.scene === sections.length - 1;
}

/** @param {number} scene @param {number} variantIndex @param {number} step NaN for its own */
function showScene(scene, variantIndex = 0, step = NaN) {
  clearTimeout(playTimer);
  state.scene = clampIndex(scene, sections.length - 1);
  state.variant = variantIndex;
  state.pointed = null;
  const variant = currentVariant();
  showSceneWords();
  startExercise(variant.exercise);
  element("controls").hidden = lastFrame() === 0;
  element("note").textContent = textOrEmpty(variant.note);
  element("slider").max = lastFrame();
  showFrame(frameNear(Number.isFinite(step) ? step : variant.start));
  fitCanvas();
  pointAt(spotOf(variant.point));
  setPlaying(false);
}

// Exercises.

/** @param {Exercise | undefined} exercise */
function startExercise(exercise) {
  state.picked = null;
  if (exercise) state.exerciseState = exercise.firstState;
  element("task").hidden = !exercise;
  element("prompt").textContent = textOrEmpty(exercise?.prompt);
  element("feedback").textContent = "";
}

function showAnotherExercise() {
  showScene(state.scene, (state.variant + 1) % sceneVariants[state.scene].length);
}

/** @param {Exercise} exercise @param {number} x @param {number} y */
function showOutcome(exercise, x, y) {
  const key = `${Math.min(x, y)}-${Math.max(x, y)}`;
  const outcome = exercise.states[state.exerciseState][key];
  state.exerciseState = outcome.nextState;
  element("feedback").textContent = textOrEmpty(outcome.feedback);
  element("feedback").className = outcome.isRight ? "right" : "wrong";
  pointAt(null);
}

/** Picking the first item of a pair again takes it back. @param {number} item */
function pickItem(item) {
  const exercise = currentVariant().exercise;
  if (!exercise) return;
  const first = state.picked;
  state.picked = null;
  if (!exercise.takesPair) showOutcome(exercise, item, item);
  else if (first === null) state.picked = item;
  else if (first !== item) showOutcome(exercise, first, item);
  redraw();
}

// Pointer and keys.

/** @param {PointerEvent} event */
function onCanvasClick(event) {
  const spot = spotAt(event, [SPOT.item, SPOT.term]);
  const curve = spotAt(event, [SPOT.curve]);
  pointAt(spot);
  if (spot?.kind === SPOT.item) pickItem(spot.item);
  if (curve) {
    const share = (event.offsetX / pictureScale - curve.x) / curve.width;
    const lastStep = currentVariant().frames.at(-1).step;
    goToFrame(frameNear(share * lastStep));
  }
}

/** Up and Down go round the items, then the terms. @param {1 | -1} direction */
function pointAtNext(direction) {
  const items = new Set(spotsOfKind(SPOT.item).map((spot) => spot.item));
  const spots = [...[...items].map(spotOf), ...spotsOfKind(SPOT.term)];
  const place = spots.indexOf(state.pointed);
  let next;
  if (place >= 0) next = (place + direction + spots.length) % spots.length;
  else if (direction > 0) next = 0;
  else next = spots.length - 1;
  pointAt(spots[next] ?? null);
}

function letGo() {
  state.picked = null;
  pointAt(null);
}

const goToStart = () => goToFrame(0);
const goToEnd = () => goToFrame(Infinity);
const stepBack = () => goToFrame(state.frame - 1);
const stepForward = () => goToFrame(state.frame + 1);
const showEarlierScene = () => showScene(state.scene - 1);
const showLaterScene = () => showScene(state.scene + 1);

/** @param {HTMLElement} focused @returns {Record<string, () => void>} */
function keyActions(focused) {
  const actions = {
    ArrowRight: stepForward,
    PageDown: stepForward,
    ArrowLeft: stepBack,
    PageUp: stepBack,
    Home: goToStart,
    End: goToEnd,
    Escape: letGo,
    n: showLaterScene,
    p: showEarlierScene,
  };
  if (!focused.matches("button")) actions[" "] = togglePlay;
  // A tall page needs these two keys for scrolling.
  if (focused === canvas || currentLayout() === "wide") {
    actions.ArrowUp = () => pointAtNext(1);
    actions.ArrowDown = () => pointAtNext(-1);
  }
  if (pointedItem() !== null) actions.Enter = () => pickItem(pointedItem());
  return actions;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select")) return;
  const action = keyActions(event.target)[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

/** @param {string} id @param {() => void} action */
function connectButton(id, action) {
  element(id).onclick = (event) => {
    action();
    // After a click with the pointer, Space plays rather than press that button again.
    if (event.detail > 0) element(id).blur();
  };
}

connectButton("first", goToStart);
connectButton("back", stepBack);
connectButton("play", togglePlay);
connectButton("forward", stepForward);
connectButton("last", goToEnd);
connectButton("earlier", showEarlierScene);
connectButton("later", showLaterScene);
connectButton("another", showAnotherExercise);
element("scenes").onchange = (event) => showScene(event.target.selectedIndex);
element("slider").oninput = (event) => goToFrame(Number(event.target.value));
canvas.onpointermove = (event) => {
  if (event.pointerType !== "touch") pointAt(spotAt(event, [SPOT.item, SPOT.term]));
};
canvas.onpointerleave = (event) => {
  if (event.pointerType !== "touch") pointAt(null);
};
canvas.onclick = onCanvasClick;
darkness.onchange = fitCanvas;
addEventListener("keydown", onKey);
addEventListener("resize", fitCanvas);
addEventListener("hashchange", readAddress);
element("problem").hidden = true;
readAddress();
