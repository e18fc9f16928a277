// Draws a frame on a canvas. The model is that of checks/sketches/frame_view.py.
const INK = "#1c2530", FAINT = "#566270", PALE = "#aab5c2", LOAD = "#b3261e", ACCENT = "#1a5a96";
const MOST_LABELS = 60;

const add = (a, b, times = 1) => a.map((each, axis) => each + b[axis] * times);
const between = (a, b, t) => a.map((each, axis) => each + (b[axis] - each) * t);
const greatest = (values) => values.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 6 }).replace("-", "−");

export function unpacked(packed) {
  packed.values ??= Float32Array.from(
    new Int16Array(Uint8Array.from(atob(packed.bytes), (letter) => letter.charCodeAt(0)).buffer),
    (each) => each * packed.step,
  );
  return packed.values;
}

// One bar's values in one line of a diagram.
export function along(model, diagram, line, bar) {
  const start = line * model.first.at(-1);
  return unpacked(diagram).subarray(start + model.first[bar], start + model.first[bar + 1]);
}

export class Drawing {
  constructor(canvas, model, camera) {
    const [width, height, ratio] = [canvas.clientWidth, canvas.clientHeight, devicePixelRatio];
    Object.assign(canvas, { width: width * ratio, height: height * ratio });
    this.model = model;
    this.height = height;
    this.pen = canvas.getContext("2d");
    this.pen.scale(ratio, ratio);
    Object.assign(this.pen, { font: "12px system-ui, sans-serif", lineJoin: "round", lineCap: "round", textBaseline: "middle" });
    const [turn, tilt] = [camera.turn, camera.tilt].map((degrees) => (degrees * Math.PI) / 180);
    const [c, s] = [Math.cos(turn), Math.sin(turn)];
    this.flat = ([x, y, z]) => [c * x - s * y, -((s * x + c * y) * Math.sin(tilt) + z * Math.cos(tilt))];
    const bounds = (points, axis) => points.reduce(([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])], [Infinity, -Infinity]);
    const points = model.nodes.map((node) => node.at);
    this.size = greatest([0, 1, 2].map((axis) => bounds(points, axis)).map(([low, high]) => high - low)) || 1;
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => bounds(points.map(this.flat), axis));
    const margin = this.size * 0.22;
    this.scale = camera.zoom * Math.min((width - 30) / (right - left + margin), (height - 30) / (bottom - top + margin));
    const middle = add([width / 2, height / 2], camera.shift);
    this.project = (point) => add(middle, add(this.flat(point), [left + right, top + bottom], -0.5), this.scale);
    this.at = points.map(this.project);
    this.reach = Math.min(0.1 * this.size, 45 / this.scale); // Of the greatest arrow or diagram.
    this.labels = [];
  }

  point(bar, t) {
    return between(...this.model.bars[bar].ends.map((node) => this.model.nodes[node].at), t);
  }

  line(points, color, width = 1, fill = null) {
    const { pen } = this;
    pen.beginPath();
    for (const point of points) pen.lineTo(...point);
    Object.assign(pen, { strokeStyle: color, lineWidth: width, fillStyle: fill ?? color });
    if (fill) pen.fill();
    pen.stroke();
  }

  dot(at, radius, fill, color = INK) {
    this.pen.beginPath();
    this.pen.arc(...at, radius, 0, 2 * Math.PI);
    Object.assign(this.pen, { fillStyle: fill, strokeStyle: color, lineWidth: 1 }).fill();
    this.pen.stroke();
  }

  arrow(tail, tip, color, heads = 1) {
    const angle = Math.atan2(tail[1] - tip[1], tail[0] - tip[0]);
    this.line([tail, tip], color);
    for (let head = 0; head < heads && Math.hypot(...add(tail, tip, -1)) > 6; head += 1) {
      const point = add(tip, [Math.cos(angle), Math.sin(angle)], 6 * head);
      this.line([point, ...[0.4, -0.4].map((side) => add(point, [Math.cos(angle + side), Math.sin(angle + side)], 6)), point], color, 1, color);
    }
  }

  // Labels are written last, in order, and one that would cover another is left out.
  label(at, text, color = INK) {
    this.labels.push([at, text, color]);
  }

  writeLabels() {
    const placed = [];
    for (const [[x, y], text, color] of this.labels) {
      const width = this.pen.measureText(text).width;
      if (placed.length >= 4 * MOST_LABELS) break;
      if (placed.some(([u, v, w]) => x < u + w + 3 && u < x + width + 3 && Math.abs(y - v) < 13)) continue;
      placed.push([x, y, width]);
      Object.assign(this.pen, { strokeStyle: "#fff", lineWidth: 3, fillStyle: color });
      this.pen.strokeText(text, x + 5, y - 8);
      this.pen.fillText(text, x + 5, y - 8);
    }
  }

  frame(colored, picked) {
    const { model, at } = this;
    if (picked >= 0) this.line(model.bars[picked].ends.map((node) => at[node]), "#ffd84d", 10);
    for (const bar of model.bars) {
      const ends = bar.ends.map((node) => at[node]);
      this.line(ends, colored ? bar.color : PALE, bar.tie ? 1.2 : colored ? 3.2 : 2);
      const length = Math.hypot(...add(ends[0], ends[1], -1));
      for (const end of [0, 1]) {
        if (bar.pinned[end] && !bar.tie && length > 30) this.dot(between(ends[end], ends[1 - end], 9 / length), 2.6, "#fff");
      }
    }
    model.nodes.forEach(({ support }, node) => {
      const corners = { fixed: [[-6, 0], [6, 0], [6, 5], [-6, 5], [-6, 0]], held: [[0, 0], [-6, 9], [6, 9], [0, 0]] }[support];
      if (corners) this.line(corners.map((corner) => add(at[node], corner)), INK, 1, support === "fixed" ? INK : PALE);
    });
    for (const node of model.marked ?? []) {
      this.dot(at[node], 4, LOAD, LOAD);
      this.label(at[node], model.nodes[node].name, LOAD);
    }
    [..."xyz"].forEach((name, axis) => {
      const [origin, way] = [[34, this.height - 30], this.flat([0, 1, 2].map((each) => Number(each === axis)))];
      if (Math.hypot(...way) < 0.2) return;
      this.arrow(origin, add(origin, way, 22), FAINT);
      this.label(add(add(origin, way, 30), [-8, 8]), name, FAINT);
    });
  }

  names() {
    this.model.nodes.forEach((node, number) => this.label(this.at[number], node.name));
    this.model.bars.forEach((bar, number) => this.label(this.project(this.point(number, 0.4)), bar.name, ACCENT));
  }

  ratios(picked) {
    const { facts } = this.model;
    const order = [...facts.keys()].sort((a, b) => (b === picked) - (a === picked) || parseFloat(facts[b][1]) - parseFloat(facts[a][1]));
    for (const bar of order.slice(0, MOST_LABELS)) this.label(this.project(this.point(bar, 0.5)), facts[bar][1]);
  }

  loads(arrows) {
    const most = [1, 2].map((count) => greatest(arrows.filter((each) => each.sizes.length === count && !each.turns).flatMap((each) => each.sizes)));
    for (const { node, bar, t, way, sizes, text, turns } of arrows) {
      const place = (share) => (node === undefined ? this.point(bar, t[0] + (t.at(-1) - t[0]) * share) : this.model.nodes[node].at);
      const span = Math.hypot(...add(this.project(place(0)), this.project(place(1)), -1));
      const steps = sizes.length > 1 ? Math.max(1, Math.round(span / 18)) : 0;
      const tails = Array.from({ length: steps + 1 }, (_, step) => {
        const share = steps && step / steps;
        const size = sizes[0] + (sizes.at(-1) - sizes[0]) * share;
        const length = steps ? (0.7 * size) / most[1] : Math.sign(size) * (turns ? 1 : 0.5 + (0.6 * Math.abs(size)) / most[0]);
        const tail = this.project(add(place(share), way, -this.reach * length));
        this.arrow(tail, this.project(place(share)), LOAD, turns ? 2 : 1);
        return tail;
      });
      this.line(tails, LOAD);
      this.label(tails[steps >> 1], text, LOAD);
    }
  }

  // A moment is drawn on the side that it compresses, and each other force toward the section's + side.
  diagram(diagram, lines, axis, picked) {
    const { model } = this;
    const [t, axes] = [unpacked(model.t), unpacked(model.axes)];
    const drawn = lines.flatMap((line) => model.bars.map((_, bar) => ({ bar, values: along(model, diagram, line, bar) })));
    const most = greatest(drawn.map(({ values }) => greatest(values))) || 1;
    const peaks = drawn.map(({ bar, values }) => {
      const way = [...axes.subarray(6 * bar + 3 * axis, 6 * bar + 3 * axis + 3)];
      const points = [...values].map((value, at) => this.project(add(this.point(bar, t[model.first[bar] + at]), way, (this.reach * value) / most)));
      const [start, end] = model.bars[bar].ends.map((node) => this.at[node]);
      this.line([start, ...points, end], ACCENT, bar === picked ? 2 : 1, "#1a5a9622");
      const at = values.findIndex((value) => Math.abs(value) === greatest(values));
      return { bar, point: points[at], value: values[at] };
    });
    peaks.sort((a, b) => (b.bar === picked) - (a.bar === picked) || Math.abs(b.value) - Math.abs(a.value));
    for (const { bar, point, value } of peaks.slice(0, MOST_LABELS)) {
      if (Math.abs(value) > (bar === picked ? 1e-3 : 0.1) * most) this.label(point, figure(value), ACCENT);
    }
  }

  shape(shape, color) {
    const { model } = this;
    const [t, moved] = [unpacked(model.t), unpacked(shape)];
    const enlarged = this.reach / (greatest(moved) || 1);
    let farthest = { size: 0 };
    model.bars.forEach((_, bar) => {
      const points = [];
      for (let station = model.first[bar]; station < model.first[bar + 1]; station += 1) {
        const way = [...moved.subarray(3 * station, 3 * station + 3)];
        points.push(this.project(add(this.point(bar, t[station]), way, enlarged)));
        if (Math.hypot(...way) > farthest.size) farthest = { size: Math.hypot(...way), point: points.at(-1) };
      }
      this.line(points, color ?? ACCENT, 2);
    });
    if (shape.unit && farthest.point) this.label(farthest.point, `${figure(farthest.size)} ${shape.unit}`, ACCENT);
  }

  // The member nearest to a point of the canvas, or -1 if none is near.
  nearest(point) {
    let best = { bar: -1, distance: 14 };
    this.model.bars.forEach(({ ends }, bar) => {
      const [a, b] = ends.map((node) => this.at[node]);
      const [chord, offset] = [add(b, a, -1), add(point, a, -1)];
      const t = (chord[0] * offset[0] + chord[1] * offset[1]) / (chord[0] ** 2 + chord[1] ** 2 || 1);
      const distance = Math.hypot(...add(point, between(a, b, Math.min(Math.max(t, 0), 1)), -1));
      if (distance < best.distance) best = { bar, distance };
    });
    return best.bar;
  }
}
