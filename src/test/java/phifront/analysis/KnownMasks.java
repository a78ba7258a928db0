package phifront.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;

/** Well-known masks from their closed forms. */
final class KnownMasks {
  private KnownMasks() {}

  /** Dubuc and Deslauriers's scheme: Lagrange's weights at the midpoint of so many points. */
  static List<BigFraction> interpolating(int points) {
    List<BigFraction> mask = new ArrayList<>();
    for (int l = 1 - points; l < points; l++) {
      BigFraction weight = l % 2 != 0 || l == 0 ? BigFraction.ONE : BigFraction.ZERO;
      for (int node = 1 - points; node < points && l % 2 != 0; node += 2) {
        weight = node == l ? weight : weight.multiply(node).divide(node - l);
      }
      mask.add(weight);
    }
    return mask;
  }

  /** 2((1+z)/2)^order. */
  static List<BigFraction> spline(int order) {
    List<BigFraction> mask = new ArrayList<>(List.of(BigFraction.ONE_HALF.pow(order - 1)));
    for (int k = 1; k <= order; k++) {
      mask.add(mask.get(k - 1).multiply(order - k + 1).divide(k));
    }
    return mask;
  }

  /** Daubechies's filter with two or three vanishing moments, summing to 2. */
  static double[] daubechies(int moments) {
    if (moments == 2) {
      double r = Math.sqrt(3);
      return new double[] {(1 + r) / 4, (3 + r) / 4, (3 - r) / 4, (1 - r) / 4};
    }
    double r = Math.sqrt(10);
    double s = Math.sqrt(5 + 2 * r);
    return new double[] {
      (1 + r + s) / 16,
      (5 + r + 3 * s) / 16,
      (10 - 2 * r + 2 * s) / 16,
      (10 - 2 * r - 2 * s) / 16,
      (5 + r - 3 * s) / 16,
      (1 + r - s) / 16
    };
  }

  static ExactMask exact(List<BigFraction> mask) {
    return ExactMask.parse(mask.stream().map(Decimals::full).collect(Collectors.joining(",")));
  }
}
