package phifront.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import phifront.base.Vectors;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.Mask;
import phifront.scheme.Sensitivity;

/** Bias or noise. After one step at a given bandwidth, each rule is a piece. */
final class ScoreGauge extends Gauge {
  /** A rule with less than this share of both rules' figures cannot bind in one step. */
  private static final double IDLE = 0.1;

  /**
   * A filter whose middle tap is larger hardly smooths. It counts as none, since its bias can be as
   * small as rounding.
   */
  private static final double COPYING = 0.95;

  private final boolean isBias;
  private final boolean byRule;
  private final int order;

  ScoreGauge(Criterion criterion, Objective objective) {
    super(weight -> copies(weight) ? Double.NaN : Math.log(criterion.measure(weight)));
    isBias = criterion.equals(Criteria.BIAS);
    byRule = objective.stage() == Stage.STEP && objective.bandwidth().isPresent();
    order = objective.order();
  }

  private static boolean copies(Measures weight) {
    return weight.objective().stage() == Stage.FILTER
        && weight.objective().bandwidth().isPresent()
        && weight.scheme().weighted().at(0) > COPYING;
  }

  /** What each entry a_l of the mask is multiplied by, in a sum that gives the figure. */
  private double[] factors(Mask mask, int lastNode) {
    return Vectors.tabulate(lastNode + 1, l -> isBias ? Math.pow(l / 2.0, order) : mask.at(l));
  }

  /** That sum over the even and over the odd rule. */
  private double[] sums(Mask mask) {
    double[] factors = factors(mask, mask.lastIndex());
    double[] sums = new double[2];
    for (int l = 0; l < factors.length; l++) {
      sums[l % 2] += (l == 0 ? 1 : 2) * factors[l] * mask.at(l);
    }
    return sums;
  }

  /** The rules' sums, each lifted to a share of the other, since a rule that copies has no bias. */
  private double[] lifted(Mask mask) {
    double[] sums = sums(mask);
    double both = sums[0] + sums[1];
    return Vectors.map(sums, sum -> sum / both < IDLE ? IDLE * both : sum);
  }

  @Override
  double[] sample(Measures weight, int lastNode) {
    return byRule
        ? Vectors.map(lifted(weight.scheme().mask()), sum -> Math.log(Math.abs(sum)))
        : super.sample(weight, lastNode);
  }

  @Override
  List<Piece> pieces(double[] sample, double level) {
    return byRule ? List.of(new Piece(0, 0, 1), new Piece(0, 1, 1)) : super.pieces(sample, level);
  }

  @Override
  Optional<double[][]> byNodes(Measures weight, Sensitivity sensitivity, int lastNode) {
    if (!isBias && !byRule) {
      Application application = weight.objective().application();
      double[] gradient =
          sensitivity.ofLimitNoise(application.derivative(), application.correlation());
      double noise = weight.score().noise();
      return Optional.of(new double[][] {Vectors.map(gradient, g -> g / noise)});
    }
    Mask mask = weight.scheme().weighted();
    double[] gradient = sensitivity.ofSum(factors(mask, lastNode));
    if (!byRule) {
      double moment = Arrays.stream(sums(mask)).sum();
      return Optional.of(new double[][] {Vectors.map(gradient, g -> g / moment)});
    }
    // Each rule depends on its own nodes alone, and the noise is quadratic in the mask.
    double[][] gradients = new double[2][lastNode + 1];
    double[] sums = lifted(mask);
    for (int l = 0; l <= lastNode; l++) {
      gradients[l % 2][l] = (isBias ? 1 : 2) * gradient[l] / sums[l % 2];
    }
    return Optional.of(gradients);
  }
}
