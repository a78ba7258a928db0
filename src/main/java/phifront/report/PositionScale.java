package phifront.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import phifront.chart.Scale;
import phifront.data.DataFile;
import phifront.data.PositionFormat;

/**
 * How a file's positions are shown on an axis.
 *
 * @param offset what is added to a position to draw it
 */
record PositionScale(Scale scale, double offset) {
  /** Dates and times that span fewer seconds are drawn as seconds. */
  private static final double SHORT_SPAN = 10;

  /** A position as a chart takes it. */
  double drawn(double position) {
    return scale.kind() == Scale.Kind.LOG ? Math.pow(10, position) : position + offset;
  }

  static PositionScale of(DataFile data) {
    PositionFormat format = data.format();
    String name = data.positionName().orElse("row");
    DoubleSummaryStatistics all =
        data.samples().stream()
            .flatMapToDouble(samples -> Arrays.stream(samples.positions()))
            .summaryStatistics();
    Scale.Kind kind =
        switch (format.kind()) {
          case NUMBER, DURATION -> Scale.Kind.LINEAR;
          case DATE, UTC_DATE -> Scale.Kind.TIME;
          case DAY_OF_YEAR -> Scale.Kind.DAYS;
          case CLOCK -> Scale.Kind.CLOCK;
        };
    if (format.kind() == PositionFormat.Kind.DURATION) {
      return new PositionScale(Scale.linear(name + ", in seconds"), 0);
    }
    if (format.log()) {
      return new PositionScale(Scale.log(name), 0);
    }
    if (kind == Scale.Kind.LINEAR) {
      return new PositionScale(
          Scale.linear(
              format.origin().signum() == 0
                  ? name
                  : name + " − " + format.origin().toPlainString()),
          0);
    }
    if (all.getMax() - all.getMin() < SHORT_SPAN) {
      double start = Math.floor(all.getMin());
      return new PositionScale(
          Scale.linear(name + ", in seconds from " + format.brief(start)), -start);
    }
    return new PositionScale(new Scale(name, kind, null), format.origin().doubleValue());
  }
}
