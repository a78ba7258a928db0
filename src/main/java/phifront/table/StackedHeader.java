package phifront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Joins a header of two or three rows into names: nose, nose over x, y gives nose_x and nose_y. A
 * row of units names nothing, and is left out.
 */
final class StackedHeader {
  private static final Pattern UNIT =
      Pattern.compile(
          "[\\[(].*[\\])]|[munkµμc]?(s|sec|m|g|V|A|W|Hz|Pa|N|L|l)(/\\w{1,3}[²³]?)?|S|TS|RN|Volts|yr|mo|dy|hr|mn|hPa|mbar|bar|rpm|rad|dB|min|h|°?[CFK]|(?i:deg ?.?)|°|%|pp[mb]|-|");

  /** What pandas writes into a header's empty cell. */
  private static final Pattern UNNAMED = Pattern.compile("Unnamed: \\d+_level_\\d+");

  private StackedHeader() {}

  static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches();
  }

  /** Whether the names so far leave columns without a name of their own. */
  static boolean needsMore(List<String> names) {
    List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
    return filled.stream().distinct().count() < filled.size()
        || 2 * filled.size() < names.size()
        || names.stream().allMatch(StackedHeader::isUnit);
  }

  /**
   * In a row parted by spaces, an upper name stands once for a whole group such as X Y. This gives
   * it an empty cell for each further column, if the groups come out even.
   */
  static List<String> spread(List<String> upper, List<String> lower) {
    List<String> cells = new ArrayList<>();
    Set<String> group = new HashSet<>();
    int next = 0;
    for (String name : lower) {
      boolean repeated = Collections.frequency(lower, name) > 1;
      boolean starts = !repeated || group.isEmpty() || group.contains(name);
      if (starts) {
        group.clear();
      }
      if (repeated) {
        group.add(name);
      }
      cells.add(starts && next < upper.size() ? upper.get(next) : "");
      next += starts ? 1 : 0;
    }
    return next == upper.size() ? cells : List.of();
  }

  /** The names under one more row, in which an empty cell continues the one to its left. */
  static List<String> join(List<String> upperCells, List<String> lowerCells) {
    List<String> upper =
        upperCells.stream().map(cell -> UNNAMED.matcher(cell).matches() ? "" : cell).toList();
    List<String> lower =
        lowerCells.stream().map(cell -> UNNAMED.matcher(cell).matches() ? "" : cell).toList();
    if (lower.stream().allMatch(StackedHeader::isUnit)) {
      return IntStream.range(0, upper.size())
          .mapToObj(
              i ->
                  upper.get(i).isEmpty() && i > 0 && !lower.get(i).isEmpty()
                      ? nearest(upper, i) + "_" + lower.get(i)
                      : upper.get(i))
          .toList();
    }
    if (upper.stream().allMatch(StackedHeader::isUnit)) {
      return lower;
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i < lower.size(); i++) {
      String own = lower.get(i);
      boolean repeated = Collections.frequency(lower, own) > 1;
      boolean shared =
          i + 1 < upper.size()
              && (upper.get(i + 1).isEmpty() || upper.get(i + 1).equals(upper.get(i)));
      String group =
          upper.get(i).isEmpty() && repeated && !own.isEmpty() ? nearest(upper, i) : upper.get(i);
      if (group.isEmpty() || group.equals(own)) {
        names.add(own);
      } else if (own.isEmpty()
          || (isUnit(own)
              && (!repeated || Collections.frequency(upper, group) == 1)
              && !shared
              && !upper.get(i).isEmpty())) {
        names.add(group);
      } else {
        // Over the first column, an upper cell only says what its own row holds.
        names.add(i == 0 && !repeated && !shared ? own : group + "_" + own);
      }
    }
    return names;
  }

  private static String nearest(List<String> cells, int column) {
    int at = column;
    while (at > 0 && cells.get(at).isEmpty()) {
      at--;
    }
    return cells.get(at);
  }
}
