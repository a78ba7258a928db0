const POINTS = DATA.points;
let current = DATA.start, pinned = false, chart, cursor;

const [ACROSS, UP, THIRD] = DATA.axes;
const RAMP = ["#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#e8d820"];
const limits = {};

const showsAll = () => DATA.log || byId("whole").checked;
const pairs = (list) => ({ x: list.map((p) => p[ACROSS.name]), y: list.map((p) => p[UP.name]) });
const isWithin = (point) => Object.entries(limits).every(([name, most]) => point[name] <= most);
const valuesOf = (axis) => POINTS.map((p) => p[axis.name]).sort((a, b) => a - b);
const brief = (value, axis) => Number(value.toPrecision(4)) + axis.unit;

// A surface has no line through it, so its points are dots in the colour of the third objective.
function dots() {
  const within = POINTS.filter(isWithin), beyond = { ...pairs(POINTS.filter((p) => !isWithin(p))), colour: "#dfe3e8", dots: 2 };
  if (!THIRD) return [beyond, { ...pairs(within), colour: BLUE, dots: 3 }];
  const scaled = (value) => (THIRD.log ? Math.log(value) : value), all = valuesOf(THIRD).map(scaled);
  const shade = (p) => Math.min(RAMP.length - 1, Math.floor((RAMP.length * (scaled(p[THIRD.name]) - all[0])) / (all.at(-1) - all[0] || 1)));
  return [beyond, ...RAMP.map((colour, i) => ({ ...pairs(within.filter((p) => shade(p) === i)), colour, dots: 3 }))];
}

function drawFront() {
  const [right, bottom, top] = DATA.view;
  chart = plot(byId("front"), [
    ...(DATA.floor && !showsAll() ? [{ ...DATA.floor, colour: INK, width: 0.8 }] : []),
    ...(DATA.curve ? [{ ...pairs(DATA.line), colour: BLUE, width: 2.5 }] : dots()),
    { ...pairs(POINTS.filter((p) => p.chosen && !p.fails)), colour: ORANGE, dots: 5 },
    { ...pairs([POINTS[DATA.start]].filter((p) => p.chosen && !p.fails)), colour: ORANGE, dots: 7 },
    { ...pairs(POINTS.filter((p) => p.fails)), colour: GREY, dots: 5 },
    { ...pairs(DATA.classics), colour: INK, dots: 2.5 },
  ], {
    height: Math.min(380, 0.85 * byId("front").clientWidth), xLabel: ACROSS.label, yLabel: UP.label,
    ...(showsAll() ? { logX: ACROSS.log, logY: UP.log } : { x: [0, right], y: [bottom, top] }),
  });
  const taken = [];
  for (const point of [...POINTS.filter((p) => p.chosen), ...(showsAll() ? [] : DATA.classics)]) {
    const text = point.chosen ?? point.name, width = 7 * text.length;
    const x = chart.toX(point[ACROSS.name]), y = chart.toY(point[UP.name]);
    const spot = [[x + 11, y - 9], [x - width - 9, y + 19], [x - width - 9, y - 9], [x + 11, y + 19]].find(([a, b]) =>
      a > chart.edges[0] && a + width < chart.edges[1] && b > 20 && b < chart.bottom - 3 && taken.every(([c, d, wide]) => a > c + wide || c > a + width || Math.abs(b - d) > 12));
    if (spot) add(chart.layer, "text", { x: spot[0], y: spot[1] }, text), taken.push([...spot, width]);
  }
  cursor = add(chart.layer, "circle", { r: 10, fill: "none", stroke: INK, "stroke-width": 2 });
}

// Each slider drops the points above a bound on one objective.
function addBound(axis) {
  const values = valuesOf(axis), row = add(byId("bounds"), "label", { class: "controls" });
  const text = add(row, "span", { class: "bound" }), slider = add(row, "input", { type: "range", id: `most-${axis.name}`, min: 0, max: values.length - 1, value: values.length - 1 });
  const describe = () => (text.textContent = `${axis.name} ≤ ${brief(values[slider.value], axis)}`);
  slider.addEventListener("input", () => {
    limits[axis.name] = values[slider.value];
    describe();
    drawFront();
    const within = POINTS.filter(isWithin);
    const best = within.reduce((one, other) => (other[UP.name] < one[UP.name] ? other : one), within[0]);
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
  ], { x: [0, response.highest], y: [response.lowest, 6], height: 260, xLabel: "frequency, in cycles per sample", yLabel: "gain, in dB" });
}

function select(index) {
  current = Math.max(0, Math.min(POINTS.length - 1, index));
  const point = POINTS[current];
  if (!showsAll() && point.noise > DATA.view[2]) {
    byId("whole").checked = true;
    drawFront();
  }
  cursor.setAttribute("cx", chart.toX(point[ACROSS.name]));
  cursor.setAttribute("cy", chart.toY(point[UP.name]));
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

function nearest(event) {
  const box = byId("front").getBoundingClientRect();
  const distances = POINTS.map((p) => !isWithin(p) || (!showsAll() && p.noise > DATA.view[2]) ? Infinity
    : Math.hypot(box.left + chart.toX(p[ACROSS.name]) - event.clientX, box.top + chart.toY(p[UP.name]) - event.clientY) - (p.chosen ? 4 : 0));
  return distances.indexOf(Math.min(...distances));
}

// A click holds its point, so that the pointer can leave for the command without changing it.
byId("front").addEventListener("pointermove", (event) => pinned || select(nearest(event)));
byId("front").addEventListener("pointerleave", () => (pinned = false));
byId("front").addEventListener("click", (event) => {
  pinned = true;
  select(nearest(event));
});
addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && !event.altKey && !event.metaKey && !event.target.id?.startsWith("most-")) {
    event.preventDefault();
    let next = current + step;
    while (POINTS[next] && !isWithin(POINTS[next])) next += step;
    select(POINTS[next] ? next : current);
  }
});
byId("slider").max = POINTS.length - 1;
byId("slider").addEventListener("input", (event) => select(Number(event.target.value)));
byId("whole").parentElement.hidden = DATA.log;
byId("whole").addEventListener("change", () => {
  drawFront();
  select(showsAll() ? current : Math.max(current, POINTS.findIndex((p) => p.noise <= DATA.view[2])));
});
for (const button of document.querySelectorAll("button[data-index]")) {
  button.addEventListener("click", () => {
    select(Number(button.dataset.index));
    byId("front").scrollIntoView({ block: "nearest" });
  });
}
if (!DATA.curve) DATA.axes.forEach(addBound);
byId("slider").hidden = !DATA.curve;
if (THIRD) byId("colours").textContent = `The front runs from dark at ${THIRD.name} ${brief(valuesOf(THIRD)[0], THIRD)} to light at ${brief(valuesOf(THIRD).at(-1), THIRD)}.`;
onWidth(() => {
  drawFront();
  select(current);
});
