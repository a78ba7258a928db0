const HINT = "Point at the chart for its values. Scroll or pinch to zoom, and drag to pan.";
const LOG = DATA.scale === "log", DATED = DATA.scale !== "linear" && !LOG && DATA.scale;
let series, column, whole, view, chart, cursor, pending;

// Reads what Packed.java wrote, once.
function unpack(packed) {
  if (!packed.values) {
    const bytes = Uint8Array.from(atob(packed.shorts ?? packed.ints ?? ""), (letter) => letter.charCodeAt(0));
    const codes = packed.shorts ? new Uint16Array(bytes.buffer) : packed.ints ? new Int32Array(bytes.buffer) : null;
    packed.values = new Float64Array(packed.count ?? codes.length)
      .map((_, i) => (packed.shorts && codes[i] === 0xffff ? Number.NaN : packed.low + packed.step * (codes ? codes[i] : i)));
  }
  return packed.values;
}

const stop = () => DATA.stops[byId("slider").value];
const isChosen = () => stop().other === undefined;

// The positions and values of the fit that the slider points at.
const curve = (one) => (isChosen() ? [series.fine, one.fit] : [series.coarse, one.others[stop().other]]).map(unpack);

function band(line, halfWidths, least = -Infinity) {
  const widths = line.x.map((x) => Math.max(0, valueAt(unpack(series.coarse), unpack(halfWidths), x)) || 0);
  return { x: line.x, starts: line.starts, y: line.y.map((y, i) => y + widths[i]), under: line.y.map((y, i) => Math.max(least, y - widths[i])), colour: BLUE };
}

const cloud = (points) => ({ ...points, colour: points.dense ? "#c4c4c4" : GREY, dots: points.dense ? 0 : points.x.length > 400 ? 1.2 : 2.2 });

function residuals() {
  if (column.residualsOf !== stop()) {
    const x = unpack(series.x), [along, fit] = curve(column);
    column.residuals = unpack(column.samples).map((y, i) => y - valueAt(along, fit, x[i]));
    column.residualsOf = stop();
  }
  return column.residuals;
}

function drawPanels() {
  const axes = { xLabel: DATA.position, dated: DATED, powersX: LOG, x: view, left: 78 };
  const samples = visible(unpack(series.x), unpack(column.samples), view), line = visible(...curve(column), view);
  const layers = [cloud(samples), ...(isChosen() ? [band(line, column.band, DATA.counts ? 0 : -Infinity)] : []), { ...line, colour: BLUE, width: 1.6 }];
  const [low, high] = extent(layers.map((layer) => layer.y.concat(layer.under || [])));
  const margin = 0.02 * (high - low);
  const outliers = { x: column.outliers.x, y: column.outliers.y.map((y) => Math.max(low + margin, Math.min(high - margin, y))) };
  chart = plot(byId("fit"), [...layers, { ...outliers, colour: ORANGE, dots: 3 }],
    { ...axes, y: [low, high], powersY: column.log, yLabel: column.name, height: Math.min(400, 0.8 * byId("fit").clientWidth) });
  cursor = add(chart.layer, "circle", { r: 5, fill: "none", stroke: INK, "stroke-width": 1.5, visibility: "hidden" });
  column.derivatives.forEach((derivative, i) => {
    const own = visible(unpack(series.coarse), unpack(derivative.fit), view);
    const box = byId("derivatives").children[i] ?? add(byId("derivatives"), "div");
    plot(box, [band(own, derivative.band), { ...own, colour: BLUE, width: 1.6 }], { ...axes, yLabel: derivative.name, height: 240 });
  });
  plot(byId("residuals"), [cloud(visible(unpack(series.x), residuals(), view)), { x: view, y: [0, 0], colour: BLUE, width: 1 }],
    { ...axes, yLabel: (column.log ? "log10 of " : "") + column.name, height: 220 });
}

function drawOutline() {
  if (!series.outline) return byId("outline").replaceChildren();
  const pair = (arrays) => {
    const stride = Math.ceil(arrays[0].length / 4000);
    const kept = [...arrays[0].keys()].filter((i) => i % stride === 0 && !Number.isNaN(arrays[0][i] + arrays[1][i]));
    return { x: kept.map((i) => arrays[0][i]), y: kept.map((i) => arrays[1][i]) };
  };
  const plane = series.columns.slice(0, 2), path = pair(plane.map((one) => curve(one)[1]));
  if (series.closed) for (const list of [path.x, path.y]) list.push(list[0]);
  plot(byId("outline"), [{ ...pair(plane.map((one) => unpack(one.samples))), colour: GREY, dots: 2 }, { ...path, colour: BLUE }],
    { equal: true, height: Math.min(460, byId("outline").clientWidth), powersX: plane[0].log, powersY: plane[1].log, xLabel: plane[0].name, yLabel: plane[1].name });
}

function draw() {
  byId("noise").textContent = column.noise;
  byId("thinned").hidden = DATA.all && !series.thinned;
  byId("stop").textContent = stop().name;
  byId("command").textContent = stop().command;
  byId("readout").textContent = HINT;
  drawPanels();
  drawOutline();
  plot(byId("tradeoff"), [
    { ...DATA.front, colour: BLUE },
    { x: [stop().approximation], y: [stop().noise], colour: ORANGE, dots: 6 },
    { ...DATA.classics, colour: INK, dots: 2.2 },
  ], {
    x: [-0.03, 1].map((share) => share * Math.max(DATA.window[0], 1.1 * stop().approximation)), y: [0, Math.max(DATA.window[1], 1.1 * stop().noise)],
    height: 300, xLabel: "approximation error", yLabel: "noise left",
  });
}

