package phifront.kernel;

import phifront.weight.Weight;

/**
 * Picks the nodes for a weight: Gauss–Legendre on polynomial pieces, where it is exact, and
 * tanh-sinh on all others.
 */
final class Quadrature {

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
          Gauss.add(weight, from + panel * width, width, nodes);
        }
      } else {
        tanhSinh.add(from, to, frequency);
      }
    }
    return nodes;
  }
}
