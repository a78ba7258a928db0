package phifront.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.scheme.Mask;

/**
 * The exponents of the limit function, computed in floating point.
 *
 * @param sobolev the Sobolev exponent; only a lower bound where there is no upper Hölder bound
 * @param holderLower a lower bound on the Hölder exponent
 * @param holderUpper an upper bound on it; absent unless Φ's shifts are proven stable, since Φ may
 *     otherwise be smoother than its scheme
 */
public record Regularity(double sobolev, double holderLower, OptionalDouble holderUpper) {
  /** The allowance for rounding in an eigenvalue. */
  private static final double SLACK = 1e-7;

  /** Longer products hardly ever lower the upper bound. */
  private static final int MOST_FACTORS = 3;

  /** The exponents, unless the mask is too long for the work budget. */
  static Optional<Regularity> of(List<Symbol> differences, int provenOrder) {
    int top = differences.size() - 1;
    Symbol reduced = differences.get(top);
    if (Products.size(reduced.length()) > Products.LARGEST
        || differences.size() == Analysis.MOST_FACTORS) {
      return Optional.empty();
    }
    double[] mask = reduced.values();
    OptionalDouble transition = foldedRadius(Convolution.full(mask, Vectors.reversed(mask)));
    List<Products.Product> products = Products.fastest(mask, MOST_FACTORS);
    if (transition.isEmpty() || products.isEmpty()) {
      return Optional.empty();
    }
    double sobolev = top + 0.5 - log2(transition.getAsDouble()) / 2;
    double lower = Math.max(provenOrder, sobolev - 0.5 - SLACK);
    double upper = Math.min(sobolev, top - log2(products.get(0).rate())) + SLACK;
    OptionalDouble exact =
        reduced.isSymmetric() && hasPositiveSymbol(mask)
            ? foldedRadius(mask)
            : OptionalDouble.empty();
    if (exact.isPresent()) {
      // Rioul: under a positive symbol the central coefficient is the largest at every level.
      lower = Math.max(lower, top - log2(exact.getAsDouble()) - SLACK);
      upper = Math.min(upper, top - log2(exact.getAsDouble()) + SLACK);
    } else {
      for (int order = Math.min(top, provenOrder); order <= top; order++) {
        lower = Math.max(lower, order - log2(growth(differences.get(order).values())));
      }
    }
    if (!(lower <= upper + 1e-4)) {
      // Bounds that cross show that an eigenvalue was too ill-conditioned to trust.
      return Optional.empty();
    }
    return Optional.of(
        new Regularity(
            sobolev,
            Math.floor(lower * 1e6) / 1e6,
            Stability.isProven(differences.get(0), reduced)
                ? OptionalDouble.of(Math.ceil(Math.max(lower, upper) * 1e6) / 1e6)
                : OptionalDouble.empty()));
  }

  /** The least L-th root of the norm of L steps. */
  private static double growth(double[] mask) {
    Iterates iterates = new Iterates(mask);
    double growth = iterates.bound();
    while (iterates.advance(Smoothness.BUDGET / 4)) {
      growth = Math.min(growth, Math.pow(iterates.bound(), 1.0 / iterates.steps()));
    }
    return growth;
  }

  /** The spectral radius of vᵢ ← Σⱼ b_(2i−j) vⱼ on symmetric vectors, for a symmetric b. */
  private static OptionalDouble foldedRadius(double[] symmetric) {
    int half = symmetric.length / 2;
    Mask b = new Mask(-half, symmetric);
    int size = Math.max(1, half);
    RealMatrix matrix = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix.setEntry(i, j, b.at(2 * i - j) + (j == 0 ? 0 : b.at(2 * i + j)));
      }
    }
    return Products.spectralRadius(matrix);
  }

  /** Whether Σ bⱼ cos(jω) > 0 everywhere: on a grid, by more than its curvature can undo. */
  private static boolean hasPositiveSymbol(double[] mask) {
    int half = mask.length / 2;
    int points = 4096;
    double curvature = 0;
    for (int j = -half; j < mask.length - half; j++) {
      curvature += (1.0 + j * j) * Math.abs(mask[half + j]);
    }
    double needed = curvature * Math.pow(Math.PI / points, 2) / 8;
    boolean positive = mask.length % 2 == 1;
    for (int i = points; i >= 0 && positive; i--) {
      double sum = mask[half];
      for (int j = 1; j <= half; j++) {
        sum += 2 * mask[half + j] * Math.cos(Math.PI * i * j / points);
      }
      positive = sum > needed;
    }
    return positive;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
