package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import phifront.base.Autocovariance;
import phifront.scheme.DerivativeGains;
import phifront.scheme.LimitCurve;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;

/** The limit curve of one scheme. All columns share their fits at the ends. */
final class SchemeCurve implements Curve {
  private final Scheme scheme;
  private final Refiner refiner;
  private final Samples samples;

  /** By order and noise, the gains that all columns without gaps and uncertainties share. */
  private final Map<List<Object>, double[]> plainGains = new ConcurrentHashMap<>();

  SchemeCurve(Scheme scheme, double loss, Samples samples) {
    this.scheme = scheme;
    this.samples = samples;
    refiner = new Refiner(scheme, loss);
  }

  @Override
  public double[][] atNodes(int order) {
    return new LimitCurve(refiner, samples).atNodes(order);
  }

  @Override
  public double[][] at(int order, double[] places) {
    return new LimitCurve(refiner, samples).at(order, places);
  }

  @Override
  public double[][] refine(int levels) {
    return refiner.refine(samples, levels);
  }

  @Override
  public void stream(int levels, Refiner.Sink sink) {
    refiner.stream(samples, levels, sink);
  }

  @Override
  public double[] gains(int column, int order, Autocovariance noise) {
    Samples own = samples.only(column);
    Supplier<double[]> gains =
        () ->
            order == 0
                ? refiner.noiseGains(own, 0, noise)
                : DerivativeGains.of(scheme, order, own, 0, noise);
    if (samples.width() == 1
        || own.typicalError(0).isPresent()
        || Arrays.stream(own.column(0)).anyMatch(Double::isNaN)) {
      return gains.get();
    }
    return plainGains.computeIfAbsent(List.of(order, noise), key -> gains.get()).clone();
  }
}
