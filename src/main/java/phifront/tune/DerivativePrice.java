package phifront.tune;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import phifront.base.Autocovariance;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.scheme.DerivativeGains;
import phifront.scheme.EndRules;
import phifront.scheme.Ends;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Turns a scheme's risk for the values into one for a derivative.
 *
 * <p>The derivative's noise is known, the ends included. Its bias is not, but it lies at the
 * frequencies where the best scheme for the values cuts off. So it is that of the values times a
 * factor, which is the same for every scheme that is nearly as good.
 */
final class DerivativePrice {
  /** Wider schemes are judged by one of this bandwidth, stretched. */
  private static final double WIDEST = 40.5;

  /**
   * The factor holds while the risk of the values exceeds the least by no more than this share of
   * its noise.
   */
  private static final double NEAR = 0.4;

  /** A scheme that keeps less than this share of the best one's noise cuts off elsewhere. */
  private static final double SMOOTHEST = 0.7;

  /**
   * The factor is a geometric mean of the noise's factors with and without the ends. A smooth
   * signal's bias gathers at the ends, so the one with them has this share, by the derivative's
   * order.
   */
  private static final double[] ENDS_IN_BIAS = {0.75, 0.5};

  /** What any scheme beyond that is charged, in units of that noise. */
  private static final double FAR = 1e3;

  private record Key(Weight weight, int degree, double bandwidth, Ends ends, int length) {}

  /**
   * The variances of the derivative and of the values: in the interior, and summed over the rows at
   * one end.
   */
  private record Gains(
      double derivative, double values, double derivativeAtEnd, double valuesAtEnd, int endRows) {}

  private final Map<Key, Gains> known = new ConcurrentHashMap<>();
  private final int order;
  private final int length;
  private final boolean closed;
  private final double stretch;
  private final Risk.Scored best;
  private final double biasFactor;

  DerivativePrice(int order, Risk risk, Risk.Scored best) {
    this.order = order;
    this.best = best;
    length = risk.length();
    closed = risk.isClosed();
    stretch = risk.stretch();
    // The best scheme itself may be too rough to have the derivative; a smooth one of its width
    // has.
    int degree = Math.max(order + 1, best.degree());
    double bandwidth =
        Math.max(
            2 * Kernel.order(degree) + 0.5,
            best.bandwidth() / stretch * Kernel.order(degree) / Kernel.order(best.degree()));
    Weight weight = Weights.parse("epan");
    double ends = ENDS_IN_BIAS[order - 1];
    biasFactor =
        Math.pow(noiseFactor(weight, degree, bandwidth, best.ends(), true), 1 - ends)
            * Math.pow(noiseFactor(weight, degree, bandwidth, best.ends(), closed), ends);
  }

  /** The scheme with the derivative's criterion, unless it has no such derivative. */
  Optional<Risk.Scored> of(Risk.Scored scheme, double smoothing) {
    double extra = FAR * best.noise();
    if (scheme.criterion() - best.criterion() < NEAR * smoothing * best.noise()
        && scheme.noise() > SMOOTHEST * best.noise()) {
      try {
        double bandwidth =
            Math.max(Kernel.order(scheme.degree()) - 0.5, scheme.bandwidth() / stretch);
        double factor =
            noiseFactor(scheme.weight(), scheme.degree(), bandwidth, scheme.ends(), closed);
        extra = Math.min(extra, scheme.noise() * (factor / biasFactor - 1));
      } catch (BadInputException tooRough) {
        return Optional.empty();
      }
    }
    return Optional.of(scheme.withCriterion(scheme.criterion() + smoothing * extra));
  }

  /** The mean variance of the derivative over that of the values, under white noise. */
  private double noiseFactor(
      Weight weight, int degree, double bandwidth, Ends ends, boolean withoutEnds) {
    double scale = Math.max(1, bandwidth / WIDEST);
    int rows = (int) Math.max(2L * (degree + 1), Math.round(length / scale));
    double narrow = bandwidth > WIDEST ? WIDEST : Math.floor(bandwidth) + 0.5;
    Gains gains =
        known.computeIfAbsent(
            new Key(weight, degree, narrow, ends, Math.min(rows, (int) (2 * narrow) + 2)),
            this::gains);
    double inner = Math.max(0, rows / 2.0 - gains.endRows);
    double ratio =
        withoutEnds
            ? gains.derivative / gains.values
            : (gains.derivativeAtEnd + inner * gains.derivative)
                / (gains.valuesAtEnd + inner * gains.values);
    return ratio / Math.pow(scale, 2 * order);
  }

  private Gains gains(Key key) {
    Scheme scheme = new Scheme(key.weight, key.degree, key.bandwidth).withEnds(key.ends);
    double[] derivative =
        closed
            ? new double[0]
            : DerivativeGains.nearStart(scheme, order, key.length, Autocovariance.WHITE);
    double values =
        closed
            ? 0
            : Arrays.stream(EndRules.of(scheme, key.length))
                .mapToDouble(rule -> Vectors.dot(rule, rule))
                .sum();
    return new Gains(
        DerivativeGains.interior(scheme, order, Autocovariance.WHITE),
        DerivativeGains.interior(scheme, 0, Autocovariance.WHITE),
        Arrays.stream(derivative).sum(),
        values,
        derivative.length);
  }
}
