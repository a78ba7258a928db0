package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Notes;
import phifront.table.ReadOptions;

/**
 * Numbers that stand for a missing value: those that the user names, and those that plainly are.
 */
final class MissingCodes {
  /** Rows of nines, and the ends of the ranges of common binary types. */
  private static final Pattern CONVENTIONAL =
      Pattern.compile(
          "-?(9\\.?){2,}(\\.25)?|-?8{3,}|-?7{3,}|-3276[78]|32767|65535|-?214748364[78]|4294967295|-?[\\d.]+e(2\\d|3\\d|\\d{3})");

  /** A column may have a code or two at each end of its range. */
  private static final int MOST_CODES = 3;

  private final Set<Double> named = new HashSet<>();
  private final boolean detects;
  private final Map<String, List<String>> taken = new LinkedHashMap<>();
  private final Map<String, List<String>> suspected = new LinkedHashMap<>();

  MissingCodes(ReadOptions options) {
    for (String list : options.all(ReadOptions.Flag.MISSING)) {
      // -99,99 is one code with a decimal comma, not the codes -99 and 99.
      for (String code :
          list.matches("-9+,9+")
              ? List.of(list.replace(',', '.'))
              : ReadOptions.NONE.with(ReadOptions.Flag.MISSING, list).missingCodes()) {
        if (Decimals.isDecimal(code)) {
          named.add(Double.parseDouble(code) + 0.0);
        }
      }
    }
    detects =
        options.all(ReadOptions.Flag.MISSING).stream()
            .flatMap(list -> Arrays.stream(list.split(",", -1)))
            .noneMatch("none"::equalsIgnoreCase);
  }

  /** A column's numbers with NaN for each code. */
  double[] blanked(Column column, double[] numbers) {
    double[] values =
        named.isEmpty()
            ? numbers
            : Vectors.map(numbers, value -> named.contains(value + 0.0) ? Double.NaN : value);
    if (!detects || !hasSuspiciousEnd(values)) {
      return values;
    }
    double[] sorted = Numbers.known(values).sorted().toArray();
    Set<Double> candidates = new LinkedHashSet<>();
    int from = 0;
    int to = sorted.length;
    for (int turn = 0; turn < MOST_CODES && from < to; turn++) {
      from =
          isConventional(sorted[from]) && candidates.add(sorted[from])
              ? endOfRun(sorted, from, 1) + 1
              : from;
      to =
          from < to && isConventional(sorted[to - 1]) && candidates.add(sorted[to - 1])
              ? endOfRun(sorted, to - 1, -1)
              : to;
    }
    double[] others = Arrays.copyOfRange(sorted, Math.min(from, to), to);
    for (double code : candidates) {
      long count = Arrays.stream(sorted).filter(value -> value == code).count();
      // A lone 999 is as likely a true peak, and 99.99 below the others a price.
      if (isFar(code, others) && (code < 0 || (code > others[0] && (count > 1 || code > 9000)))) {
        record(taken, code, column, count);
        values = Vectors.map(values, value -> value == code ? Double.NaN : value);
      }
    }
    suspect(column, others, 0, 1);
    suspect(column, others, others.length - 1, -1);
    return values;
  }

  /**
   * Whether the least or the greatest value repeats or looks like a code. Most columns are spared
   * the sorting by this.
   */
  private static boolean hasSuspiciousEnd(double[] values) {
    DoubleSummaryStatistics range = Numbers.known(values).summaryStatistics();
    return range.getCount() > 0
        && DoubleStream.of(range.getMin(), range.getMax())
            .anyMatch(
                end ->
                    isConventional(end)
                        || Arrays.stream(values).filter(value -> value == end).count() > 1);
  }

  private static boolean isConventional(double value) {
    return CONVENTIONAL.matcher(Decimals.full(value)).matches();
  }

  private static int endOfRun(double[] sorted, int start, int direction) {
    int end = start;
    while (end + direction >= 0
        && end + direction < sorted.length
        && sorted[end + direction] == sorted[start]) {
      end += direction;
    }
    return end;
  }

  /** Far outside the range of the other values, or well below 0 where they never are. */
  private static boolean isFar(double code, double[] sorted) {
    if (sorted.length < 3) {
      return false;
    }
    double range = sorted[sorted.length - 1] - sorted[0];
    double gap = Math.max(sorted[0] - code, code - sorted[sorted.length - 1]);
    return (range > 0 || Math.abs(code) > 900)
        && (gap > range || (code < -9 && sorted[0] >= 0 && gap > 10 * range / sorted.length));
  }

  /**
   * Any other extreme that comes back exactly, such as 0 among air pressures, may be a code or the
   * truth.
   */
  private void suspect(Column column, double[] sorted, int end, int direction) {
    if (sorted.length == 0) {
      return;
    }
    int last = endOfRun(sorted, end, direction);
    int count = Math.abs(last - end) + 1;
    double[] others =
        direction > 0
            ? Arrays.copyOfRange(sorted, last + 1, sorted.length)
            : Arrays.copyOf(sorted, last);
    if (count > 1
        && isFar(sorted[end], others)
        && Arrays.stream(others).distinct().limit(5).count() == 5) {
      record(suspected, sorted[end], column, count);
    }
  }

  private static void record(
      Map<String, List<String>> found, double code, Column column, long count) {
    found
        .computeIfAbsent(Decimals.full(code), key -> new ArrayList<>())
        .add(Names.count(count, "time") + " in " + column.label());
  }

  /** Warns of each code that was found in any column. */
  void report(Notes notes) {
    taken.forEach(
        (code, places) ->
            notes.warn(
                code
                    + " ("
                    + listed(places)
                    + ") lies far from the other values, and is taken for a missing value; --missing "
                    + code
                    + " confirms that, and --missing none keeps it"));
    suspected.forEach(
        (code, places) ->
            notes.warn(
                code
                    + " ("
                    + listed(places)
                    + ") lies far from the other values, and counts in the fit; if it marks a missing value, give --missing "
                    + code));
  }

  private static String listed(List<String> places) {
    return places.size() <= 3
        ? String.join(", ", places)
        : places.get(0) + ", and in " + (places.size() - 1) + " more columns";
  }
}
