package phifront.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * The spectral radius of a product of matrices whose eigenvalues doubles cannot hold. A long mask
 * without its factors 1 + z has coefficients of 10¹⁰ and more, which cancel to an eigenvalue near
 * 1000; a QR iteration in doubles then returns noise.
 *
 * <p>So the work is done in fixed point. Hessenberg's method reduces v, Mv, M²v, … by elimination,
 * which gives polynomials whose largest root tends to the largest eigenvalue, and Graeffe's root
 * squaring gives that root's size. Neither minds complex or repeated eigenvalues.
 */
final class SpectralRadius {
  /** Plain multiplications first, which remove the many eigenvalues near 0 from the start. */
  private static final int WARM_UP = 8;

  /** The polynomial's root is first looked at at this degree, and then after every few more. */
  private static final int FIRST_LOOK = 12;

  private static final int LOOK_EVERY = 4;

  /** Two values of log₂ of the radius that differ by less than this are taken as the limit. */
  private static final double SETTLED = 1e-8;

  /** Each squaring halves the error in log₂ of a root, which starts below 10. */
  private static final int SQUARINGS = 36;

  /** A confirming run has this many more bits, and so a rounding error 10¹⁹ times smaller. */
  private static final int MORE_BITS = 64;

  private static final int MOST_CONFIRMATIONS = 4;

  /** A vector p(M) v with its polynomial p, constant term first, and the place of its 1. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Reduced(BigInteger[] vector, BigInteger[] polynomial, int pivot) {}

  private SpectralRadius() {}

  /**
   * log₂ of the radius, once runs at two precisions agree on it.
   *
   * @param factors the matrices to multiply, at a given number of bits
   * @param first the result of {@link #log2} at {@code bits}
   */
  static OptionalDouble confirmed(IntFunction<List<FixedMatrix>> factors, int bits, double first) {
    double previous = first;
    for (int run = 0; run < MOST_CONFIRMATIONS; run++) {
      int finer = bits + (MORE_BITS << run);
      double next = log2(factors.apply(finer), finer);
      if (Math.abs(next - previous) < 10 * SETTLED) {
        return OptionalDouble.of(next);
      }
      previous = next;
    }
    return OptionalDouble.empty();
  }

  /** log₂ of the radius at one precision; −∞ for a radius of 0. */
  static double log2(List<FixedMatrix> factors, int bits) {
    int size = factors.get(0).size();
    BigInteger one = BigInteger.ONE.shiftLeft(bits);
    BigInteger[] vector = start(size, bits);
    for (int step = 0; step < WARM_UP; step++) {
      vector = times(factors, vector);
      BigInteger largest = vector[largestAt(vector)];
      if (largest.signum() == 0) {
        return Double.NEGATIVE_INFINITY;
      }
      vector = divided(vector, largest, bits);
    }
    List<Reduced> basis = new ArrayList<>();
    Reduced last = new Reduced(vector, new BigInteger[] {one}, largestAt(vector));
    double previous = Double.NaN;
    for (int degree = 1; ; degree++) {
      basis.add(last);
      BigInteger[] next = times(factors, last.vector());
      BigInteger[] polynomial = new BigInteger[degree + 1];
      polynomial[0] = BigInteger.ZERO;
      System.arraycopy(last.polynomial(), 0, polynomial, 1, degree);
      for (Reduced earlier : basis) {
        BigInteger multiple = next[earlier.pivot()];
        subtract(next, multiple, earlier.vector(), bits);
        subtract(polynomial, multiple, earlier.polynomial(), bits);
      }
      int pivot = largestAt(next);
      // With nothing left of the vector, the polynomial's roots are the eigenvalues themselves.
      if (degree == size || next[pivot].signum() == 0) {
        return log2OfLargestRoot(polynomial, bits);
      }
      if (degree >= FIRST_LOOK && degree % LOOK_EVERY == 0 && degree + LOOK_EVERY < size) {
        double estimate = log2OfLargestRoot(polynomial, bits);
        if (Math.abs(estimate - previous) < SETTLED) {
          return estimate;
        }
        previous = estimate;
      }
      // A large pivot shrinks the polynomial. A factor common to all of them keeps its digits.
      int lost = next[pivot].bitLength() - polynomial[degree].bitLength();
      if (lost > 0) {
        scale(polynomial, lost);
        basis.forEach(earlier -> scale(earlier.polynomial(), lost));
      }
      last =
          new Reduced(
              divided(next, next[pivot], bits), divided(polynomial, next[pivot], bits), pivot);
    }
  }

