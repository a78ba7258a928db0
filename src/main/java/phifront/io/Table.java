package phifront.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;

/**
 * The block of data among a file's lines, with its header, without titles, comments and footers.
 */
final class Table {
  private static final int SAMPLE = 1000;

  /** A header this near the top shows that the rows of numbers above it were a preamble. */
  private static final int LONGEST_FALSE_START = 5;

  private static final Pattern UNIT =
      Pattern.compile(
          "[\\[(].*[\\])]|[munkµ]?(s|sec|m|g|V|A|W|Hz|Pa|N)|min|h|°?[CFK]|deg.?|%|ppm|-|");

  /** What programs write in place of a number that they could not compute. */
  private static final Pattern FAULT = Pattern.compile("(?i)[+-]?(inf|infinity|∞)|#[A-Z/0]+[!?]");

  final List<Line> rows = new ArrayList<>();
  final List<Cells.Kind> kinds = new ArrayList<>();

  /** One name for each column, or none. */
  final List<String> header;

  private final List<Line> lines;
  private final boolean spaced;
  private final List<String> skipped = new ArrayList<>();

  Table(List<Line> lines, boolean spaced, ReadOptions options) {
    this.lines = lines;
    this.spaced = spaced;
    findKinds();
    int first = firstRow();
    boolean forced = options.header().orElse(false) && names(above(first)).isEmpty();
    header = forced ? padded(lines.get(first).cells()) : findHeader(first, options.header());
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
  List<String> skipped() {
    return skipped;
  }

  private void count(long count, String what) {
    if (count > 0) {
      skipped.add(Names.count(count, what));
    }
  }

  /**
   * Each column's kind is that of most of its cells, in the lines that are mostly like each other.
   */
  private void findKinds() {
    List<Line> filled = lines.stream().filter(line -> !line.comment() && line.width() > 0).toList();
    int stride = 1 + filled.size() / SAMPLE;
    List<Line> sample =
        IntStream.range(0, filled.size())
            .filter(i -> i % stride == 0)
            .mapToObj(filled::get)
            .filter(line -> line.cells().stream().anyMatch(Table::isValue))
            .toList();
    if (sample.isEmpty()) {
      throw new BadInputException(
          filled.isEmpty()
              ? "there are no data"
              : "no numbers were found; line "
                  + filled.get(filled.size() / 2).number()
                  + " reads "
                  + filled.get(filled.size() / 2).text()
                  + ". If the columns are not told apart, give --delimiter");
    }
    Map<Integer, Long> widths =
        sample.stream()
            .collect(
                Collectors.groupingBy(
                    line -> line.cells().size(), TreeMap::new, Collectors.counting()));
    int usual =
        Collections.max(
            widths.keySet(),
            Comparator.<Integer, Long>comparing(widths::get).thenComparing(width -> width));
    Limit.COLUMNS.check(usual);
    for (int column = 0; column < usual; column++) {
      List<Cells.Kind> found = new ArrayList<>();
      for (Line line : sample) {
        if (line.cells().size() <= usual) {
          found.add(Cells.kind(line.cell(column)));
        }
      }
      int numbers = Collections.frequency(found, Cells.Kind.NUMBER);
      int dates = Collections.frequency(found, Cells.Kind.DATE);
      int texts = Collections.frequency(found, Cells.Kind.TEXT);
      kinds.add(
          texts > numbers + dates
              ? Cells.Kind.TEXT
              : dates > numbers ? Cells.Kind.DATE : Cells.Kind.NUMBER);
    }
  }

  private static boolean isValue(String cell) {
    Cells.Kind kind = Cells.kind(cell);
    return kind == Cells.Kind.NUMBER || kind == Cells.Kind.DATE;
  }

  /** Whether no column of numbers or dates has text in this line. */
  private boolean conforms(Line line) {
    if (line.comment() || line.width() == 0 || (spaced && line.width() > kinds.size())) {
      return false;
    }
    boolean filled = false;
    for (int column = 0; column < kinds.size(); column++) {
      if (kinds.get(column) != Cells.Kind.TEXT) {
        if (Cells.kind(line.cell(column)) == Cells.Kind.TEXT) {
          return false;
        }
        filled |= !line.cell(column).isEmpty();
      }
    }
    return filled;
  }

  private int firstRow() {
    int first = -1;
    int seen = 0;
    for (int i = 0; i < lines.size() && seen <= LONGEST_FALSE_START; i++) {
      Line line = lines.get(i);
      if (conforms(line)) {
        first = first < 0 ? i : first;
        seen++;
      } else if (first >= 0
          && kinds.size() > 1
          && !line.comment()
          && names(above(first)).isEmpty()
          && !names(Optional.of(line)).isEmpty()
          && line.cells().stream().noneMatch(Table::isValue)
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

  /** The nearest line above that is not blank; a comment only if there is no other. */
  private Optional<Line> above(int index) {
    List<Line> before = lines.subList(0, index).stream().filter(line -> line.width() > 0).toList();
    List<Line> plain = before.stream().filter(line -> !line.comment()).toList();
    List<Line> from = plain.isEmpty() ? before : plain;
    return from.isEmpty() ? Optional.empty() : Optional.of(from.get(from.size() - 1));
  }

  private List<String> findHeader(int first, Optional<Boolean> wanted) {
    Optional<Line> line = above(first);
    if (!wanted.orElse(false) && line.filter(this::isBrokenFirstRow).isPresent()) {
      throw refusal(line.get(), "; if it is the header, give --header");
    }
    if (!wanted.orElse(true)) {
      return List.of();
    }
    if (line.isPresent()
        && line.get().cells().stream().allMatch(cell -> UNIT.matcher(cell).matches())) {
      List<String> higher =
          names(above(lines.indexOf(line.get())).filter(other -> !other.comment()));
      if (!higher.isEmpty() && kinds.size() > 1) {
        return higher;
      }
    }
    return names(line);
  }

  /** A row of data with a bad cell, which must not pass for a header. Years may name columns. */
  private boolean isBrokenFirstRow(Line line) {
    if (line.comment() || line.width() != kinds.size()) {
      return false;
    }
    boolean underHeader =
        !names(above(lines.indexOf(line)).filter(other -> !other.comment())).isEmpty();
    if (kinds.size() == 1) {
      return isBrokenRow(line) || (underHeader && line.cell(0).matches(".*\\d[.,]\\d.*"));
    }
    return isBrokenRow(line)
        || line.cells().stream()
            .anyMatch(cell -> isValue(cell) && (underHeader || !cell.matches("\\d+")));
  }

  /** The line's cells as column names, if it has one for each column. */
  private List<String> names(Optional<Line> line) {
    if (line.isEmpty()) {
      return List.of();
    }
    List<String> cells = new ArrayList<>(line.get().cells());
    if (spaced && cells.size() == kinds.size() + 1 && cells.get(0).endsWith(":")) {
      cells.remove(0);
    }
    if (spaced) {
      // "time (s)" is one name.
      for (int i = cells.size() - 1; i > 0 && cells.size() > kinds.size(); i--) {
        if (cells.get(i).matches("[\\[(].*")) {
          cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i));
        }
      }
    }
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    boolean exact = spaced || line.get().comment();
    if (!exact
        && cells.size() == kinds.size() - 1
        && filled > 1
        && filled == cells.size()
        && hasRowNames()) {
      cells.add(0, "");
    }
    boolean fits =
        exact
            ? cells.size() == kinds.size()
            : cells.size() >= usedWidth()
                && (filled > 1
                    || usedWidth() - firstUsed() == 1
                    || (cells.get(0).isEmpty() && usedWidth() == 2));
    return fits ? padded(cells) : List.of();
  }

  /** R writes a column of row names with no name of its own. */
  private boolean hasRowNames() {
    return usedWidth() == kinds.size();
  }

  private int usedWidth() {
    return lines.stream()
        .filter(this::conforms)
        .limit(SAMPLE)
        .mapToInt(line -> Math.min(kinds.size(), line.width()))
        .max()
        .orElse(0);
  }

  private int firstUsed() {
    return lines.stream()
        .filter(this::conforms)
        .limit(SAMPLE)
        .mapToInt(line -> (int) line.cells().stream().takeWhile(String::isEmpty).count())
        .min()
        .orElse(0);
  }

  private List<String> padded(List<String> cells) {
    Line line = new Line(0, cells, false);
    Limit.COLUMNS.check(line.width());
    return IntStream.range(0, Math.max(kinds.size(), line.width())).mapToObj(line::cell).toList();
  }

  private void collect(int first, ReadOptions options) {
    int last = lines.size() - 1;
    while (last >= first && !conforms(lines.get(last)) && !isBrokenRow(lines.get(last))) {
      last--;
    }
    List<Line> body = lines.subList(first, Math.max(first, last + 1));
    boolean keepBlanks = keepsBlanks(body, options);
    int blanks = 0;
    int headers = 0;
    for (Line line : body) {
      if (line.comment()) {
        continue;
      }
      if (line.width() == 0 && !keepBlanks && !(kinds.size() == 1 && !line.cells().isEmpty())) {
        blanks++;
      } else if (!header.isEmpty()
          && line.cell(0).equals(header.get(0))
          && padded(line.cells()).equals(header)) {
        headers++;
      } else if (line.width() > kinds.size()
          || (spaced && line.width() < kinds.size() && kinds.size() > 2)) {
        throw refusal(line, "");
      } else {
        rows.add(line);
      }
    }
    count(lines.stream().filter(Line::comment).count(), "comment line");
    count(blanks, "blank row");
    count(headers, "repeated header");
    lines.subList(Math.max(first, last + 1), lines.size()).stream()
        .filter(line -> !line.comment() && line.width() > 0)
        .findFirst()
        .ifPresent(
            line ->
                skipped.add("a footer from line " + line.number() + " on (" + line.text() + ")"));
  }

  /** A line that starts like a row of data is one, and its fault is reported. */
  private boolean isBrokenRow(Line line) {
    return !line.comment()
        && kinds.get(0) != Cells.Kind.TEXT
        && (isValue(line.cell(0)) || FAULT.matcher(line.cell(0)).matches())
        && (!spaced
            || line.width() <= kinds.size()
            || line.cells().stream().allMatch(Table::isValue));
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

  private BadInputException refusal(Line line, String otherwise) {
    String fault =
        line.width() == kinds.size()
            ? "has text where a number belongs"
            : "has "
                + Names.count(line.width(), "cell")
                + " where the other rows have "
                + kinds.size();
    return new BadInputException(
        "line "
            + line.number()
            + " "
            + fault
            + ": "
            + line.text()
            + ". Mend it, or start it with # to skip it"
            + otherwise);
  }
}
