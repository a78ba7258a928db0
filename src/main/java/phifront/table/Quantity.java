package phifront.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number written with a unit or a currency sign, such as 10.7%, 3 km/h or -$1,200.
 *
 * @param number the cell without the unit
 */
record Quantity(String number, String unit) {
  private static final int SAMPLE = 1000;
  private static final int LONGEST = 50;

  /** The sign of an amount may stand before its currency: -$5, ($5). */
  private static final Pattern BEFORE =
      Pattern.compile(
          "([-+(]?+)([A-Z]{0,2}+\\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|CNY)) ?+([-+(]?+[\\d.,].*+)");

  private static final Pattern AFTER =
      Pattern.compile(
          "([-+(]?+[\\d.,' ]*[\\d.](?:[eE][-+]?\\d++)?+\\)?+) ?+([\\p{L}\\p{Sc}%‰°℃℉][^\\s,;:]{0,11}+)");

  static Optional<Quantity> of(String cell) {
    if (cell.length() > LONGEST || Cells.kind(cell) != Cells.Kind.TEXT) {
      return Optional.empty();
    }
    Matcher before = BEFORE.matcher(cell);
    Matcher after = AFTER.matcher(cell);
    Optional<Quantity> found = Optional.empty();
    if (before.matches()) {
      found = Optional.of(new Quantity(before.group(1) + before.group(3), before.group(2)));
    } else if (after.matches()) {
      found = Optional.of(new Quantity(after.group(1), after.group(2)));
    }
    return found.filter(quantity -> Cells.kind(quantity.number) == Cells.Kind.NUMBER);
  }

  /** The lines, with the cells typed as numbers in each column that has one unit throughout. */
  static List<Line> marked(List<Line> lines) {
    List<Line> sample = Line.sample(lines, SAMPLE);
    Map<Integer, String> units = new HashMap<>();
    int width = sample.stream().mapToInt(Line::width).max().orElse(0);
    for (int column = 0; column < width; column++) {
      int at = column;
      unitOf(sample, column).ifPresent(unit -> units.put(at, unit));
    }
    if (units.isEmpty()) {
      return lines;
    }
    return lines.stream()
        .map(
            line ->
                line.typed(
                    Line.Type.QUANTITY,
                    i ->
                        units.containsKey(i)
                            && of(line.cell(i))
                                .filter(found -> found.unit.equals(units.get(i)))
                                .isPresent()))
        .toList();
  }

  /** Labels such as 1A and 1B differ in their "unit", so one unit must serve most of the cells. */
  private static Optional<String> unitOf(List<Line> sample, int column) {
    Set<String> units = new HashSet<>();
    int with = 0;
    int without = 0;
    for (Line line : sample) {
      Cells.Kind kind = line.kind(column);
      Optional<Quantity> quantity =
          kind == Cells.Kind.TEXT ? of(line.cell(column)) : Optional.empty();
      quantity.ifPresent(found -> units.add(found.unit));
      with += quantity.isPresent() ? 1 : 0;
      without += quantity.isEmpty() && kind != Cells.Kind.MISSING ? 1 : 0;
    }
    return units.size() == 1 && with > without ? units.stream().findFirst() : Optional.empty();
  }
}
