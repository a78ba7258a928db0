function drawColumn() {
  const column = DATA.columns[byId("column").selectedIndex];
  const dots = column.samples.x.length > 400 ? 1.2 : 2.2;
  const axes = { xLabel: DATA.position, yLabel: column.name, dated: DATA.scale !== "linear" && DATA.scale, x: extent([column.curve.x]) };
  byId("noise").textContent = column.noise;
  plot(byId("fit"), [
    { ...column.samples, colour: GREY, dots },
    { ...column.outliers, colour: ORANGE, dots: 3 },
    { ...column.high, under: column.low.y, colour: BLUE },
    { ...column.curve, colour: BLUE, width: 1.6 },
  ], { ...axes, height: Math.min(400, 0.8 * byId("fit").clientWidth) });
  plot(byId("residuals"), [
    { ...column.residuals, colour: GREY, dots },
    { x: axes.x, y: [0, 0], colour: BLUE, width: 1 },
  ], { ...axes, height: 220 });
  const outline = DATA.outlines[column.series];
  if (outline) {
    plot(byId("outline"), [{ ...outline.samples, colour: GREY, dots: 2 }, { ...outline.curve, colour: BLUE }], {
      equal: true, height: Math.min(460, byId("outline").clientWidth), xLabel: outline.axes[0], yLabel: outline.axes[1],
    });
  }
}

for (const column of DATA.columns) add(byId("column"), "option", {}, column.title ? `${column.title}: ${column.name}` : column.name);
byId("column").parentElement.hidden = DATA.columns.length === 1;
byId("column").addEventListener("change", drawColumn);
onWidth(() => {
  drawColumn();
  plot(byId("tradeoff"), [
    { ...DATA.front, colour: BLUE },
    { ...DATA.chosen, colour: ORANGE, dots: 6 },
    { ...DATA.classics, colour: INK, dots: 2.2 },
  ], { x: [-0.03 * DATA.window[0], DATA.window[0]], y: [0, DATA.window[1]], height: 300, xLabel: "approximation error", yLabel: "noise left" });
});
