package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import phifront.base.Decimals;

/**
 * Disproves convergence by a product of the difference scheme's matrices with spectral radius 1 or
 * more. Floating point only proposes the product; integer arithmetic decides.
 */
final class Divergence {
  /** The size of a product, cubed, times its entries' bits may be this large. */
  private static final double BUDGET = 6e6;

  private static final int TRIES = 3;

  private Divergence() {}

  static Optional<String> witness(Symbol difference) {
    BigInteger[] q = difference.numerators;
    if (q[0].abs().max(q[q.length - 1].abs()).compareTo(difference.denominator) >= 0) {
      return Optional.of(
          "the difference scheme's matrix "
              + (q[0].abs().compareTo(difference.denominator) >= 0 ? "T0" : "T1")
              + " has spectral radius >= 1: an end coefficient of that size is an eigenvalue");
    }
    int size = Products.size(q.length);
    if (size > Products.LARGEST) {
      return Optional.empty();
    }
    int bits =
        Arrays.stream(q).mapToInt(BigInteger::bitLength).max().orElse(0)
            + difference.denominator.bitLength();
    return Products.fastest(difference.values()).stream()
        .filter(product -> product.rate() > 1 - 1e-4)
        .filter(product -> Math.pow(size, 3) * bits * product.word().length() <= BUDGET)
        .limit(TRIES)
        .filter(product -> !isContraction(difference, product.word()))
        .findFirst()
        .map(
            product ->
                "the product "
                    + product.word().replaceAll("[01]", " T$0").strip()
                    + " of the difference scheme's matrices has spectral radius "
                    + Decimals.rounded(
                        Math.max(1, Math.pow(product.rate(), product.word().length())), 4)
                    + " >= 1");
  }

  private static boolean isContraction(Symbol difference, String word) {
    BigInteger[][] product = matrix(difference, word.charAt(0) - '0');
    for (int i = 1; i < word.length(); i++) {
      product = multiply(product, matrix(difference, word.charAt(i) - '0'));
    }
    BigInteger[] polynomial = characteristic(product);
    BigInteger scale = difference.denominator.pow(word.length());
    Arrays.setAll(polynomial, i -> polynomial[i].multiply(scale.pow(i)));
    return hasAllRootsInsideUnitCircle(polynomial);
  }

  private static BigInteger[][] matrix(Symbol symbol, int shift) {
    int size = Products.size(symbol.length());
    BigInteger[][] matrix = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int index = 2 * i - j + shift;
        matrix[i][j] =
            index < 0 || index >= symbol.length() ? BigInteger.ZERO : symbol.numerators[index];
      }
    }
    return matrix;
  }

  /** In integers, since fractions would spend all their time on common divisors. */
  private static BigInteger[][] multiply(BigInteger[][] a, BigInteger[][] b) {
    BigInteger[][] product = new BigInteger[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < a.length; k++) {
          sum = sum.add(a[i][k].multiply(b[k][j]));
        }
        product[i][j] = sum;
      }
    }
    return product;
  }

  /** The characteristic polynomial, constant term first, by Faddeev and LeVerrier. */
  private static BigInteger[] characteristic(BigInteger[][] matrix) {
    int size = matrix.length;
    BigInteger[] polynomial = new BigInteger[size + 1];
    polynomial[size] = BigInteger.ONE;
    BigInteger[][] work =
        Arrays.stream(matrix).map(BigInteger[]::clone).toArray(BigInteger[][]::new);
    for (int k = 1; k <= size; k++) {
      BigInteger trace = BigInteger.ZERO;
      for (int i = 0; i < size; i++) {
        trace = trace.add(work[i][i]);
      }
      polynomial[size - k] = trace.divide(BigInteger.valueOf(-k));
      for (int i = 0; i < size; i++) {
        work[i][i] = work[i][i].add(polynomial[size - k]);
      }
      work = multiply(matrix, work);
    }
    return polynomial;
  }

  /** The Schur–Cohn test. */
  private static boolean hasAllRootsInsideUnitCircle(BigInteger[] polynomial) {
    int degree = polynomial.length - 1;
    if (degree == 0) {
      return true;
    }
    if (polynomial[0].abs().compareTo(polynomial[degree].abs()) >= 0) {
      return false;
    }
    BigInteger[] reduced = new BigInteger[degree];
    Arrays.setAll(
        reduced,
        i ->
            polynomial[degree]
                .multiply(polynomial[i + 1])
                .subtract(polynomial[0].multiply(polynomial[degree - 1 - i])));
    BigInteger common = Arrays.stream(reduced).reduce(BigInteger.ZERO, BigInteger::gcd);
    Arrays.setAll(reduced, i -> reduced[i].divide(common));
    return hasAllRootsInsideUnitCircle(reduced);
  }
}
