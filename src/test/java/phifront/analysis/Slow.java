package phifront.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** The figures of a mask by their definitions, with no care for speed. */
final class Slow {
  private static final int BITS = 400;
  private static final int SQUARINGS = 26;

  private Slow() {}

  /** 2ᵐ a(z)/(1+z)^(m+1) for m = 0, 1, …, in fractions. */
  static List<List<BigFraction>> differences(List<BigFraction> mask) {
    List<List<BigFraction>> all = new ArrayList<>();
    List<BigFraction> symbol = mask;
    while (symbol.size() > 1) {
      List<BigFraction> quotient = new ArrayList<>();
      BigFraction carried = BigFraction.ZERO;
      for (BigFraction coefficient : symbol) {
        carried = coefficient.multiply(all.isEmpty() ? 1 : 2).subtract(carried);
        quotient.add(carried);
      }
      if (carried.signum() != 0) {
        break;
      }
      symbol = quotient.subList(0, quotient.size() - 1);
      all.add(symbol);
    }
    return all;
  }

  /** The Sobolev exponent, from the size of the transition matrix's 2²⁶-th power, in 400 bits. */
  static double sobolev(List<BigFraction> mask) {
    List<List<BigFraction>> differences = differences(mask);
    BigInteger[] b =
        differences.get(differences.size() - 1).stream()
            .map(c -> c.getNumerator().shiftLeft(BITS).divide(c.getDenominator()))
            .toArray(BigInteger[]::new);
    int size = b.length;
    BigInteger[][] power = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        BigInteger mirrored = j == 0 ? BigInteger.ZERO : correlation(b, 2 * i + j);
        power[i][j] = correlation(b, Math.abs(2 * i - j)).add(mirrored);
      }
    }
    double log2Radius = -2 * BITS;
    for (int round = 0; round < SQUARINGS; round++) {
      int longest =
          Arrays.stream(power)
              .flatMap(Arrays::stream)
              .mapToInt(BigInteger::bitLength)
              .max()
              .orElse(0);
      int shift = longest - BITS;
      log2Radius += Math.scalb((double) shift, -round);
      for (BigInteger[] row : power) {
        Arrays.setAll(row, j -> row[j].shiftRight(shift));
      }
      power = round + 1 < SQUARINGS ? square(power) : power;
    }
    log2Radius += Math.scalb((double) BITS, 1 - SQUARINGS);
    return differences.size() - 0.5 - log2Radius / 2;
  }

  private static BigInteger correlation(BigInteger[] b, int lag) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = lag; i < b.length; i++) {
      sum = sum.add(b[i].multiply(b[i - lag]));
    }
    return sum;
  }

  private static BigInteger[][] square(BigInteger[][] matrix) {
    BigInteger[][] square = new BigInteger[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        square[i][j] = BigInteger.ZERO;
        for (int k = 0; k < matrix.length; k++) {
          square[i][j] = square[i][j].add(matrix[i][k].multiply(matrix[k][j]));
        }
      }
    }
    return square;
  }

  /** The mask of so many steps, in whole numbers. */
  static BigInteger[] steps(BigInteger[] mask, int steps) {
    BigInteger[] values = {BigInteger.ONE};
    for (int step = 0; step < steps; step++) {
      BigInteger[] next = new BigInteger[2 * values.length + mask.length - 2];
      Arrays.fill(next, BigInteger.ZERO);
      for (int j = 0; j < values.length; j++) {
        for (int l = 0; l < mask.length; l++) {
          next[2 * j + l] = next[2 * j + l].add(mask[l].multiply(values[j]));
        }
      }
      values = next;
    }
    return values;
  }

  /** The norm of so many steps, exactly. */
  static BigFraction norm(Symbol symbol, int steps) {
    BigInteger[] values = steps(symbol.numerators, steps);
    BigInteger[] sums = new BigInteger[1 << steps];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int i = 0; i < values.length; i++) {
      sums[i % sums.length] = sums[i % sums.length].add(values[i].abs());
    }
    BigInteger largest = Arrays.stream(sums).reduce(BigInteger.ZERO, BigInteger::max);
    return new BigFraction(largest, symbol.denominator.pow(steps));
  }

  /** How far a unit step leaves [0, 1] after so many steps on all of its points. */
  static double overshoot(double[] mask, int steps) {
    double[] values = new double[2 * mask.length + 2];
    Arrays.fill(values, mask.length + 1, values.length, 1);
    for (int step = 0; step < steps; step++) {
      double[] next = new double[2 * values.length + mask.length];
      for (int j = 0; j < values.length; j++) {
        for (int l = 0; l < mask.length; l++) {
          next[2 * j + l] += mask[l] * values[j];
        }
      }
      values = Arrays.copyOfRange(next, mask.length, 2 * values.length);
    }
    return Arrays.stream(values).map(v -> Math.max(v - 1, -v)).max().orElseThrow();
  }
}
