package phifront.kernel;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import phifront.base.Internal;
import phifront.weight.Weight;

/**
 * Gauss–Legendre with 16 nodes: exact to degree 31, where H² has degree 22 at most on a cubic
 * piece.
 */
@Internal
public final class Gauss {
  /** Hipparchus's general factory would first spend a tenth of a second on 40-digit constants. */
  private static final GaussIntegrator RULE =
      new GaussIntegrator(new LegendreRuleFactory().getRule(16));

  private Gauss() {}

  /** The integral over an interval. */
  public static double integral(UnivariateFunction function, double from, double to) {
    return (to - from) / 2 * RULE.integrate(u -> function.value(from + (to - from) * (1 + u) / 2));
  }

  static void add(Weight weight, double from, double width, Nodes nodes) {
    int first = nodes.reserve(RULE.getNumberOfPoints());
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      nodes.x[first + i] = from + width * (1 + RULE.getPoint(i)) / 2;
      nodes.measure[first + i] = width * RULE.getWeight(i) / 2;
      nodes.phi[first + i] = weight.at(nodes.x[first + i]);
    }
  }
}
