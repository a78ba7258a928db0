package phifront.format;

import java.util.function.IntToDoubleFunction;
import phifront.data.DataSeries;
import phifront.fit.Fit;
import phifront.scheme.Samples;

/** A value or a derivative of a fit with the edges of its band, as the file would have them. */
public record Band(double value, double low, double high) {
  /** At a node. */
  public static Band at(DataSeries series, Fit fit, int column, int order, int node) {
    return at(series, fit, column, order, node, k -> fit.atNodes(column, k)[node]);
  }

  /** At a place that is counted in nodes, where the curve has these values by their orders. */
  public static Band at(
      DataSeries series, Fit fit, int column, int order, double place, IntToDoubleFunction curve) {
    if (Double.isNaN(curve.applyAsDouble(order))) {
      return new Band(Double.NaN, Double.NaN, Double.NaN);
    }
    Samples samples = series.samples();
    double position =
        samples.refinedPosition((int) place, 0) + samples.distance((int) place, place);
    double width = fit.band(column, order, place);
    double low = series.restore(column, order, position, curve, -width);
    return new Band(
        series.restore(column, order, position, curve, 0),
        (order == 0 && fit.settings().isCounts()) ? Math.max(0, low) : low,
        series.restore(column, order, position, curve, width));
  }
}
