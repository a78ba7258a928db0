package phifront.weight;

import java.util.List;

/**
 * A window of signal processing, as a polynomial in the Hann window c = cos²(πx/2). In that form no
 * rounding takes it below 0 at its end.
 */
record CosineWindow(String written, String formula, double constant, double linear, double square)
    implements Notated {
  static final List<Weight> ALL =
      List.of(
          new CosineWindow("hamming", "0.54 + 0.46 * cos(pi*x)", 0.08, 0.92, 0),
          new CosineWindow(
              "blackman", "0.42 + 0.5 * cos(pi*x) + 0.08 * cos(2*pi*x)", 0, 0.36, 0.64));

  @Override
  public double at(double x) {
    double hann = Math.pow(Math.sin(Math.PI / 2 * (1 - x)), 2);
    return constant + hann * (linear + hann * square);
  }

  @Override
  public String toString() {
    return written;
  }
}
