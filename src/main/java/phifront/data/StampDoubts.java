package phifront.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Instants;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.StampFormat;
import phifront.table.Table;

/** Warns where something looks like a clock, and was not read as one. */
final class StampDoubts {
  /** Stamps that pass for numbers. */
  private static final List<String> NUMERIC =
      List.of(
          "HH.mm",
          "H.mm",
          "MM.yyyy",
          "M.yyyy",
          "yyyy.MM",
          "yyyyww",
          "yyyy.ww",
          "yyyyDDD",
          "yyMMdd",
          "ddMMyyyy",
          "MMddyyyy");

  /**
   * A time, a year beside another number or a word, or three numbers with one mark between them.
   */
  private static final Pattern STAMP =
      Pattern.compile(
          ".*(\\d[:h]\\d\\d|(?<!\\d)(19|20)\\d\\d\\D{1,4}\\d|[\\d\\p{L}]\\W{1,2}(19|20)\\d\\d(?!\\d)|\\d(\\D)\\d\\d\\4\\d).*");

  /** Months differ in length by a tenth, so steps within this share of the usual one are even. */
  private static final double EVEN = 0.15;

  private StampDoubts() {}

  static void check(Roles roles, Table table, ReadOptions options, Notes notes) {
    Axis axis = roles.axis;
    boolean counted =
        axis.isRowCount()
            || (axis.columns().size() == 1 && Bookkeeping.countsRows(axis.columns().get(0)));
    boolean asked = !options.all(ReadOptions.Flag.X).isEmpty();
    for (Column column : table.columns()) {
      boolean position = axis.columns().equals(List.of(column));
      if ((position && axis.format().equals(PositionFormat.PLAIN))
          || (counted && !asked && column.index() < 2)) {
        advice(column, options).ifPresent(notes::warn);
      }
      if (counted
          && !asked
          && roles.of(column) == Role.VALUE
          && roles.values.size() > 1
          && NameHint.CLOCK.fits(column)
          && column
              .tryNumbers()
              .filter(values -> Arrays.stream(Numbers.steps(values)).allMatch(step -> step > 0))
              .isPresent()) {
        notes.warn(
            column.label()
                + " runs like a clock, but is smoothed along the count of the rows; --x "
                + Names.shell(column.reference())
                + " makes it the position, and --x none confirms the count");
      }
      if (roles.of(column) == Role.SERIES
          && options.all(ReadOptions.Flag.BY).isEmpty()
          && column.isText()
          && looksLikeClock(column, roles)) {
        notes.warn(
            column.label()
                + " parts the series, but looks like dates or times; if all rows are one series, --x none counts them, and --date-format PATTERN reads a whole stamp");
      }
      if (counted
          && !asked
          && roles.of(column) == Role.CARRIED
          && !column.isEmpty()
          && looksLikeClock(column, roles)) {
        notes.warn(
            column.label()
                + " looks like dates or times ("
                + Names.quote(column.filled().findFirst().orElseThrow())
                + "), but the rows are counted, so no gap is seen; "
                + (column.isText()
                    ? "--date-format PATTERN reads it"
                    : "--x "
                        + Names.shell(column.reference())
                        + " follows it, --date-format PATTERN reads it another way")
                + ", and --x none confirms the count");
      }
    }
  }

  private static boolean looksLikeClock(Column column, Roles roles) {
    List<String> cells = column.filled().limit(Column.SAMPLE).toList();
    return cells.stream().distinct().count() > 2
        && (column.isText()
            ? 2
                    * cells.stream()
                        .filter(cell -> cell.length() < 80 && STAMP.matcher(cell).matches())
                        .count()
                > cells.size()
            : roles.isClock(column));
  }

  /** What to say of numbers that advance more evenly as stamps. */
  static Optional<String> advice(Column column, ReadOptions options) {
    if (column.tryNumbers().isEmpty()
        || column.holdsDates()
        || options.dates().equals(Optional.of(ReadOptions.DateOrder.NONE))) {
      return Optional.empty();
    }
    List<String> cells = column.filled().limit(2L * Column.SAMPLE).toList();
    double even = evenness(Numbers.known(column.numbers()).limit(cells.size()).toArray());
    for (String pattern : even == 1 ? List.<String>of() : NUMERIC) {
      StampFormat format = StampFormat.of(pattern);
      double[] seconds =
          cells.stream()
              .mapToDouble(cell -> format.seconds(cell.replace(',', '.'), Instants.LEAP_YEAR))
              .toArray();
      if (Arrays.stream(seconds).allMatch(Double::isFinite)
          && evenness(seconds) > Math.max(0.75, even)) {
        return Optional.of(
            column.label()
                + " is read as plain numbers, but "
                + Names.quote(cells.get(0))
                + " and the rest advance more evenly as stamps; --date-format "
                + (cells.get(0).contains(",") ? pattern.replace('.', ',') : pattern)
                + " reads them so, and --dates none confirms the numbers");
      }
    }
    return Optional.empty();
  }

  /**
   * The share of the steps that are the usual one. Equal neighbours, as in interleaved series, make
   * none.
   */
  private static double evenness(double[] values) {
    double[] steps = Arrays.stream(Numbers.steps(values)).filter(step -> step != 0).toArray();
    double usual = Vectors.median(steps);
    return steps.length < 3
        ? 1
        : (double) Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) < EVEN).count()
            / steps.length;
  }
}
