package phifront.paper;

import java.util.Arrays;
import phifront.study.Drawing;

/** Makes the curves of the paper's figures from arrays. */
final class Curves {
  private Curves() {}

  static Drawing.Curve of(String name, boolean samples, double[] x, double[] y) {
    return new Drawing.Curve(
        name, samples, Arrays.stream(x).boxed().toList(), Arrays.stream(y).boxed().toList());
  }
}
