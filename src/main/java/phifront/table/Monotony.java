package phifront.table;

import java.util.Arrays;

/** How far a column runs one way. */
public enum Monotony {
  STRICT,
  WITH_REPEATS,
  NONE;

  /** Missing values are passed over. */
  public static Monotony of(double[] column) {
    double[] values = Arrays.stream(column).filter(value -> !Double.isNaN(value)).toArray();
    int[] steps = new int[3];
    for (int i = 1; i < values.length; i++) {
      steps[1 + (int) Math.signum(values[i] - values[i - 1])]++;
    }
    if ((steps[0] > 0) == (steps[2] > 0)) {
      return NONE;
    }
    return steps[1] == 0 ? STRICT : WITH_REPEATS;
  }
}
