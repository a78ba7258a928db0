package phifront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Limit;

/** Finds the names of the columns among the lines above the data. */
final class Header {
  private static final int MOST_ROWS = 3;
  private static final int ALIGNED_ROWS = 50;

  /**
   * The names, and the number of lines that they came from, comments left out.
   *
   * @param nearest the names in the lowest line alone, which pick a column too
   */
  record Found(List<String> names, List<String> nearest, int lines) {
    static final Found NONE = new Found(List.of(), List.of(), 0);
  }

  private final Layout layout;
  private final List<String> raw;

  /** Takes the file's own lines where spaces part its cells. */
  Header(Layout layout, List<String> raw) {
    this.layout = layout;
    this.raw = raw;
  }

  /** The nearest line above that is not blank; a comment only if there is no other. */
  Optional<Line> above(int index) {
    List<Line> before =
        layout.lines.subList(0, index).stream().filter(line -> line.width() > 0).toList();
    List<Line> plain = before.stream().filter(line -> !line.comment()).toList();
    List<Line> from = plain.isEmpty() ? before : plain;
    return from.isEmpty() ? Optional.empty() : Optional.of(from.get(from.size() - 1));
  }

  /**
   * The first row of data, which lies higher than the first good one if rows with a bad cell stand
   * between that and the header.
   *
   * @throws BadInputException if such a row has no header over it, and so may be one
   */
  int firstRow(int firstGood) {
    int first = firstGood;
    Optional<Line> line = above(first);
    while (line.filter(this::isBrokenRow).isPresent()) {
      first = layout.lines.indexOf(line.get());
      line = above(first);
    }
    if (first < firstGood && names(line).isEmpty()) {
      throw layout.refusal(above(firstGood).orElseThrow(), "; if it is the header, give --header");
    }
    return first;
  }

  /** A row of data with a bad cell, which must not pass for a header. Years may name columns. */
  private boolean isBrokenRow(Line line) {
    if (line.comment() || line.width() != layout.kinds.size()) {
      return false;
    }
    if (layout.isBrokenRow(line)) {
      return true;
    }
    boolean underHeader =
        !names(above(layout.lines.indexOf(line)).filter(other -> !other.comment())).isEmpty();
    if (layout.kinds.size() == 1) {
      return underHeader && line.cell(0).matches(".*\\d[.,]\\d.*");
    }
    return IntStream.range(0, line.width())
        .anyMatch(i -> line.isValue(i) && (underHeader || !line.cell(i).matches("\\d+")));
  }

  /** The header over the row at this index. */
  Found find(int first) {
    Optional<Line> line = above(first);
    if (line.isEmpty()) {
      return Found.NONE;
    }
    List<String> nearest = names(line);
    // pandas gives the index's name a row of its own, under those of the columns.
    boolean indexName =
        nearest.isEmpty()
            && !layout.spaced
            && line.get().width() == 1
            && (line.get().cells().size() == layout.kinds.size()
                || above(layout.lines.indexOf(line.get()))
                    .filter(
                        upper -> upper.cell(0).isEmpty() && upper.width() == layout.kinds.size())
                    .isPresent());
    List<String> names = indexName ? padded(line.get().cells()) : nearest;
    int index = layout.lines.indexOf(line.get());
    int rows = 1;
    for (; rows < MOST_ROWS && !names.isEmpty() && index - rows >= 0; rows++) {
      List<String> upper = upperRow(layout.lines.get(index - rows), line.get().comment(), names);
      if (upper.isEmpty()) {
        break;
      }
      names = StackedHeader.join(upper, names);
    }
    if (names.isEmpty() || (indexName && rows == 1)) {
      return aligned(first);
    }
    return new Found(names, nearest, line.get().comment() ? 0 : rows);
  }

  /** The cells of a line that belongs to the header too, or none if it is a title. */
  private List<String> upperRow(Line line, boolean inComments, List<String> lower) {
    int width = layout.kinds.size();
    long filled = line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    if (line.comment() != inComments || filled < 2 || width < 2 || line.width() > lower.size()) {
      return List.of();
    }
    boolean needed = StackedHeader.needsMore(lower);
    if (layout.spaced) {
      List<String> whole = names(Optional.of(line));
      return !needed
          ? List.of()
          : whole.isEmpty() ? StackedHeader.spread(line.cells(), lower) : whole;
    }
    List<String> cells =
        IntStream.range(0, lower.size()).mapToObj(i -> line.cell(i).replace('\n', ' ')).toList();
    // A short line such as "Operator,Ada" is a title, and so is the same word over every column.
    boolean full =
        width > 2
            && line.width() >= width
            && !line.hasValue()
            && cells.stream().skip(1).distinct().count() > 1
            && !inComments;
    return (needed && line.cells().size() >= layout.usedWidth() - 1) || full ? cells : List.of();
  }

