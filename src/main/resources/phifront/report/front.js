const POINTS = DATA.points, OBJECTIVES = DATA.axes.filter((axis) => axis.objective);
const RAMP = ["#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#e8d820"];
const limits = new Map();
let [across, up] = DATA.axes, current = DATA.start, pinned = false, chart, cursor;
// The ranges that are shown, as logarithms on a log axis.
let view;

// The paper's own picture has linear axes, a line and the floor.
const isCurve = () => DATA.curve && across.name === "bias" && up.name === "noise";
const isLog = (axis) => axis.log && (DATA.log || !isCurve());
const scaled = (point, axis) => (isLog(axis) ? Math.log10(point[axis.name]) : point[axis.name]);
const isDrawn = (point) => [across, up].every((axis) => point[axis.name] !== null && Number.isFinite(scaled(point, axis)));
const isShown = (point) => isDrawn(point) && [across, up].every((axis, i) => scaled(point, axis) >= view[i][0] && scaled(point, axis) <= view[i][1]);
const pairs = (list) => ({ x: list.filter(isDrawn).map((p) => p[across.name]), y: list.filter(isDrawn).map((p) => p[up.name]) });
const isBetter = (one, other, axis) => (axis.more ? one > other : one < other);
const isWithin = (point) => [...limits].every(([axis, worst]) => !isBetter(worst, point[axis.name], axis));
const valuesOf = (axis) => POINTS.map((p) => p[axis.name]).sort((a, b) => a - b);
const brief = (value, axis) => Number(value.toPrecision(4)) + axis.unit;
const third = () => OBJECTIVES.find((axis) => axis !== across && axis !== up);

const around = (points) => [across, up].map((axis) => extent([points.filter(isDrawn).map((p) => scaled(p, axis))]));
const showAll = () => (view = around(POINTS));

function openView() {
  const [right, bottom, top] = DATA.view;
  if (isCurve() && !DATA.log) view = [[0, right], [bottom, top]];
  else view = around(POINTS.filter((p, i) => p.opens || i === DATA.start));
}

// A surface has no line through it, so its points are dots in the colour of the third objective.
function dots() {
  const within = POINTS.filter(isWithin), beyond = { ...pairs(POINTS.filter((p) => !isWithin(p))), colour: "#dfe3e8", dots: 2 }, axis = third();
  if (!axis) return [beyond, { ...pairs(within), colour: BLUE, dots: 3 }];
  // Each colour has as many points, so that a few far ones do not take all but one.
  const all = valuesOf(axis), shade = (p) => Math.floor((RAMP.length * all.indexOf(p[axis.name])) / all.length);
  return [beyond, ...RAMP.map((colour, i) => ({ ...pairs(within.filter((p) => shade(p) === i)), colour, dots: 3 }))];
}

function drawFront() {
  chart = plot(byId("front"), [
    ...(DATA.floor && isCurve() ? [{ ...DATA.floor, colour: INK, width: 0.8 }] : []),
    ...(isCurve() ? [{ ...pairs(DATA.line), colour: BLUE, width: 2.5 }] : dots()),
    { ...pairs(POINTS.filter((p) => p.chosen && !p.fails)), colour: ORANGE, dots: 5 },
    { ...pairs([POINTS[DATA.start]].filter((p) => p.chosen && !p.fails)), colour: ORANGE, dots: 7 },
    { ...pairs(POINTS.filter((p) => p.fails)), colour: GREY, dots: 5 },
    { ...pairs(DATA.classics), colour: INK, dots: 2.5 },
  ], {
    height: Math.min(380, 0.85 * byId("front").clientWidth), xLabel: across.label, yLabel: up.label,
    x: view[0], y: view[1], logX: isLog(across), logY: isLog(up),
  });
  const taken = [];
  for (const point of [...POINTS.filter((p) => p.chosen), ...DATA.classics].filter(isShown)) {
    const text = point.chosen ?? point.name, width = 7 * text.length;
    const x = chart.toX(point[across.name]), y = chart.toY(point[up.name]);
    const spot = [[x + 11, y - 9], [x - width - 9, y + 19], [x - width - 9, y - 9], [x + 11, y + 19]].find(([a, b]) =>
      a > chart.edges[0] && a + width < chart.edges[1] && b > 20 && b < chart.bottom - 3 && taken.every(([c, d, wide]) => a > c + wide || c > a + width || Math.abs(b - d) > 12));
    if (spot) add(chart.layer, "text", { x: spot[0], y: spot[1] }, text), taken.push([...spot, width]);
  }
  cursor = add(chart.layer, "circle", { r: 10, fill: "none", stroke: INK, "stroke-width": 2 });
  placeCursor();
  const axis = isCurve() ? undefined : third();
  byId("colours").textContent = axis ? `The front runs from dark at ${axis.name} ${brief(valuesOf(axis)[0], axis)} to light at ${brief(valuesOf(axis).at(-1), axis)}.` : "";
}

