package phifront.kernel;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import phifront.weight.Weight;

/**
 * Picks the nodes for a weight: Gauss–Legendre on polynomial pieces, where it is exact, and
 * tanh-sinh on all others.
 */
final class Quadrature {
  /** Exact to degree 31. H² has degree 22 at most on a cubic piece. */
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(16);

  /** The radians of a cosine that one Gauss panel resolves beside the polynomial. */
  private static final double GAUSS_RADIANS = 24;

  private Quadrature() {}

  /** Nodes for the moments of φ and φ² that a kernel of this order needs. */
  static Nodes of(Weight weight, int order) {
    return resolving(weight, order, 1, 0);
  }

  /** Nodes on [0, reach] that also resolve cos(ωx) up to the given frequency. */
  static Nodes resolving(Weight weight, int order, double reach, double frequency) {
    double[] breaks = weight.breaks();
    Nodes nodes = new Nodes();
    TanhSinh tanhSinh = new TanhSinh(weight, order, nodes);
    for (int i = 1; i < breaks.length && breaks[i - 1] < reach; i++) {
      double from = breaks[i - 1];
      double to = Math.min(reach, breaks[i]);
      if (weight.isPiecewiseCubic()) {
        int panels = 1 + (int) (frequency * (to - from) / GAUSS_RADIANS);
        double width = (to - from) / panels;
        for (int panel = 0; panel < panels; panel++) {
          addGauss(weight, from + panel * width, width, nodes);
        }
      } else {
        tanhSinh.add(from, to, frequency);
      }
    }
    return nodes;
  }

  private static void addGauss(Weight weight, double from, double width, Nodes nodes) {
    for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
      double x = from + width * (1 + GAUSS.getPoint(i)) / 2;
      nodes.add(x, width * GAUSS.getWeight(i) / 2, weight.at(x));
    }
  }
}
