package phifront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Names;

/**
 * The block of data among a file's lines, with its header, without titles, comments and footers.
 */
public final class Table {

  /** A header this near the top shows that the rows of numbers above it were a preamble. */
  private static final int LONGEST_FALSE_START = 5;

  public final List<Line> rows = new ArrayList<>();
  public final List<Cells.Kind> kinds;

  /** One name for each column, or none. */
  public final List<String> header;

  private final List<Line> lines;
  private final Layout layout;
  private final Header finder;
  private final List<String> skipped = new ArrayList<>();

  public Table(List<Line> lines, boolean spaced, ReadOptions options) {
    this.lines = lines;
    layout = new Layout(lines, spaced);
    kinds = layout.kinds;
    finder = new Header(layout);
    int first = firstRow();
    boolean forced = options.header().orElse(false) && finder.names(finder.above(first)).isEmpty();
    header =
        forced ? finder.padded(lines.get(first).cells()) : finder.find(first, options.header());
    while (kinds.size() < header.size()) {
      kinds.add(Cells.Kind.MISSING);
    }
    long titles =
        lines.subList(0, first).stream()
            .filter(line -> !line.comment() && line.width() > 0)
            .count();
    count(titles - (header.isEmpty() || forced ? 0 : 1), "title line");
    collect(forced ? first + 1 : first, options);
  }

  /** What was passed over, such as "2 title lines". */
  public List<String> skipped() {
    return skipped;
  }

  private void count(long count, String what) {
    if (count > 0) {
      skipped.add(Names.count(count, what));
    }
  }

  private int firstRow() {
    int first = -1;
    int seen = 0;
    for (int i = 0; i < lines.size() && seen <= LONGEST_FALSE_START; i++) {
      Line line = lines.get(i);
      if (layout.conforms(line)) {
        first = first < 0 ? i : first;
        seen++;
      } else if (first >= 0
          && kinds.size() > 1
          && !line.comment()
          && finder.names(finder.above(first)).isEmpty()
          && !finder.names(Optional.of(line)).isEmpty()
          && line.cells().stream().noneMatch(Layout::isValue)
          && lines.size() - i > 2 * seen) {
        first = -1;
        seen = 0;
      }
    }
    if (first < 0) {
      throw new BadInputException(
          "no row holds only numbers in the columns of numbers; check --delimiter and --decimal");
    }
    return first;
  }

  private void collect(int first, ReadOptions options) {
    int last = lines.size() - 1;
    while (last >= first
        && !layout.conforms(lines.get(last))
        && !layout.isBrokenRow(lines.get(last))) {
      last--;
    }
    List<Line> body = lines.subList(first, Math.max(first, last + 1));
    boolean keepBlanks = keepsBlanks(body, options);
    int blanks = 0;
    int repeats = 0;
    for (Line line : body) {
      if (line.comment()) {
        continue;
      }
      if (line.width() == 0 && !keepBlanks && !(kinds.size() == 1 && !line.cells().isEmpty())) {
        blanks++;
      } else if (!header.isEmpty()
          && line.cell(0).equals(header.get(0))
          && finder.padded(line.cells()).equals(header)) {
        repeats++;
      } else if (line.width() > kinds.size()
          || (layout.spaced && line.width() < kinds.size() && kinds.size() > 2)) {
        throw layout.refusal(line, "");
      } else {
        rows.add(line);
      }
    }
    count(lines.stream().filter(Line::comment).count(), "comment line");
    count(blanks, "blank row");
    count(repeats, "repeated header");
    lines.subList(Math.max(first, last + 1), lines.size()).stream()
        .filter(line -> !line.comment() && line.width() > 0)
        .findFirst()
        .ifPresent(
            line ->
                skipped.add("a footer from line " + line.number() + " on (" + line.text() + ")"));
  }

  private boolean keepsBlanks(List<Line> body, ReadOptions options) {
    List<Line> blank =
        body.stream().filter(line -> !line.comment() && line.cells().isEmpty()).toList();
    boolean doubleSpaced =
        body.size() > 4
            && 2 * blank.size() + 1 == body.size()
            && IntStream.range(0, blank.size())
                .allMatch(i -> body.get(2 * i + 1).cells().isEmpty());
    if (options.blankRows().isEmpty() && kinds.size() == 1 && !blank.isEmpty() && !doubleSpaced) {
      throw new BadInputException(
          "line "
              + blank.get(0).number()
              + " is empty, which in a single column may be a missing value; give --blank-rows missing or --blank-rows skip");
    }
    return options.blankRows().equals(Optional.of(ReadOptions.BlankRows.MISSING));
  }
}
