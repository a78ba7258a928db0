package phifront.data;

import phifront.table.Monotony;

/** Where each row lies: in which series, and at what position. */
record Arrangement(Axis axis, Groups groups) {
  /**
   * Whether the positions run one way in the series, without repeats. One odd series in ten may
   * not.
   */
  boolean isStrict() {
    return groups.share(
            axis.values(),
            own -> Monotony.of(own) == Monotony.STRICT || (own.length == 1 && groups.count() > 1))
        >= 0.9;
  }
}
