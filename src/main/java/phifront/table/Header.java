package phifront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import phifront.base.Limit;

/** Finds the names of the columns among the lines above the data. */
final class Header {

  private static final Pattern UNIT =
      Pattern.compile(
          "[\\[(].*[\\])]|[munkµ]?(s|sec|m|g|V|A|W|Hz|Pa|N)|min|h|°?[CFK]|deg.?|%|ppm|-|");

  private final Layout layout;

  Header(Layout layout) {
    this.layout = layout;
  }

  /** The nearest line above that is not blank; a comment only if there is no other. */
  Optional<Line> above(int index) {
    List<Line> before =
        layout.lines.subList(0, index).stream().filter(line -> line.width() > 0).toList();
    List<Line> plain = before.stream().filter(line -> !line.comment()).toList();
    List<Line> from = plain.isEmpty() ? before : plain;
    return from.isEmpty() ? Optional.empty() : Optional.of(from.get(from.size() - 1));
  }

  List<String> find(int first, Optional<Boolean> wanted) {
    Optional<Line> line = above(first);
    if (!wanted.orElse(false) && line.filter(this::isBrokenFirstRow).isPresent()) {
      throw layout.refusal(line.get(), "; if it is the header, give --header");
    }
    if (!wanted.orElse(true)) {
      return List.of();
    }
    if (line.isPresent()
        && line.get().cells().stream().allMatch(cell -> UNIT.matcher(cell).matches())) {
      List<String> higher = namesAbove(line.get());
      if (!higher.isEmpty() && layout.kinds.size() > 1) {
        return higher;
      }
    }
    return names(line);
  }

  /** The names in the nearest line above this one, unless that is a comment. */
  private List<String> namesAbove(Line line) {
    return names(above(layout.lines.indexOf(line)).filter(other -> !other.comment()));
  }

  /** A row of data with a bad cell, which must not pass for a header. Years may name columns. */
  private boolean isBrokenFirstRow(Line line) {
    if (line.comment() || line.width() != layout.kinds.size()) {
      return false;
    }
    boolean underHeader = !namesAbove(line).isEmpty();
    if (layout.kinds.size() == 1) {
      return layout.isBrokenRow(line) || (underHeader && line.cell(0).matches(".*\\d[.,]\\d.*"));
    }
    return layout.isBrokenRow(line)
        || line.cells().stream()
            .anyMatch(cell -> Layout.isValue(cell) && (underHeader || !cell.matches("\\d+")));
  }

  /** The line's cells as column names, if it has one for each column. */
  List<String> names(Optional<Line> line) {
    if (line.isEmpty()) {
      return List.of();
    }
    List<String> cells = new ArrayList<>(line.get().cells());
    if (layout.spaced && cells.size() == layout.kinds.size() + 1 && cells.get(0).endsWith(":")) {
      cells.remove(0);
    }
    if (layout.spaced) {
      // "time (s)" is one name.
      for (int i = cells.size() - 1; i > 0 && cells.size() > layout.kinds.size(); i--) {
        if (cells.get(i).matches("[\\[(].*")) {
          cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
        }
      }
    }
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    boolean exact = layout.spaced || line.get().comment();
    if (!exact
        && cells.size() == layout.kinds.size() - 1
        && filled > 1
        && filled == cells.size()
        && hasRowNames()) {
      cells.add(0, "");
    }
    boolean fits =
        exact
            ? cells.size() == layout.kinds.size()
            : cells.size() >= layout.usedWidth()
                && (filled > 1
                    || layout.usedWidth() - layout.firstUsed() == 1
                    || (cells.get(0).isEmpty() && layout.usedWidth() == 2));
    return fits ? padded(cells) : List.of();
  }

  /** R writes a column of row names with no name of its own. */
  private boolean hasRowNames() {
    return layout.usedWidth() == layout.kinds.size();
  }

  List<String> padded(List<String> cells) {
    Line line = new Line(0, cells, false);
    Limit.COLUMNS.check(line.width());
    return IntStream.range(0, Math.max(layout.kinds.size(), line.width()))
        .mapToObj(line::cell)
        .toList();
  }
}
