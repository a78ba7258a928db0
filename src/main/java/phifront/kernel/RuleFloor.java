package phifront.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * The least noise Σ a² of one rule, the even or the odd one, at a given bias.
 *
 * <p>The best rule is a polynomial of degree k on its N central nodes, and 0 beyond. With pⱼ the
 * monic Gram polynomials of those nodes, x in samples, it is Σ_(j&lt;k) pⱼ(0) pⱼ(x)/‖pⱼ‖² + t
 * p_k(x)/‖p_k‖². The sum is the rule of rect, of bias |p_k(0)|, and t moves the bias by t and adds
 * t²/‖p_k‖² to the noise. N falls by two each time the outermost coefficient reaches 0.
 */
final class RuleFloor {
  /**
   * The floor while the rule has a certain number of nodes.
   *
   * @param from the bias at which the outermost coefficient is 0
   * @param norm ‖p_k‖²
   */
  private record Piece(double from, double rectBias, double rectNoise, double norm) {}

  /** By rising number of nodes. */
  private final List<Piece> pieces = new ArrayList<>();

  /** With no more nodes than the order, a rule interpolates whatever the weight. */
  private final Piece interpolating;

  /** The floor of the rule of this parity, among the nodes |l| ≤ {@code lastNode}. */
  RuleFloor(int order, int parity, int lastNode) {
    interpolating = piece(order, order - 1 + parity);
    // The nodes −l, 2 − l, …, l number l + 1.
    for (int outermost = order + parity; outermost <= lastNode; outermost += 2) {
      pieces.add(piece(order, outermost + 1));
    }
  }

  private static Piece piece(int order, int count) {
    double end = (count - 1) / 2.0;
    double[] atZero = {0, 1};
    double[] atEnd = {0, 1};
    double norm = count;
    double rectNoise = 0;
    double outermost = 0;
    for (int j = 0; j < order; j++) {
      if (j < count) {
        rectNoise += atZero[1] * atZero[1] / norm;
        outermost += atZero[1] * atEnd[1] / norm;
      }
      atZero = new double[] {atZero[1], -recurrence(j, count) * atZero[0]};
      atEnd = new double[] {atEnd[1], end * atEnd[1] - recurrence(j, count) * atEnd[0]};
      norm *= recurrence(j + 1, count);
    }
    double rectBias = Math.abs(atZero[1]);
    double from = count > order ? rectBias - Math.abs(outermost * norm / atEnd[1]) : rectBias;
    return new Piece(from, rectBias, rectNoise, norm);
  }

  /** βⱼ in p_(j+1) = x pⱼ − βⱼ p_(j−1), on so many points one apart. */
  private static double recurrence(double j, double count) {
    return j * j * (count * count - j * j) / (4 * (4 * j * j - 1));
  }

  /** The bias of the interpolating rule, which no weight undercuts. */
  double leastBias() {
    return interpolating.rectBias();
  }

  /** The least noise at no more than this bias. */
  double noise(double bias) {
    if (pieces.isEmpty()) {
      return interpolating.rectNoise();
    }
    int index = pieces.size() - 1;
    while (index > 0 && bias < pieces.get(index).from()) {
      index--;
    }
    Piece piece = pieces.get(index);
    double saved = Math.max(0, piece.rectBias() - bias);
    return piece.rectNoise() + saved * saved / piece.norm();
  }
}
