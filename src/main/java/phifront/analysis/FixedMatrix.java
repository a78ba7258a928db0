package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A mask's subdivision or transition matrix in fixed point, with as many bits as the caller needs.
 * An entry n stands for n / 2^bits. Hipparchus's decimal and fraction fields would do the same many
 * times more slowly.
 */
final class FixedMatrix {
  /** Two digits of this many bits multiply, and thousands of such products add, within a long. */
  private static final int DIGIT_BITS = 24;

  /** A row from its first entry other than 0 to its last, by {@link #digits}. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Row(int from, int[][] digits) {}

  private final Row[] rows;
  private final int bits;

  private FixedMatrix(BigInteger[][] entries, int bits) {
    this.bits = bits;
    rows = new Row[entries.length];
    for (int i = 0; i < rows.length; i++) {
      int from = 0;
      int to = entries.length;
      while (from < to && entries[i][from].signum() == 0) {
        from++;
      }
      while (from < to && entries[i][to - 1].signum() == 0) {
        to--;
      }
      rows[i] = new Row(from, digits(Arrays.copyOfRange(entries[i], from, to)));
    }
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

  /**
   * The product with a vector. Each entry is exact but for being rounded down once. It is summed
   * digit by digit, since a BigInteger for each term would take four times as long.
   */
  BigInteger[] times(BigInteger[] vector) {
    int[][] digits = digits(vector);
    BigInteger[] product = new BigInteger[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int[][] own = rows[i].digits();
      BigInteger sum = BigInteger.ZERO;
      for (int place = own.length + digits.length - 2; place >= 0; place--) {
        long column = 0;
        for (int k = Math.max(0, place - digits.length + 1); k <= place && k < own.length; k++) {
          column = Math.addExact(column, dot(own[k], digits[place - k], rows[i].from()));
        }
        sum = sum.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(column));
      }
      product[i] = sum.shiftRight(bits);
    }
    return product;
  }

  private static long dot(int[] a, int[] b, int offset) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (long) a[i] * b[offset + i];
    }
    return sum;
  }

  /** Entry [k][i] is the k-th lowest digit of number i, with that number's sign. */
  private static int[][] digits(BigInteger[] numbers) {
    int longest = 0;
    for (BigInteger number : numbers) {
      longest = Math.max(longest, number.bitLength());
    }
    int[][] digits = new int[longest / DIGIT_BITS + 1][numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      byte[] bytes = numbers[i].abs().toByteArray();
      int sign = numbers[i].signum();
      for (int at = 0; at < bytes.length && at * Byte.SIZE <= longest; at++) {
        int bit = at * Byte.SIZE;
        int value = Byte.toUnsignedInt(bytes[bytes.length - 1 - at]) << (bit % DIGIT_BITS);
        digits[bit / DIGIT_BITS][i] += sign * value;
      }
    }
    return digits;
  }
}
