package phifront.chart;

import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import phifront.base.Names;
import phifront.base.Vectors;

/** An axis: its label, its kind, and its range where that is not simply that of the data. */
public record Scale(String label, Kind kind, @Nullable Range fixed) {
  public enum Kind {
    LINEAR,
    LOG,
    /** Seconds since 1970. */
    TIME,
    /** Seconds from a midnight, shown as times of day. */
    CLOCK,
    /** Seconds since 1970, shown without their year. */
    DAYS;

    /** Whether the values are seconds, shown as dates or times. */
    public boolean isTime() {
      return this != LINEAR && this != LOG;
    }
  }

  private static final double MARGIN = 0.04;

  public static Scale linear(String label) {
    return new Scale(label, Kind.LINEAR, null);
  }

  public static Scale log(String label) {
    return new Scale(label, Kind.LOG, null);
  }

  public Scale between(double lower, double upper) {
    return new Scale(label, kind, upper > lower ? new Range(place(lower), place(upper)) : null);
  }

  /**
   * This axis over a range of the user's. A logarithmic one keeps its own end in place of one that
   * is not positive.
   */
  Scale limitedTo(Look.Span span, Range own) {
    double upper = Double.isNaN(place(span.to())) ? own.getUpperBound() : place(span.to());
    double lower =
        Double.isNaN(place(span.from()))
            ? Math.min(own.getLowerBound(), upper - 0.1)
            : place(span.from());
    return upper > lower ? new Scale(label, kind, new Range(lower, upper)) : this;
  }

  /** The coordinate of a value. */
  double place(double value) {
    return switch (kind) {
      case LINEAR -> value;
      case LOG -> value > 0 ? Math.log10(value) : Double.NaN;
      case TIME, CLOCK, DAYS -> 1000 * value;
    };
  }

  double[] place(double[] values) {
    return Vectors.map(values, this::place);
  }

  Range range(Stream<double[]> coordinates) {
    if (fixed != null) {
      return fixed;
    }
    DoubleSummaryStatistics all =
        coordinates.flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double length = all.getMax() - all.getMin();
    double margin =
        length > Math.max(1e-12 * size, 1e-200)
            ? MARGIN * length
            : size > 1e-200 ? MARGIN * size : 1;
    return new Range(all.getMin() - margin, all.getMax() + margin);
  }

  /** The width that the ticks of a vertical axis need. */
  double breadth(Range range) {
    return 10
        + 7.4 * Math.max(4, ((RoundTicks) axis(range, Double.POSITIVE_INFINITY)).longestText());
  }

  /** The axis, with a label no longer than the room. */
  ValueAxis axis(Range range, double room) {
    ValueAxis axis = kind.isTime() ? timeAxis(range) : new RoundTicks(kind == Kind.LOG);
    axis.setLabel(label.isEmpty() ? null : Fonts.fitted(Names.printable(label), Fonts.AXIS, room));
    axis.setRange(range);
    axis.setLabelFont(Fonts.AXIS);
    axis.setTickLabelFont(Fonts.SMALL);
    axis.setLabelPaint(Style.INK);
    axis.setTickLabelPaint(Style.INK);
    axis.setTickLabelInsets(
        new RectangleInsets(3, kind.isTime() ? 12 : 4, 3, kind.isTime() ? 12 : 4));
    axis.setAxisLineVisible(false);
    return axis;
  }

  private DateAxis timeAxis(Range range) {
    TimeZone utc = TimeZone.getTimeZone("UTC");
    DateAxis axis = new DateAxis(null, utc, Locale.ENGLISH);
    boolean minutes = range.getLength() < 600_000;
    if (kind != Kind.TIME) {
      SimpleDateFormat format =
          new SimpleDateFormat(
              kind == Kind.CLOCK
                  ? (minutes ? "HH:mm:ss" : "HH:mm")
                  : range.getLength() < 7 * 86_400_000 ? "d MMM HH:mm" : "d MMM",
              Locale.ENGLISH);
      format.setTimeZone(utc);
      axis.setDateFormatOverride(format);
    }
    return axis;
  }
}