  private Found aligned(int first) {
    if (!layout.spaced) {
      return Found.NONE;
    }
    List<Line> before = new ArrayList<>();
    for (int i = first - 1;
        i >= 0
            && before.size() < MOST_ROWS
            && (before.isEmpty() || layout.lines.get(i).width() > 0);
        i--) {
      if (layout.lines.get(i).width() > 0) {
        before.add(layout.lines.get(i));
      }
    }
    List<String> rows =
        layout.lines.stream()
            .skip(first)
            .filter(layout::conforms)
            .limit(ALIGNED_ROWS)
            .map(this::rawText)
            .toList();
    List<String> names =
        AlignedHeader.names(before.stream().map(this::rawText).toList(), rows, layout.kinds.size());
    return names.isEmpty() ? Found.NONE : new Found(names, names, before.get(0).comment() ? 0 : 1);
  }

  private String rawText(Line line) {
    return raw.get(line.number() - 1);
  }

  /** The line's cells as column names, if it has one for each column. */
  List<String> names(Optional<Line> line) {
    if (line.isEmpty()) {
      return List.of();
    }
    int width = layout.kinds.size();
    List<String> cells =
        layout.spaced ? spacedNames(line.get()) : new ArrayList<>(line.get().cells());
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    // Extra tabs only line a name up with its column.
    if (filled == width
        && line.get().width() > width
        && layout.usedWidth() - layout.firstUsed() == width) {
      cells.removeIf(String::isEmpty);
    }
    if (!line.get().comment()
        && cells.size() == width - 1
        && filled == cells.size()
        && hasRowNames(line.get())) {
      cells.add(0, "");
    }
    boolean fits =
        (layout.spaced || line.get().comment())
            ? cells.size() == width
            : cells.size() >= layout.usedWidth()
                && (filled > 1
                    || layout.usedWidth() - layout.firstUsed() == 1
                    || (cells.get(0).isEmpty() && layout.usedWidth() == 2));
    return fits ? padded(cells) : List.of();
  }

  /** Names parted by spaces, where some may hold a space themselves. */
  private List<String> spacedNames(Line line) {
    int width = layout.kinds.size();
    List<String> cells = new ArrayList<>(line.cells());
    if (cells.size() == width + 1 && cells.get(0).endsWith(":")) {
      cells.remove(0);
    }
    // "time (s)" is one name.
    for (int i = cells.size() - 1; i > 0 && cells.size() > width; i--) {
      if (cells.get(i).matches("[\\[(].*")) {
        cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
      }
    }
    // So is "Date Time", since a date and its time make one cell.
    int dated = layout.kinds.indexOf(Cells.Kind.DATE);
    if (cells.size() == width + 1
        && dated >= 0
        && cells.get(dated + 1).matches("(?i).*(time|utc|hh|zeit|heure|hora).*")) {
      cells.set(dated, cells.get(dated) + " " + cells.remove(dated + 1));
    }
    List<String> phrases =
        List.of(rawText(line).replaceFirst("^\\s*[#%]+", "").strip().split("\\s{2,}|\\t", -1));
    return cells.size() > width && width > 1 && phrases.size() == width
        ? new ArrayList<>(phrases)
        : cells;
  }

  /**
   * R writes a column of row names with no name of its own. A lone word is a title unless quoted.
   */
  private boolean hasRowNames(Line header) {
    if (!layout.spaced) {
      return header.width() > 1 && layout.usedWidth() == layout.kinds.size();
    }
    Line row = layout.lines.stream().filter(layout::conforms).findFirst().orElse(header);
    return rawText(header).startsWith("\"")
        ? rawText(row).startsWith("\"")
        : header.width() > 1
            && (row.cell(0).matches("[01]") || layout.kinds.get(0) == Cells.Kind.TEXT);
  }

  List<String> padded(List<String> cells) {
    Line line = new Line(0, cells, false);
    Limit.COLUMNS.check(line.width());
    return IntStream.range(0, Math.max(layout.kinds.size(), line.width()))
        .mapToObj(i -> line.cell(i).replace('\n', ' '))
        .toList();
  }
}
