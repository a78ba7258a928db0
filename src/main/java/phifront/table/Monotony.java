package phifront.table;

/** How far a column runs one way. Missing values are passed over. */
public enum Monotony {
  STRICT,
  WITH_REPEATS,
  NONE;

  /** How far these values do. Constant ones run no way. */
  public static Monotony of(double[] column) {
    int[] steps = steps(column);
    if ((steps[0] > 0) == (steps[2] > 0)) {
      return NONE;
    }
    return steps[1] == 0 ? STRICT : WITH_REPEATS;
  }

  /** The number of steps against the direction of most. */
  public static int disorder(double[] column) {
    int[] steps = steps(column);
    return Math.min(steps[0], steps[2]);
  }

  /** The numbers of falls, repeats and rises. */
  private static int[] steps(double[] column) {
    int[] steps = new int[3];
    double before = Double.NaN;
    for (double value : column) {
      if (!Double.isNaN(value)) {
        if (!Double.isNaN(before)) {
          steps[1 + (int) Math.signum(value - before)]++;
        }
        before = value;
      }
    }
    return steps;
  }
}