function placeCursor() {
  const point = POINTS[current];
  cursor.setAttribute("cx", isDrawn(point) ? chart.toX(point[across.name]) : -99);
  cursor.setAttribute("cy", isDrawn(point) ? chart.toY(point[up.name]) : -99);
}

// Where a pointer is, as shares of the two ranges.
function shares(event) {
  const box = byId("front").getBoundingClientRect();
  return [(event.clientX - box.left - chart.edges[0]) / (chart.edges[1] - chart.edges[0]), (chart.bottom - event.clientY + box.top) / (chart.bottom - chart.top)];
}

function zoom(factor, about) {
  const zoomed = view.map(([low, high], i) => [low + about[i] * (1 - factor) * (high - low), high - (1 - about[i]) * (1 - factor) * (high - low)]);
  const whole = around(POINTS);
  const size = (zoomed[0][1] - zoomed[0][0]) / (whole[0][1] - whole[0][0]);
  if (factor < 1 ? size > 1e-5 : size < 8) view = zoomed;
  drawFront();
}

function pan(by) {
  view = view.map(([low, high], i) => [low + by[i] * (high - low), high + by[i] * (high - low)]);
  drawFront();
}

// The buttons zoom about the weight that is selected.
function zoomToCurrent(factor) {
  const point = POINTS[current];
  zoom(factor, [across, up].map((axis, i) => (isShown(point) ? (scaled(point, axis) - view[i][0]) / (view[i][1] - view[i][0]) : 0.5)));
}

// Each slider drops the points beyond a bound on one objective.
function addBound(axis) {
  const values = axis.more ? valuesOf(axis).reverse() : valuesOf(axis), row = add(byId("bounds"), "label", { class: "controls" });
  const text = add(row, "span", { class: "bound" }), slider = add(row, "input", { type: "range", id: `most-${axis.name}`, min: 0, max: values.length - 1, value: values.length - 1 });
  const describe = () => (text.textContent = `${axis.name} ${axis.more ? "≥" : "≤"} ${brief(values[slider.value], axis)}`);
  slider.addEventListener("input", () => {
    limits.set(axis, values[slider.value]);
    describe();
    drawFront();
    const within = POINTS.filter(isWithin), free = axis === up ? across : up;
    const best = within.reduce((one, other) => (isBetter(other[free.name], one[free.name], free) ? other : one), within[0]);
    select(best && !isWithin(POINTS[current]) ? POINTS.indexOf(best) : current);
  });
  describe();
}

function drawResponse(response) {
  if (!response) return byId("response").replaceChildren();
  const x = response.own.map((_, i) => (response.highest * i) / (response.own.length - 1));
  plot(byId("response"), [
    ...(DATA.band ? [{ x: [DATA.band[0], Math.max(DATA.band[1], DATA.band[0] + response.highest / 200)], y: [6, 6], under: [response.lowest, response.lowest], colour: GREY }] : []),
    { x, y: response.savitzkyGolay, colour: ORANGE, width: 1 },
    { x, y: response.own, colour: BLUE },
  ], { x: [0, response.highest], y: [response.lowest, 6], height: 260, xLabel: DATA.frequency, yLabel: "gain, in dB" });
}

