// Shows the part of long arrays that lies in a window, and lets the reader move that window.

// The first index whose position is not below a value. Positions may ascend or descend.
function indexOf(x, value) {
  const sign = x[x.length - 1] < x[0] ? -1 : 1;
  let low = 0, high = x.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sign * x[middle] < sign * value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function valueAt(x, y, position) {
  const i = Math.max(1, indexOf(x, position));
  return y[i - 1] + ((y[i] - y[i - 1]) * (position - x[i - 1])) / (x[i] - x[i - 1] || 1);
}

// The points in the window. Of many, each stretch keeps its lowest, its highest and one more, so no peak is lost.
// A curve starts anew after each missing value.
function visible(x, y, view, stretches = 900) {
  const ends = view.map((end) => indexOf(x, end));
  const first = Math.max(0, Math.min(...ends) - 1), last = Math.min(x.length - 1, Math.max(...ends) + 1);
  const size = last - first > 4 * stretches ? Math.ceil((last - first) / stretches) : 1;
  const kept = [];
  for (let start = first; start <= last; start += size) {
    let low = start, high = start;
    for (let i = start; i < start + size && i <= last; i++) {
      if (y[i] < y[low] || Number.isNaN(y[low])) low = i;
      if (y[i] > y[high] || Number.isNaN(y[high])) high = i;
    }
    kept.push(...[...new Set([start, low, high])].filter((i) => !Number.isNaN(y[i])).sort((a, b) => a - b));
  }
  return { x: kept.map((i) => x[i]), y: kept.map((i) => y[i]), dense: size > 1, starts: [...kept.keys()].filter((k) => k === 0 || Number.isNaN(y[kept[k] - 1])) };
}

// The wheel and a pinch zoom, and a drag pans from one place to another. placeOf turns a pointer's event into a place.
function makeZoomable(box, placeOf, zoom, pan, hover) {
  const fingers = new Map();
  const apart = (one, other) => Math.max(10, Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY));
  box.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(Math.max(-0.7, Math.min(0.7, event.deltaY / (event.deltaMode ? 12 : 400)))), placeOf(event));
  }, { passive: false });
  box.addEventListener("pointerdown", (event) => {
    box.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, event);
    hover(event);
  });
  box.addEventListener("pointermove", (event) => {
    const before = fingers.get(event.pointerId);
    const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
    if (before === undefined) return hover(event);
    fingers.set(event.pointerId, event);
    if (other === undefined) pan(placeOf(before), placeOf(event));
    else zoom(apart(before, other) / apart(event, other), placeOf(other));
  });
  for (const end of ["pointerup", "pointercancel"]) box.addEventListener(end, (event) => fingers.delete(event.pointerId));
}
