const POINTS = DATA.points;
let current = DATA.start, pinned = false, chart, cursor;

const showsAll = () => DATA.log || byId("whole").checked;
const pairs = (list) => ({ x: list.map((p) => p.bias), y: list.map((p) => p.noise) });

function drawFront() {
  const [right, bottom, top] = DATA.view;
  chart = plot(byId("front"), [
    ...(DATA.floor && !showsAll() ? [{ ...DATA.floor, colour: INK, width: 0.8 }] : []),
    { ...pairs(DATA.line), colour: BLUE, width: 2.5 },
    { ...pairs(POINTS.filter((p) => p.chosen && !p.fails)), colour: ORANGE, dots: 5.5 },
    { ...pairs(POINTS.filter((p) => p.fails)), colour: GREY, dots: 5.5 },
    { ...pairs(DATA.classics), colour: INK, dots: 2.5 },
  ], {
    height: Math.min(380, 0.85 * byId("front").clientWidth), xLabel: "bias", yLabel: "noise",
    ...(showsAll() ? { log: true } : { x: [0, right], y: [bottom, top] }),
  });
  const taken = [];
  for (const classic of showsAll() ? [] : DATA.classics) {
    const x = chart.toX(classic.bias), y = chart.toY(classic.noise);
    const spot = [[x - 40, y + 19], [x + 9, y - 8]]
      .find(([a, b]) => taken.every(([c, d]) => Math.abs(a - c) > 32 || Math.abs(b - d) > 12));
    if (spot) add(chart.layer, "text", { x: spot[0], y: spot[1] }, classic.name), taken.push(spot);
  }
  cursor = add(chart.layer, "circle", { r: 9, fill: "none", stroke: INK, "stroke-width": 2 });
}

function select(index) {
  current = Math.max(0, Math.min(POINTS.length - 1, index));
  const point = POINTS[current];
  if (!showsAll() && point.noise > DATA.view[2]) {
    byId("whole").checked = true;
    drawFront();
  }
  cursor.setAttribute("cx", chart.toX(point.bias));
  cursor.setAttribute("cy", chart.toY(point.noise));
  byId("slider").value = current;
  byId("name").textContent = point.name + (point.chosen && point.chosen !== point.name ? ` (${point.chosen})` : "");
  byId("facts").replaceChildren();
  for (const [name, value] of point.facts) {
    add(byId("facts"), "dt", {}, name);
    add(byId("facts"), "dd", {}, value);
  }
  byId("command").textContent = point.command || "";
  byId("command").parentElement.hidden = !point.command;
  plot(byId("phi"), [{ x: DATA.unit, y: point.phi, colour: BLUE }], { y: [-0.05, 1.05] });
  plot(byId("kernel"), [{ x: DATA.bothSides, y: point.kernel, colour: BLUE }]);
  plot(byId("mask"), point.mask ? [{ ...point.mask, colour: BLUE, dots: point.mask.x.length > 60 ? 1.2 : 3 }] : []);
  plot(byId("effect"), [
    { ...DATA.samples, colour: GREY, dots: 2.2 },
    { ...DATA.signal, colour: ORANGE, width: 1 },
    ...(point.curve ? [{ x: DATA.signal.x, y: point.curve, colour: BLUE }] : []),
  ], { height: 240 });
}

function nearest(event) {
  const box = byId("front").getBoundingClientRect();
  const distances = POINTS.map((p) => !showsAll() && p.noise > DATA.view[2] ? Infinity
    : Math.hypot(box.left + chart.toX(p.bias) - event.clientX, box.top + chart.toY(p.noise) - event.clientY) - (p.chosen ? 4 : 0));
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
  if (step && !event.altKey && !event.metaKey) {
    event.preventDefault();
    select(current + step);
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
onWidth(() => {
  drawFront();
  select(current);
});
