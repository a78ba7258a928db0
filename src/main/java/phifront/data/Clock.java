package phifront.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Notes;
import phifront.table.ReadOptions;

/** Puts an even clock whose stamps were rounded back on its steps. */
final class Clock {
  private static final int FEWEST = 12;

  /** Rounding by less than this share of a step does no harm. */
  static final double HARMLESS = 1e-3;

  /**
   * Stamps that are fewer of their units apart may just as well be true, as those of replicates
   * are. Then the values must be this much smoother on even steps, and else not this much rougher.
   */
  private static final double COARSE = 3;

  private static final double CLEARLY = 1.25;

  private Clock() {}

  /** Even steps, if each series' stamps are those steps rounded and its values agree. */
  static Optional<double[]> evenSteps(
      Axis axis, Groups groups, List<Column> values, ReadOptions options) {
    if (axis.isRowCount()
        || options.takesStampsAsWritten()
        || groups.rows().stream().anyMatch(rows -> rows.length < FEWEST)) {
      return Optional.empty();
    }
    double[] stamps = axis.values();
    double[] even = stamps.clone();
    boolean moved = false;
    double unit = Double.NaN;
    for (int[] rows : groups.rows()) {
      double[] own = Vectors.pick(stamps, rows);
      double step = (own[own.length - 1] - own[0]) / (own.length - 1);
      if (!(step > 0) || Arrays.stream(own).anyMatch(Double::isNaN)) {
        return Optional.empty();
      }
      if (Arrays.stream(Numbers.steps(own))
          .allMatch(one -> Math.abs(one - step) <= HARMLESS * step)) {
        continue;
      }
      unit = Double.isNaN(unit) ? unit(axis) : unit;
      if (step < COARSE * unit && !axis.measuresTime()) {
        return Optional.empty();
      }
      double[] ticks = ticks(own, unit);
      if (Numbers.lineThrough(ticks, own, 0).isPresent()) {
        continue;
      }
      Optional<double[]> line = Numbers.lineThrough(ticks, own, unit);
      if (line.isEmpty()) {
        return Optional.empty();
      }
      double[] steps = atWholeRate(own, ticks, line.get(), unit).orElse(line.get());
      for (int i = 0; i < rows.length; i++) {
        even[rows[i]] = steps[i];
      }
      moved = true;
    }
    // A position that the user named counts as coarse.
    if (!moved
        || !agree(
            stamps,
            even,
            options.all(ReadOptions.Flag.X).isEmpty() ? unit : Double.POSITIVE_INFINITY,
            groups,
            values)) {
      return Optional.empty();
    }
    return Optional.of(even);
  }

  /** The axis on those steps, if there are any. */
  static Axis repaired(
      Axis axis, Groups groups, List<Column> values, ReadOptions options, Notes notes) {
    Optional<double[]> even = evenSteps(axis, groups, values, options);
    if (even.isEmpty()) {
      if (!axis.isRowCount()
          && !options.takesStampsAsWritten()
          && looksRounded(axis, groups, values)) {
        notes.warn(
            "the values run more smoothly from row to row than along "
                + axis.label()
                + ", which looks like a rounded clock with dropped rows; the fit believes its stamps, and --x none counts the rows instead");
      }
      return axis;
    }
    notes.decide(
        axis.label()
            + " is an even clock whose stamps were rounded, so it is put back on even steps; --clock as-written keeps the stamps");
    return new Axis(axis.columns(), even.get(), axis.format(), axis.notes());
  }

  /** The clock's tick of each stamp. Only fine stamps show where rows were dropped. */
  private static double[] ticks(double[] stamps, double unit) {
    double[] steps = Numbers.steps(stamps);
    double usual = Vectors.median(steps);
    double[] ticks = new double[stamps.length];
    for (int i = 0; i < steps.length; i++) {
      ticks[i + 1] =
          ticks[i] + (usual < COARSE * unit ? 1 : Math.max(1, Math.rint(steps[i] / usual)));
    }
    return ticks;
  }

  /**
   * Whether nearly all steps are within a unit of each other, and the values far smoother by row.
   */
  private static boolean looksRounded(Axis axis, Groups groups, List<Column> values) {
    int[] rows = groups.rows().get(0);
    double[] steps = Numbers.steps(Vectors.pick(axis.values(), rows));
    double usual = Vectors.median(steps);
    if (rows.length < FEWEST
        || Arrays.stream(steps).allMatch(step -> Math.abs(step - usual) <= HARMLESS * usual)) {
      return false;
    }
    double unit = unit(axis);
    return 10 * Arrays.stream(steps).filter(step -> !(Math.abs(step - usual) < 1.5 * unit)).count()
            < steps.length
        && agree(
            axis.values(),
            Vectors.tabulate(axis.values().length, row -> row),
            Double.POSITIVE_INFINITY,
            groups,
            values);
  }

  /** The steps from the first stamp on at a whole number of hertz, if they give all stamps. */
  private static Optional<double[]> atWholeRate(
      double[] stamps, double[] ticks, double[] line, double unit) {
    double rate = Math.rint(ticks[1] / (line[1] - line[0]));
    double[] steps = Vectors.tabulate(stamps.length, i -> stamps[0] + ticks[i] / rate);
    DoubleSummaryStatistics off =
        Arrays.stream(MathArrays.ebeSubtract(steps, stamps)).summaryStatistics();
    return Optional.of(steps).filter(found -> off.getMax() - off.getMin() <= unit * (1 + HARMLESS));
  }

  /** The unit of the stamps' last digit. */
  private static double unit(Axis axis) {
    boolean minutes =
        axis.format().kind() != PositionFormat.Kind.NUMBER
            && Numbers.known(axis.values())
                .allMatch(seconds -> (seconds + axis.format().origin().doubleValue()) % 60 == 0);
    return minutes
        ? 60
        : Numbers.resolution(Vectors.map(axis.values(), x -> Math.rint(x * 1e9) / 1e9));
  }

  private static boolean agree(
      double[] stamps, double[] even, double unit, Groups groups, List<Column> values) {
    int[] first = groups.rows().get(0);
    boolean coarse = even[first[1]] - even[first[0]] < COARSE * unit;
    double best = 0;
    for (Column column : values) {
      double[] y = column.tryNumbers().orElse(new double[stamps.length]);
      double gain =
          groups.rows().stream().mapToDouble(rows -> misses(stamps, y, rows)).sum()
              / groups.rows().stream().mapToDouble(rows -> misses(even, y, rows)).sum();
      if (gain < 1 / CLEARLY) {
        return false;
      }
      best = gain > best ? gain : best;
    }
    return !coarse || best > CLEARLY;
  }

  /** How far each value lies from the first of its position, or else from its neighbours' line. */
  private static double misses(double[] x, double[] y, int[] rows) {
    double sum = 0;
    for (int i = 1, start = 0; i + 1 < rows.length; i++) {
      int before = rows[i - 1];
      int here = rows[i];
      int after = rows[i + 1];
      start = x[here] == x[before] ? start : i;
      double share = (x[here] - x[before]) / (x[after] - x[before]);
      double miss =
          start < i
              ? (y[here] - y[rows[start]]) / Math.sqrt(2)
              : (y[here] - y[before] - share * (y[after] - y[before]))
                  / Math.sqrt(1 + share * share + (1 - share) * (1 - share));
      sum += Double.isNaN(miss) ? 0 : Math.abs(miss);
    }
    return sum;
  }
}
