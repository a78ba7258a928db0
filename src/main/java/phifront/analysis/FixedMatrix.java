package phifront.analysis;

import java.math.BigInteger;

/**
 * A mask's subdivision or transition matrix in fixed point, with as many bits as the caller needs.
 * An entry n stands for n / 2^bits. Hipparchus's decimal and fraction fields would do the same many
 * times more slowly.
 */
final class FixedMatrix {
  private final BigInteger[][] rows;
  private final int bits;

  private FixedMatrix(BigInteger[][] rows, int bits) {
    this.rows = rows;
    this.bits = bits;
  }

  /** T₀ or T₁, with entries b_(2i−j+shift). */
  static FixedMatrix subdivision(Symbol symbol, int shift, int bits) {
    BigInteger[] b = symbol.fixed(bits);
    int size = Products.size(b.length);
    BigInteger[][] rows = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i][j] = entry(b, 2 * i - j + shift);
      }
    }
    return new FixedMatrix(rows, bits);
  }

  /** vᵢ ← Σⱼ b_(2i−j) vⱼ for a symmetric b of odd length, on the halves i ≥ 0 of symmetric v. */
  static FixedMatrix folded(Symbol symmetric, int bits) {
    return folded(symmetric.fixed(bits), bits);
  }

  private static FixedMatrix folded(BigInteger[] b, int bits) {
    int half = b.length / 2;
    int size = Math.max(1, half);
    BigInteger[][] rows = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      rows[i][0] = entry(b, half + 2 * i);
      for (int j = 1; j < size; j++) {
        rows[i][j] = entry(b, half + 2 * i - j).add(entry(b, half + 2 * i + j));
      }
    }
    return new FixedMatrix(rows, bits);
  }

  /**
   * The transition operator: the folded matrix of b's autocorrelation. The central coefficient is
   * raised by all that rounding can have cost, so the symbol is at least |b(ω)|² at every ω.
   */
  static FixedMatrix transition(Symbol symbol, int bits) {
    BigInteger[] b = symbol.fixed(bits);
    int half = b.length - 1;
    BigInteger[] correlation = new BigInteger[2 * half + 1];
    BigInteger total = BigInteger.ZERO;
    for (int lag = 0; lag <= half; lag++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = lag; i <= half; i++) {
        sum = sum.add(b[i].multiply(b[i - lag]));
      }
      correlation[half + lag] = sum.shiftRight(bits);
      correlation[half - lag] = correlation[half + lag];
      total = total.add(b[lag].abs());
    }
    // In units of the last bit, n coefficients move b(ω) by under n and so |b(ω)|² by under
    // 2n‖b‖₁ + 1. Cutting off the 2n − 1 products costs under 2n − 1 more.
    BigInteger normAbove = total.shiftRight(bits).add(BigInteger.ONE);
    BigInteger lost = normAbove.add(BigInteger.ONE).multiply(BigInteger.valueOf(2L * b.length));
    correlation[half] = correlation[half].add(lost);
    return folded(correlation, bits);
  }

  private static BigInteger entry(BigInteger[] b, int index) {
    return index < 0 || index >= b.length ? BigInteger.ZERO : b[index];
  }

  int size() {
    return rows.length;
  }

  /** The product with a vector. Each entry is exact but for being rounded down once. */
  BigInteger[] times(BigInteger[] vector) {
    BigInteger[] product = new BigInteger[rows.length];
    for (int i = 0; i < rows.length; i++) {
      BigInteger sum = BigInteger.ZERO;
      for (int j = 0; j < rows.length; j++) {
        sum = sum.add(rows[i][j].multiply(vector[j]));
      }
      product[i] = sum.shiftRight(bits);
    }
    return product;
  }
}
