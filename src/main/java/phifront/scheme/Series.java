package phifront.scheme;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open stretch of one level of refinement. */
final class Series {
  /** Ascending positions, or null for 0, 1, 2, … */
  final double @Nullable [] positions;

  final double[][] values;

  /**
   * For each column, the number of samples at each node, each by its weight, or null for one
   * everywhere.
   */
  final List<double @Nullable []> counts;

  Series(double @Nullable [] positions, double[][] values, List<double @Nullable []> counts) {
    this.positions = positions;
    this.values = values;
    this.counts = counts;
  }

  Series(double @Nullable [] positions, double[][] values) {
    this(positions, values, Collections.<double @Nullable []>nCopies(values.length, null));
  }

  int length() {
    return values[0].length;
  }

  /** Whether every node has one sample. */
  boolean isComplete() {
    return counts.stream().allMatch(Objects::isNull);
  }

  /** The number of rows of the next level. */
  int targets() {
    return 2 * length() - 1;
  }

  /** The position of a row of the next level: a node, or the middle between two. */
  double target(int row) {
    return positions == null ? row / 2.0 : (positions[row / 2] + positions[(row + 1) / 2]) / 2;
  }
}
