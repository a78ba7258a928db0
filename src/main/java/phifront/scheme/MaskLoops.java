package phifront.scheme;

import phifront.base.Convolution;

/** The inner loops of refinement on equally spaced data. */
final class MaskLoops {
  private MaskLoops() {}

  /** Writes rows {@code from} to {@code to} − 1 of the next level to {@code out} at the offset. */
  static void apply(Mask mask, double[] data, int from, int to, double[] out, int offset) {
    for (int parity = 0; parity < 2; parity++) {
      double[] rule = mask.rule(parity);
      int first = from + ((from ^ parity) & 1);
      int count = (to - first + 1) / 2;
      double[] values = Convolution.slide(rule, data, (first - rule.length + 1) / 2, count);
      for (int i = 0; i < count; i++) {
        out[offset + first - from + 2 * i] = values[i];
      }
    }
  }
}
