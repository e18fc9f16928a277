// The frame that one can turn and pick in. Its model comes with the sketch, so it follows each recompute.
import { Drawing, along, figure } from "./frame_drawing.js";

const panel = document.getElementById("frame-viewer");
const sketch = document.getElementById("sketch");
const [canvas, show, set, member, names, facts, key] = ["canvas", "show", "set", "member", "names", "facts", "key"].map((name) =>
  document.getElementById(`frame-${name}`),
);
const camera = { turn: 0, tilt: 0, zoom: 1, shift: [0, 0], moved: false };
const AXIS_OF_DIAGRAM = [1, 1, 0, 1, 0, 1]; // The section's x or y.
let model = null;
let drawing = null;
let choices = new Map(); // By what is shown: the sets of loads that it can be shown for.
let chosen = null; // What the user last asked to see, which outlasts a model that lacks it.

const picked = () => model.bars.findIndex((bar) => bar.name === member.value);

function fill(select, titles, wanted = select.value) {
  select.replaceChildren(...titles.map((title) => new Option(title, title)));
  if (titles.includes(wanted)) select.value = wanted;
}

function describe(diagram, own) {
  const bar = picked();
  if (bar < 0) return "Drag to turn, and click a member to pick it. Shift-drag pans, and Ctrl with the wheel zooms.";
  const { name, ends } = model.bars[bar];
  const where = `${name}, from ${ends.map((node) => model.nodes[node].name).join(" to ")}`;
  if (!model.facts) return `${where}.`;
  const [section, ratio, governs] = model.facts[bar];
  const values = diagram ? own.lines.flatMap((line) => [...along(model, diagram, line, bar)]) : [];
  const range = diagram ? ` ${diagram.name}: ${figure(Math.min(...values))} to ${figure(Math.max(...values))} ${diagram.unit}.` : "";
  return `${where}: ${section}. Ratio ${ratio}. ${governs}.${range}`;
}

function draw() {
  if (!model || !canvas.clientWidth) return;
  const own = choices.get(show.value)[set.selectedIndex];
  const diagram = model.diagrams?.find((each) => each.name === show.value);
  drawing = new Drawing(canvas, model, camera);
  drawing.frame(!own, picked());
  if (diagram) drawing.diagram(diagram, own.lines, AXIS_OF_DIAGRAM[model.diagrams.indexOf(diagram)], picked());
  else if (own?.arrows) drawing.loads(own.arrows);
  else if (own) drawing.shape(own, model.facts ? null : "#b3261e");
  if (names.checked) drawing.names();
  else if (!own && model.facts) drawing.ratios(picked());
  drawing.writeLabels();
  key.hidden = Boolean(own);
  const text = `${diagram ? `In ${diagram.unit}. ` : ""}${describe(diagram, own)}`;
  if (facts.textContent !== text) facts.textContent = text;
}

function showSets() {
  const sets = choices.get(show.value);
  const titles = sets.map((each) => each.name);
  fill(set, titles, titles.includes(set.value) ? set.value : sets.find((each) => each.usual)?.name);
  set.parentElement.hidden = !sets.length;
  draw();
}

function look(turn, tilt, moved = true) {
  Object.assign(camera, { turn, tilt, zoom: 1, shift: [0, 0], moved });
}

function load() {
  const data = sketch.querySelector("[data-frame]")?.dataset.frame;
  // While the inputs are invalid the last model stays, faded, so that the page does not jump as one types.
  panel.classList.toggle("outdated", !data);
  if (!data) return;
  model = JSON.parse(data);
  panel.hidden = false;
  if (!camera.moved) look(...model.view, false);
  const offered = [
    ["Loads", model.loads],
    ...(model.diagrams ?? []).map((each) => [each.name, each.sets]),
    ["Deflected shape", model.shapes],
    [model.facts ? "Buckling mode" : "Mechanism", model.modes],
  ];
  choices = new Map([[model.facts ? "Ratios" : "Members", []], ...offered.filter(([, sets]) => sets?.length)]);
  fill(show, [...choices.keys()], choices.has("Mechanism") ? "Mechanism" : chosen);
  fill(member, ["", ...model.bars.map((bar) => bar.name)]);
  member.options[0].text = "None";
  key.replaceChildren(
    ...(model.key ?? []).map(([text, color]) => {
      const item = Object.assign(document.createElement("span"), { textContent: text });
      item.style.borderColor = color;
      return item;
    }),
  );
  showSets();
}

function move({ turn = 0, tilt = 0, zoom = 1, shift = [0, 0] }) {
  const zoomed = Math.min(Math.max(camera.zoom * zoom, 0.3), 60);
  camera.shift = camera.shift.map((each, axis) => (each * zoomed) / camera.zoom + shift[axis]);
  Object.assign(camera, { turn: camera.turn + turn, tilt: Math.min(Math.max(camera.tilt + tilt, -90), 90), zoom: zoomed, moved: true });
  draw();
}

let drag = null;
canvas.addEventListener("pointerdown", (event) => {
  drag = { x: event.clientX, y: event.clientY, distance: 0 };
  canvas.setPointerCapture(event.pointerId);
});
canvas.addEventListener("pointermove", (event) => {
  if (!drag) return;
  const [x, y] = [event.clientX - drag.x, event.clientY - drag.y];
  drag = { x: event.clientX, y: event.clientY, distance: drag.distance + Math.hypot(x, y) };
  if (drag.distance > 4) move(event.shiftKey ? { shift: [x, y] } : { turn: x / 2, tilt: y / 2 });
});
canvas.addEventListener("pointerup", (event) => {
  if (drag?.distance <= 4) member.selectedIndex = drawing.nearest([event.offsetX, event.offsetY]) + 1;
  drag = null;
  draw();
});
canvas.addEventListener("pointercancel", () => (drag = null));
canvas.addEventListener("wheel", (event) => {
  if (!event.ctrlKey) return; // The wheel alone scrolls the page.
  event.preventDefault();
  move({ zoom: event.deltaY < 0 ? 1.15 : 1 / 1.15 });
});
canvas.addEventListener("keydown", (event) => {
  const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  const zoom = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
  if (!(way || zoom) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  move(zoom ? { zoom } : event.shiftKey ? { shift: way.map((each) => 30 * each) } : { turn: 10 * way[0], tilt: 10 * way[1] });
});
panel.addEventListener("click", ({ target: { dataset } }) => {
  if (dataset.look) look(...dataset.look.split(" ").map(Number));
  if (dataset.look || dataset.zoom) move({ zoom: Number(dataset.zoom ?? 1) });
});
show.addEventListener("change", () => {
  chosen = show.value;
  showSets();
});
for (const control of [set, member, names]) control.addEventListener("change", draw);
new ResizeObserver(draw).observe(canvas);
new MutationObserver(load).observe(sketch, { childList: true });
load();
