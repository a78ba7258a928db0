package phifront.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows that sum the data up, such as "Total" and "Mean", and are no samples. */
final class Summaries {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(.+ )?((sub-?|grand )?totals?|sum|summe|gesamt|insgesamt|totaal|totale|suma|somme|итого|合計|合计)( .+)?:?");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(all|overall|mean|average|avg|median|min|max|minimum|maximum|count|n|range|variance|var|sem?|sd|"
              + "st(an)?d(ard)?\\.? ?(dev(iation)?|err(or)?)?|stdev|mittelwert|durchschnitt|moyenne|promedio)\\.?:?");

  /** Fewer rows than this may add up to the last by chance. */
  private static final int FEWEST_SUMMED = 5;

  /** A sum may be off by this share, since its terms were rounded. */
  private static final double ROUNDING = 1e-3;

  private final Layout layout;
  private final List<Line> rows;

  /** How often each label that may mark a summary occurs. */
  private final Map<String, Integer> counts = new HashMap<>();

  private Summaries(Layout layout, List<Line> rows) {
    this.layout = layout;
    this.rows = rows;
  }

  /** The summary rows among the lines. */
  static List<Line> find(Layout layout) {
    return new Summaries(
            layout,
            layout.lines.stream().filter(line -> !line.comment() && line.width() > 0).toList())
        .find();
  }

  private List<Line> find() {
    Map<Integer, Integer> labelled = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int column = labelOf(rows.get(row));
      if (column >= 0) {
        labelled.put(row, column);
        counts.merge(rows.get(row).cell(column), 1, Integer::sum);
      }
    }
    int end = rows.size();
    while (end > 0 && (labelled.containsKey(end - 1) || !layout.conforms(rows.get(end - 1)))) {
      end--;
    }
    List<Line> found = new ArrayList<>();
    for (Map.Entry<Integer, Integer> entry : labelled.entrySet()) {
      if (isSummary(entry.getKey(), entry.getValue(), entry.getKey() >= end)) {
        found.add(rows.get(entry.getKey()));
      }
    }
    if (found.isEmpty() && end > FEWEST_SUMMED && addsUp(end - 1)) {
      found.add(rows.get(end - 1));
    }
    return found;
  }

  /**
   * The column of a summary's word, which stands before the line's first number or date; else -1.
   */
  private int labelOf(Line line) {
    for (int column = 0; column < line.width() && !line.isValue(column); column++) {
      String cell = line.cell(column);
      if (cell.length() < 60
          && (TOTAL.matcher(cell).matches() || STATISTIC.matcher(cell).matches())) {
        return line.hasValue() ? column : -1;
      }
    }
    return -1;
  }

  /** A word that labels many whole rows names a series, as "max" does beside "min". */
  private boolean isSummary(int row, int column, boolean trailing) {
    Line line = rows.get(row);
    String label = line.cell(column);
    boolean total = TOTAL.matcher(label).matches();
    if (column >= layout.kinds.size() || layout.kinds.get(column) != Cells.Kind.TEXT) {
      // A header such as "n,2020,2021" comes before any row.
      return (total && line.width() <= layout.kinds.size())
          || rows.subList(0, row).stream().anyMatch(layout::conforms);
    }
    boolean gap =
        IntStream.range(0, layout.kinds.size())
            .anyMatch(i -> layout.kinds.get(i) == Cells.Kind.DATE && line.cell(i).isEmpty());
    // In a note such as "Total outage" the word proves nothing, so the numbers must.
    boolean phrase = total && label.strip().contains(" ") && !label.matches("(?i)grand .*");
    return gap
        || (counts.getOrDefault(label, 0) == 1
            && row > 0
            && (phrase ? sumsRowsAbove(row) : trailing || total));
  }

  /** Whether one of a row's numbers is the sum of those that run up to it from an earlier row. */
  private boolean sumsRowsAbove(int row) {
    for (int column = 0; column < layout.kinds.size(); column++) {
      double total = rows.get(row).roughly(column);
      double sum = 0;
      for (int above = row - 1; above >= 0 && !Double.isNaN(sum); above--) {
        sum += rows.get(above).roughly(column);
        if (above < row - 1 && total != 0 && Math.abs(sum - total) <= ROUNDING * Math.abs(total)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a row's numbers are the sums of those above, whatever its label or language. */
  private boolean addsUp(int last) {
    Line line = rows.get(last);
    int[] columns =
        IntStream.range(0, layout.kinds.size())
            .filter(i -> line.kind(i) == Cells.Kind.NUMBER)
            .toArray();
    // One sum without a label may be chance.
    return columns.length > (line.isValue(0) ? 1 : 0)
        && Arrays.stream(columns).allMatch(column -> addsUp(last, column));
  }

  private boolean addsUp(int last, int column) {
    double total = rows.get(last).roughly(column);
    if (Math.abs(total) <= 2 * Math.abs(rows.get(last - 1).roughly(column))) {
      return false;
    }
    DoubleSummaryStatistics above = new DoubleSummaryStatistics();
    for (Line line : rows.subList(0, last)) {
      if (line.kind(column) == Cells.Kind.NUMBER) {
        above.accept(line.roughly(column));
      }
    }
    // A series that doubles at each step ends in its own sum too.
    double largest = Math.max(Math.abs(above.getMin()), Math.abs(above.getMax()));
    return Math.abs(total) > 2 * largest
        && Math.abs(total - above.getSum()) <= ROUNDING * Math.abs(total);
  }
}