function show(start, length) {
  const all = whole[1] - whole[0], width = Math.min(all, length);
  const first = Math.max(whole[0], Math.min(whole[1] - width, start));
  view = [first, first + width];
  cancelAnimationFrame(pending);
  pending = requestAnimationFrame(drawPanels);
}

function zoom(factor, about = (view[0] + view[1]) / 2) {
  const narrowest = (4 * (whole[1] - whole[0])) / Math.max(8, unpack(series.x).length);
  const own = Math.max(factor, narrowest / (view[1] - view[0]));
  show(about + own * (view[0] - about), own * (view[1] - view[0]));
}

const pan = (shift) => show(view[0] + shift, view[1] - view[0]);

function positionAt(clientX) {
  const [left, right] = chart.edges;
  return view[0] + ((clientX - byId("fit").getBoundingClientRect().left - left) / (right - left)) * (view[1] - view[0]);
}

function hover(position) {
  const x = unpack(series.x), after = indexOf(x, position);
  const i = after > 0 && Math.abs(x[after - 1] - position) < Math.abs(x[after] - position) ? after - 1 : after;
  // No more digits than the page holds.
  const text = (value, step) => String(Number(value.toFixed(Math.max(0, Math.min(100, Math.floor(-Math.log10(Math.abs(step))))))));
  const fit = valueAt(...curve(column), x[i]), sample = unpack(column.samples)[i];
  const outlier = column.outliers.x.findIndex((own) => Math.abs(own - x[i]) < (1e-3 * (whole[1] - whole[0])) / x.length);
  const step = Math.max(column.fit.step === 1 ? 0 : column.fit.step, 1e-7 * Math.abs(fit)) || 1;
  const stamp = () => new Date(Math.round(1000 * x[i])).toISOString().slice({ clock: 11, days: 5 }[DATED] ?? 0).replace(/(T00:00:00)?\.000Z|Z/, "").replace("T", " ");
  const coarse = (packed) => valueAt(unpack(series.coarse), unpack(packed), x[i]);
  const power = (logarithm) => Number((10 ** logarithm).toPrecision(4));
  const shown = (value, own) => (column.log ? power(value) : text(value, own));
  const width = column.log ? `×/÷ ${power(coarse(column.band))}` : `± ${Number(coarse(column.band).toPrecision(2))}`;
  byId("readout").textContent = [
    `${DATA.position} ${DATED ? stamp() : LOG ? power(x[i]) : text(x[i], (1e-3 * (whole[1] - whole[0])) / x.length)}`,
    outlier >= 0 ? `outlier ${shown(column.outliers.y[outlier], 1e-9)}` : Number.isNaN(sample) ? "no sample" : `sample ${shown(sample, column.samples.step)}`,
    Number.isNaN(fit) ? "no fit" : `fit ${shown(fit, step)}` + (isChosen() ? ` ${width}` : ""),
    ...column.derivatives.map((one) => `${one.name} ${Number(coarse(one.fit).toPrecision(4))}`),
  ].join(" · ");
  for (const [name, value] of Object.entries({ cx: chart.toX(x[i]), cy: chart.toY(fit) || 0, visibility: Number.isNaN(fit) ? "hidden" : "visible" })) cursor.setAttribute(name, value);
}

function chooseSeries() {
  series = DATA.series[byId("series").selectedIndex];
  const name = column?.name, x = unpack(series.x);
  byId("column").replaceChildren();
  for (const one of series.columns) add(byId("column"), "option", {}, one.name);
  byId("column").selectedIndex = Math.max(0, series.columns.findIndex((one) => one.name === name));
  byId("column").parentElement.hidden = series.columns.length === 1;
  column = series.columns[byId("column").selectedIndex];
  view = whole = extent([[x[0], x[x.length - 1]]]);
}

for (const one of DATA.series) add(byId("series"), "option", {}, one.title);
byId("series").parentElement.hidden = DATA.series.length === 1;
byId("series").addEventListener("change", () => (chooseSeries(), draw()));
byId("column").addEventListener("change", () => ((column = series.columns[byId("column").selectedIndex]), draw()));
Object.assign(byId("slider"), { max: DATA.stops.length - 1, value: DATA.start });
byId("slider").parentElement.hidden = DATA.stops.length === 1;
byId("slider").addEventListener("input", draw);
byId("in").addEventListener("click", () => zoom(0.4));
byId("out").addEventListener("click", () => zoom(2.5));
byId("reset").addEventListener("click", () => show(whole[0], Infinity));
byId("fit").addEventListener("keydown", (event) => {
  const fifth = (view[1] - view[0]) / 5;
  const action = { ArrowLeft: () => pan(-fifth), ArrowRight: () => pan(fifth), "+": () => zoom(0.5), "-": () => zoom(2) }[event.key];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) event.preventDefault(), action();
});
for (const box of document.querySelectorAll(".zoomable")) {
  makeZoomable(box, (event) => positionAt(event.clientX), zoom, (from, to) => pan(from - to), (event) => hover(positionAt(event.clientX)));
}
chooseSeries();
onWidth(draw);
