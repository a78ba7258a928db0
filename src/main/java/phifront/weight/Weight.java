package phifront.weight;

import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/**
 * A weight function φ on [0, 1]: non-negative, non-increasing, and 1 at 0. Implementations are
 * immutable.
 */
public interface Weight {
  /** φ(x), for 0 ≤ x ≤ 1. */
  double at(double x);

  /** φ(x), for a caller that knows ln x more accurately than x itself tells near 1. */
  default double at(double x, double logX) {
    return at(x);
  }

  /** The written form, which {@link Weights#parse} reads back to the same doubles. */
  String written();

  /** Ascending points from 0 to the end of the support. Strictly between them φ is smooth. */
  default double[] breaks() {
    return new double[] {0, 1};
  }

  /** Whether φ is a polynomial of degree 3 at most between its breaks. */
  default boolean isPiecewiseCubic() {
    return false;
  }

  /** φ(x) as an exact fraction, for a weight that is rational at every rational x. */
  default Optional<BigFraction> exactAt(BigFraction x) {
    return Optional.empty();
  }
}
