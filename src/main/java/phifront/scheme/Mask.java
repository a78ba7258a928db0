package phifront.scheme;

import phifront.base.Vectors;

/** The coefficients a_l of one subdivision step gᵢ = Σⱼ a_(i−2j) fⱼ. Immutable. */
public final class Mask {
  private final int firstIndex;
  private final double[] coefficients;

  /** The mask whose first coefficient has this index. */
  public Mask(int firstIndex, double... coefficients) {
    this.firstIndex = firstIndex;
    this.coefficients = coefficients.clone();
  }

  /** The index of the first coefficient. */
  public int firstIndex() {
    return firstIndex;
  }

  /** The index of the last coefficient. */
  public int lastIndex() {
    return firstIndex + coefficients.length - 1;
  }

  /** A copy of the coefficients. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** a_l, which is 0 outside the mask. */
  public double at(int index) {
    return index < firstIndex || index > lastIndex() ? 0 : coefficients[index - firstIndex];
  }

  /** The coefficients of even (parity 0) or odd (parity 1) index. */
  public double[] rule(int parity) {
    int start = Math.floorMod(parity - firstIndex, 2);
    return Vectors.tabulate(
        (coefficients.length - start + 1) / 2, i -> coefficients[start + 2 * i]);
  }

  /** The number of coefficients from the first to the last that is not 0. */
  public int taps() {
    int first = 0;
    int last = coefficients.length - 1;
    while (first < last && coefficients[first] == 0) {
      first++;
    }
    while (first < last && coefficients[last] == 0) {
      last--;
    }
    return last - first + 1;
  }
}