function drawProgress() {
  const colours = [BLUE, ORANGE, "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
  byId("families").replaceChildren();
  plot(byId("progress"), DATA.progress.flatMap(({ name, shares: [least, mean, most] }, i) => {
    const x = mean.map((_, g) => g + 1), colour = colours[i % colours.length];
    add(byId("families"), "b", { style: `color: ${colour}` }, `${name} `);
    return [{ x, y: most, under: least, colour }, { x, y: mean, colour }];
  }), { height: 220, logX: true, xLabel: "generation", yLabel: "hypervolume, %" });
}

function select(index) {
  current = Math.max(0, Math.min(POINTS.length - 1, index));
  const point = POINTS[current];
  if (isDrawn(point) && !isShown(point)) {
    showAll();
    drawFront();
  }
  placeCursor();
  byId("slider").value = current;
  byId("name").textContent = point.name + (point.chosen && point.chosen !== point.name ? ` (${point.chosen})` : "");
  byId("facts").replaceChildren();
  if (!isWithin(point)) add(byId("name"), "span", { class: "warning" }, " lies outside the bounds");
  for (const [name, value] of point.facts) {
    add(byId("facts"), "dt", {}, name);
    add(byId("facts"), "dd", {}, value);
  }
  byId("command").textContent = point.command || "";
  byId("command").parentElement.hidden = !point.command;
  const taps = point.fir?.join("\n") ?? "";
  byId("fir").textContent = taps;
  byId("save").href = `data:text/plain,${encodeURIComponent(taps + "\n")}`;
  byId("taps").hidden = !taps;
  plot(byId("phi"), [{ x: DATA.unit, y: point.phi, colour: BLUE }], { y: [-0.05, 1.05] });
  plot(byId("kernel"), [{ x: DATA.bothSides, y: point.kernel, colour: BLUE }]);
  plot(byId("mask"), point.mask ? [{ ...point.mask, colour: BLUE, dots: point.mask.x.length > 60 ? 1.2 : 3 }] : []);
  drawResponse(point.response);
  plot(byId("effect"), [
    { ...DATA.samples, colour: GREY, dots: 2.2 },
    { ...DATA.signal, colour: ORANGE, width: 1 },
    ...(point.curve ? [{ x: DATA.signal.x, y: point.curve, colour: BLUE }] : []),
  ], { height: 240 });
}

function selectNearest(event) {
  const box = byId("front").getBoundingClientRect();
  const distances = POINTS.map((p) => !isWithin(p) || !isShown(p) ? Infinity
    : Math.hypot(box.left + chart.toX(p[across.name]) - event.clientX, box.top + chart.toY(p[up.name]) - event.clientY) - (p.chosen ? 4 : 0));
  if (Math.min(...distances) < Infinity) select(distances.indexOf(Math.min(...distances)));
}

// A click holds its point, so that the pointer can leave for the command without changing it.
makeZoomable(byId("front"), shares, zoom, (from, to) => pan(from.map((share, i) => share - to[i])), (event) => {
  if (event.type === "pointerdown" || !pinned) selectNearest(event);
  pinned ||= event.type === "pointerdown";
});
byId("front").addEventListener("pointerleave", () => (pinned = false));
addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && !event.altKey && !event.metaKey && !event.target.matches?.("select, [id^=most-]")) {
    event.preventDefault();
    let next = current + step;
    while (POINTS[next] && !isWithin(POINTS[next])) next += step;
    select(POINTS[next] ? next : current);
  }
});
byId("slider").max = POINTS.length - 1;
byId("slider").addEventListener("input", (event) => select(Number(event.target.value)));
byId("in").addEventListener("click", () => zoomToCurrent(0.5));
byId("out").addEventListener("click", () => zoomToCurrent(2));
byId("whole").addEventListener("click", () => {
  showAll();
  drawFront();
});
for (const [id, start] of [["across", 0], ["up", 1]]) {
  DATA.axes.forEach((axis) => add(byId(id), "option", {}, axis.name));
  byId(id).selectedIndex = start;
  byId(id).addEventListener("change", () => {
    [across, up] = ["across", "up"].map((one) => DATA.axes[byId(one).selectedIndex]);
    openView();
    drawFront();
  });
}
for (const button of document.querySelectorAll("button[data-index]")) {
  button.addEventListener("click", () => {
    select(Number(button.dataset.index));
    byId("front").scrollIntoView({ block: "nearest" });
  });
}
if (!DATA.curve && OBJECTIVES.length > 1) OBJECTIVES.forEach(addBound);
byId("slider").hidden = !DATA.curve;
openView();
onWidth(() => {
  drawProgress();
  drawFront();
  select(current);
});
