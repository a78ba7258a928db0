package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Proves that the shifts of a limit function are stable. They are unless a(z) has a pair of roots
 * ±z or a cycle of roots −z, −z², −z⁴, … on the unit circle. Either makes two polynomials share a
 * factor, and polynomials that share none modulo a prime share none at all.
 */
final class Stability {
  private static final long PRIME = 2_147_483_647;

  private Stability() {}

  /** Takes a(z) over 1 + z, and a(z) with all such factors removed. */
  static boolean isProven(Symbol difference, Symbol reduced) {
    long[] q = residues(difference);
    long[] mask = new long[q.length + 1];
    Arrays.setAll(mask, i -> ((i < q.length ? q[i] : 0) + (i > 0 ? q[i - 1] : 0)) % PRIME);
    long[] once = mirrored(residues(reduced));
    long[] twice = new long[2 * once.length - 1];
    Arrays.setAll(twice, i -> i % 2 == 0 ? once[i / 2] : 0);
    return q[q.length - 1] != 0 && areCoprime(mask, mirrored(mask)) && areCoprime(twice, once);
  }

  private static long[] residues(Symbol symbol) {
    BigInteger prime = BigInteger.valueOf(PRIME);
    return Arrays.stream(symbol.numerators).mapToLong(n -> n.mod(prime).longValue()).toArray();
  }

  /** p(−z). */
  private static long[] mirrored(long[] polynomial) {
    return IntStream.range(0, polynomial.length)
        .mapToLong(i -> i % 2 == 0 ? polynomial[i] : (PRIME - polynomial[i]) % PRIME)
        .toArray();
  }

  /** Euclid's algorithm. */
  private static boolean areCoprime(long[] first, long[] second) {
    long[] a = trimmed(first);
    long[] b = trimmed(second);
    while (b.length > 0) {
      while (a.length >= b.length) {
        long[] next = new long[a.length];
        int shift = a.length - b.length;
        for (int i = 0; i < a.length; i++) {
          long cancelled = i < shift ? 0 : b[i - shift] * a[a.length - 1];
          next[i] = Math.floorMod(a[i] * b[b.length - 1] - cancelled, PRIME);
        }
        a = trimmed(next);
      }
      long[] remainder = a;
      a = b;
      b = remainder;
    }
    return a.length == 1;
  }

  private static long[] trimmed(long[] polynomial) {
    int length = polynomial.length;
    while (length > 0 && polynomial[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(polynomial, length);
  }
}
