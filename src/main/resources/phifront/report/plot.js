"use strict";
// Draws the numbers that the page was given. Text only ever goes in through textContent.
const DATA = JSON.parse(document.getElementById("data").textContent);
const BLUE = "#0072b2", ORANGE = "#d55e00", INK = "#1d2329", GREY = "#8c8c8c";
const byId = (id) => document.getElementById(id);

function add(parent, tag, attributes = {}, text = "") {
  const inSvg = tag === "svg" || parent instanceof SVGElement;
  const node = inSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

function extent(lists, log) {
  const values = lists.flat().map((v) => (log ? Math.log10(v) : v));
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const margin = (high - low || Math.abs(high) || 1) * 0.05;
  return values.length ? [low - margin, high + margin] : [0, 1];
}

function roundTicks(low, high, count) {
  const power = 10 ** Math.floor(Math.log10((high - low) / count));
  const step = power * [1, 2, 5, 10].find((m) => m * power * count >= (high - low) * 0.999);
  const first = Math.ceil(low / step);
  const found = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  // One tick alone gives no scale.
  return found.length < 2 && count < 8 ? roundTicks(low, high, 2 * count) : found;
}

// Pairs of a coordinate and its label.
function ticks([low, high], count, log, dated) {
  const number = (v) => String(Number(v.toPrecision(12)));
  if (log && high - low >= 2) return roundTicks(low, high, Math.min(count, high - low)).map((v) => [v, number(10 ** v)]);
  if (log && high - low >= 0.8) {
    const decades = [0, 1, 2].map((i) => 10 ** (Math.floor(low) + i));
    return decades.flatMap((d) => (count > 5 ? [d, 2 * d, 5 * d] : [d, 3 * d])).map((v) => [Math.log10(v), number(v)]).filter(([v]) => v >= low && v <= high);
  }
  if (log) return roundTicks(10 ** low, 10 ** high, count).map((v) => [Math.log10(v), number(v)]);
  if (!dated) return roundTicks(low, high, count).map((v) => [v, number(v)]);
  const day = 86400, year = 365.2425 * day, span = high - low;
  if (span > count * year) {
    return roundTicks(1970 + low / year, 1970 + high / year, count).map((y) => [(y - 1970) * year, number(y)]);
  }
  const unit = span > count * day ? day : span > count * 3600 ? 3600 : span > count * 60 ? 60 : 1;
  const part = unit === day && dated !== "clock" ? [dated === "days" ? 5 : 0, 10] : [span > day && dated !== "clock" ? 5 : 11, unit === 1 ? 19 : 16];
  return roundTicks(low / unit, high / unit, count * 0.7)
    .map((v) => [v * unit, new Date(v * unit * 1000).toISOString().slice(...part).replace("T", " ")]);
}

// A series is {x, y, colour} with dots (a radius), a line's width, or under (the lower edge of a band).
// A log axis takes values with logX or logY, and their logarithms with powersX or powersY.
function plot(box, series, options = {}) {
  box.replaceChildren();
  const width = box.clientWidth, height = options.height || 190;
  let xs = options.x || extent(series.map((s) => s.x), options.logX);
  let ys = options.y || extent(series.map((s) => s.y.concat(s.under || [])), options.logY);
  const longest = Math.max(4, ...ticks(ys, height / 45, options.logY || options.powersY).map((tick) => tick[1].length));
  const left = Math.max(width > 500 ? options.left || 0 : 0, 8 + 7.6 * longest + (options.yLabel ? 16 : 0)), right = width - 14;
  const top = 8, bottom = height - (options.xLabel ? 40 : 22);
  if (options.equal) {
    const unit = Math.max((xs[1] - xs[0]) / (right - left), (ys[1] - ys[0]) / (bottom - top));
    const about = (range, size) => [-1, 1].map((side) => (range[0] + range[1] + side * unit * size) / 2);
    [xs, ys] = [about(xs, right - left), about(ys, bottom - top)];
  }
  const atX = (v) => left + ((v - xs[0]) / (xs[1] - xs[0])) * (right - left);
  const atY = (v) => bottom - ((v - ys[0]) / (ys[1] - ys[0])) * (bottom - top);
  const toX = (v) => atX(options.logX ? Math.log10(v) : v), toY = (v) => atY(options.logY ? Math.log10(v) : v);
  const svg = add(box, "svg", { viewBox: `0 0 ${width} ${height}`, height, role: "img" });
  for (const [v, label] of ticks(xs, Math.max(3, (right - left) / 75), options.logX || options.powersX, options.dated)) {
    add(svg, "path", { d: `M${atX(v)} ${top}V${bottom}`, stroke: "#ececec" });
    add(svg, "text", { x: atX(v), y: bottom + 16, "text-anchor": "middle" }, label);
  }
  for (const [v, label] of ticks(ys, height / 45, options.logY || options.powersY)) {
    add(svg, "path", { d: `M${left} ${atY(v)}H${right}`, stroke: "#ececec" });
    add(svg, "text", { x: left - 5, y: atY(v) + 4, "text-anchor": "end" }, label);
  }
  add(svg, "path", { d: `M${left} ${top}H${right}V${bottom}H${left}Z`, stroke: GREY, fill: "none" });
  add(svg, "text", { x: (left + right) / 2, y: height - 5, "text-anchor": "middle" }, options.xLabel || "");
  add(svg, "text", { transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, options.yLabel || "");
  const frame = { x: left, y: top, width: right - left, height: bottom - top };
  const inner = add(svg, "svg", { ...frame, viewBox: Object.values(frame).join(" ") });
  const points = (x, y) => x.map((v, i) => `${toX(v).toFixed(1)} ${toY(y[i]).toFixed(1)}`);
  for (const s of series.filter((one) => one.x.length)) {
    const along = points(s.x, s.y), pen = { fill: "none", stroke: s.colour, "stroke-linecap": "round", "stroke-linejoin": "round" };
    const runs = (list) => (s.starts ?? [0]).map((first, k, all) => list.slice(first, all[k + 1]));
    const path = (lists) => lists.map((list) => "M" + list.join("L")).join("");
    if (s.under) {
      const back = runs(points(s.x, s.under));
      add(inner, "path", { d: path(runs(along).map((run, k) => run.concat(back[k].reverse()))), fill: s.colour, opacity: 0.25 });
    } else if (s.dots) add(inner, "path", { ...pen, d: along.map((p) => `M${p}h0`).join(""), "stroke-width": 2 * s.dots });
    else add(inner, "path", { ...pen, d: path(runs(along)), "stroke-width": s.width || 2 });
  }
  return { layer: inner, toX, toY, edges: [left, right], top, bottom };
}

for (const button of document.querySelectorAll(".command button")) {
  button.addEventListener("click", async () => {
    const code = button.previousElementSibling;
    getSelection().selectAllChildren(code);
    // Where a page opened from disk may not use the clipboard, the command stays selected.
    const copied = await navigator.clipboard?.writeText(code.textContent).then(() => true, () => false);
    button.dataset.label ??= button.textContent;
    button.textContent = copied ? "Copied" : "Selected";
    setTimeout(() => (button.textContent = button.dataset.label), 1500);
  });
}

// Phones also fire resize when their toolbar slides away, which needs no redraw.
function onWidth(draw) {
  let known = innerWidth;
  addEventListener("resize", () => known !== (known = innerWidth) && draw());
  draw();
}