  /** A vector without structure, so that it has a part along every eigenvector. */
  private static BigInteger[] start(int size, int bits) {
    Random random = new Random(size);
    BigInteger[] vector = new BigInteger[size];
    Arrays.setAll(vector, i -> BigInteger.valueOf(random.nextInt()).shiftLeft(bits - Integer.SIZE));
    return vector;
  }

  private static BigInteger[] times(List<FixedMatrix> factors, BigInteger[] vector) {
    BigInteger[] product = vector;
    for (FixedMatrix factor : factors) {
      product = factor.times(product);
    }
    return product;
  }

  private static int largestAt(BigInteger[] vector) {
    int at = 0;
    for (int i = 1; i < vector.length; i++) {
      if (vector[i].abs().compareTo(vector[at].abs()) > 0) {
        at = i;
      }
    }
    return at;
  }

  private static BigInteger[] divided(BigInteger[] vector, BigInteger divisor, int bits) {
    BigInteger[] quotient = new BigInteger[vector.length];
    Arrays.setAll(quotient, i -> vector[i].shiftLeft(bits).divide(divisor));
    return quotient;
  }

  private static void scale(BigInteger[] vector, int bits) {
    Arrays.setAll(vector, i -> vector[i].shiftLeft(bits));
  }

  private static void subtract(
      BigInteger[] from, BigInteger multiple, BigInteger[] vector, int bits) {
    for (int i = 0; i < vector.length; i++) {
      from[i] = from[i].subtract(multiple.multiply(vector[i]).shiftRight(bits));
    }
  }

  /**
   * With xⁿ + c₁xⁿ⁻¹ + …, the largest |cⱼ|^(1/j) is within a factor 2n of the largest root. Each
   * round divides the roots by that, as a power of two, and squares them.
   */
  private static double log2OfLargestRoot(BigInteger[] polynomial, int bits) {
    int degree = polynomial.length - 1;
    BigInteger[] monic = divided(polynomial, polynomial[degree], bits);
    BigInteger[] c = new BigInteger[degree + 1];
    for (int j = 0; j <= degree; j++) {
      c[j] = monic[degree - j];
    }
    double log2 = 0;
    for (int round = 0; round < SQUARINGS; round++) {
      int scale = Integer.MIN_VALUE;
      for (int j = 1; j <= degree; j++) {
        if (c[j].signum() != 0) {
          scale = Math.max(scale, -Math.floorDiv(bits - c[j].bitLength(), j));
        }
      }
      if (scale == Integer.MIN_VALUE) {
        return Double.NEGATIVE_INFINITY;
      }
      log2 += Math.scalb((double) scale, -round);
      for (int j = 1; j <= degree; j++) {
        c[j] = c[j].shiftRight(scale * j);
      }
      c = withSquaredRoots(c, bits);
    }
    return log2;
  }

  /** The coefficients of p(√x) p(−√x), but for signs that only mirror the roots. */
  private static BigInteger[] withSquaredRoots(BigInteger[] c, int bits) {
    BigInteger[] squared = new BigInteger[c.length];
    for (int j = 0; j < c.length; j++) {
      BigInteger sum = BigInteger.ZERO;
      for (int k = 1; k <= j && j + k < c.length; k++) {
        BigInteger term = c[j - k].multiply(c[j + k]);
        sum = k % 2 == 0 ? sum.add(term) : sum.subtract(term);
      }
      // Rounded towards 0, so that a coefficient that has died out costs nothing more.
      BigInteger exact = sum.shiftLeft(1).add(c[j].multiply(c[j]));
      squared[j] =
          exact.signum() < 0 ? exact.negate().shiftRight(bits).negate() : exact.shiftRight(bits);
    }
    return squared;
  }
}
