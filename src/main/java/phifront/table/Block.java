package phifront.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Names;

/**
 * The block of data among a file's lines, with its header, without titles, comments, summaries and
 * footers.
 */
final class Block {
  /** A header this near the top shows that the rows of numbers above it were a preamble. */
  private static final int LONGEST_FALSE_START = 5;

  /** A line drawn under a header or between blocks. */
  private static final Pattern RULE = Pattern.compile("[-=_+:|~ ]{3,}|");

  /** So many numbers in order across a first row, or down a footer, are no chance. */
  private static final int FEWEST_ACROSS = 8;

  private static final int LISTED = 4;

  final List<Line> rows = new ArrayList<>();
  final List<Cells.Kind> kinds;
  private final ReadOptions options;

  /** One name for each column, or none. */
  final List<String> header;

  final List<String> shortNames;
  private final List<Line> lines;
  private final Layout layout;
  private final Header finder;
  final List<String> skipped = new ArrayList<>();

  /** The lines that read like rows but are not taken as such, by what they are taken for. */
  private final Map<String, List<Line>> leftOut = new LinkedHashMap<>();

  Block(Source source, ReadOptions options, Notes notes) {
    this.options = options;
    Layout whole = new Layout(withoutRules(source.lines()), source.spaced());
    List<Line> summaries = Summaries.find(whole);
    layout = without(summaries, whole);
    leaveOut("a summary", summaries.stream());
    lines = layout.lines;
    kinds = layout.kinds;
    finder = new Header(layout, source.raw());
    boolean wanted = options.header().orElse(false);
    int first = wanted ? firstRow() : finder.firstRow(firstRow());
    Header.Found found = options.header().orElse(true) ? finder.find(first) : Header.Found.NONE;
    if (found.names().isEmpty()
        && (wanted || (options.header().isEmpty() && isNumberedHeader(first, notes)))) {
      List<String> names = finder.padded(lines.get(first++).cells());
      found = new Header.Found(names, names, 1);
    }
    header = found.names();
    shortNames = found.nearest();
    while (kinds.size() < header.size()) {
      kinds.add(Cells.Kind.MISSING);
    }
    count(
        lines.subList(0, first).stream().filter(line -> !line.comment() && line.width() > 0).count()
            - found.lines(),
        "title line");
    collect(first, notes);
    leaveOut(
        "a title",
        lines.subList(0, Math.max(0, first - found.lines())).stream().filter(layout::conforms));
    if (options.commentMarks().isEmpty()) {
      leaveOut(
          "a comment",
          lines.stream()
              .skip(Math.max(0, first - 1))
              .filter(
                  line ->
                      line.comment()
                          && !line.cells().equals(header)
                          && layout.conforms(new Line(0, line.cells(), false, line.types()))));
    }
    settleLeftOut(notes);
    if (rows.isEmpty()) {
      throw new BadInputException("there are no data rows, only the header");
    }
    checkDirection(notes);
  }

  private void leaveOut(String reason, Stream<Line> some) {
    List<Line> full = some.filter(layout::hasNumbers).toList();
    if (!full.isEmpty()) {
      leftOut.put(reason, full);
    }
  }

  /** Each such line becomes a row after all, or gets a warning. */
  private void settleLeftOut(Notes notes) {
    leftOut.forEach(
        (reason, some) -> {
          if (options.isOn(ReadOptions.Flag.KEEP_ROWS)) {
            some.forEach(line -> rows.add(layout.asRow(line)));
            rows.sort(Comparator.comparingInt(Line::number));
            notes.decide(
                "kept " + Names.count(some.size(), "row") + " that would pass for " + reason);
          } else {
            notes.warn(
                "left out as "
                    + reason
                    + ": "
                    + place(some.get(0))
                    + ", "
                    + some.get(0).text()
                    + some.stream()
                        .skip(1)
                        .limit(LISTED)
                        .map(line -> ", " + place(line))
                        .collect(Collectors.joining())
                    + (some.size() > LISTED + 1
                        ? " and " + (some.size() - LISTED - 1) + " more"
                        : "")
                    + "; --keep-rows keeps such rows of numbers");
          }
        });
  }

  /** Below the first value, a cell of three dashes is a missing one. */
  private static List<Line> withoutRules(List<Line> lines) {
    List<Line> kept = new ArrayList<>();
    boolean inData = false;
    for (Line line : lines) {
      boolean drawn =
          line.width() > 0
              && !line.comment()
              && isDrawn(line.cell(line.width() - 1))
              && line.cells().stream().allMatch(Block::isDrawn);
      if (!drawn || (inData && line.cells().stream().allMatch(Cells::isMissing))) {
        kept.add(line);
      }
      inData = inData || (!line.comment() && line.hasValue());
    }
    return kept;
  }

  private static boolean isDrawn(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(cell.length() - 1)) && RULE.matcher(cell).matches());
  }

  private Layout without(List<Line> summaries, Layout whole) {
    if (summaries.isEmpty()) {
      return whole;
    }
    Line first = summaries.get(0);
    if (!options.isOn(ReadOptions.Flag.KEEP_ROWS)) {
      skipped.add(
          Names.count(summaries.size(), "summary row")
              + " ("
              + place(first)
              + ": "
              + first.text()
              + ")");
    }
    Set<Line> gone = new HashSet<>(summaries);
    return new Layout(
        whole.lines.stream().filter(line -> !gone.contains(line)).toList(), whole.spaced);
  }

  private boolean isNumberedHeader(int first, Notes notes) {
    List<Line> top =
        lines.stream()
            .skip(first)
            .filter(line -> !line.comment() && line.width() > 0)
            .limit(100)
            .toList();
    boolean heads = NumberedHeader.heads(top);
    if (heads) {
      notes.warn(
          place(lines.get(first))
              + " only numbers the columns, so it is the header; --no-header makes it a sample");
      notes.settle(ReadOptions.Flag.HEADER, List.of("true"));
    } else if (NumberedHeader.mayHead(top)) {
      notes.warn(
          place(lines.get(first))
              + ", "
              + top.get(0).text()
              + ", is taken for a sample, but may only number the columns; --header makes it the header, and --no-header confirms the sample");
    }
    return heads;
  }

  /** Refuses a table whose series plainly run along its rows, and warns of one where they may. */
  private void checkDirection(Notes notes) {
    if (options.transposes() || options.header().isPresent()) {
      return;
    }
    Line top = rows.get(0);
    double[] across =
        IntStream.range(0, top.width())
            .mapToDouble(top::roughly)
            .filter(Double::isFinite)
            .toArray();
    boolean positions =
        header.isEmpty()
            && !top.isValue(0)
            && across.length >= FEWEST_ACROSS
            && Monotony.of(across) == Monotony.STRICT;
    if (positions || (rows.size() == 1 && across.length > 2)) {
      throw new BadInputException(
          "each row looks like a series of its own"
              + (positions
                  ? ", with the positions on line "
                      + top.number()
                      + "; give --transpose, or --header if that line names the columns"
                  : "; give --transpose"));
    }
    if (across.length >= Math.max(FEWEST_ACROSS, 3 * rows.size()) && rows.size() < FEWEST_ACROSS) {
      notes.warn(
          "the "
              + rows.size()
              + " rows are smoothed down each column; if each row is a series, give --transpose");
    }
  }

  private String place(Line line) {
    return line.place(options);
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
          && !line.hasValue()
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

  private void collect(int first, Notes notes) {
    int last = lines.size() - 1;
    while (last >= first
        && !layout.conforms(lines.get(last))
        && !layout.isBrokenRow(lines.get(last))) {
      last--;
    }
    List<Line> body = lines.subList(first, Math.max(first, last + 1));
    boolean keepBlanks = keepsBlanks(body, options);
    // Files that were joined repeat their header.
    List<List<String>> headerRows =
        lines.subList(0, first).stream()
            .filter(
                line ->
                    !header.isEmpty()
                        && line.width() > 0
                        && (!line.hasValue() || line.cells().equals(header)))
            .map(Line::cells)
            .toList();
    int blanks = 0;
    int repeats = 0;
    for (Line line : body) {
      if (line.comment()) {
        continue;
      }
      if (line.width() == 0 && !keepBlanks && !(kinds.size() == 1 && !line.cells().isEmpty())) {
        blanks++;
      } else if (headerRows.contains(line.cells())) {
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
    List<Line> footer =
        new ArrayList<>(
            lines.subList(Math.max(first, last + 1), lines.size()).stream()
                .filter(line -> !line.comment() && line.width() > 0)
                .toList());
    // A date that cannot be read leaves its row without a position, and the user hears of that.
    while (!footer.isEmpty()
        && kinds.get(0) == Cells.Kind.DATE
        && layout.hasNumbers(footer.get(0))
        && footer.get(0).cell(0).matches(".*\\d.*")) {
      rows.add(layout.asRow(footer.remove(0)));
    }
    leaveOut("a footer", footer.stream());
    if (footer.stream()
            .filter(line -> !layout.hasNumbers(line) && line.cell(0).matches("(?s)[-+]?\\d.*"))
            .count()
        >= FEWEST_ACROSS) {
      int start = footer.get(0).number();
      notes.warn(
          "the footer from line "
              + start
              + " on looks like another table; if that is the one, give --skip "
              + (start - 1));
    }
    footer.stream()
        .filter(line -> !(options.isOn(ReadOptions.Flag.KEEP_ROWS) && layout.hasNumbers(line)))
        .findFirst()
        .ifPresent(
            line ->
                skipped.add("a footer from line " + line.number() + " on (" + line.text() + ")"));
  }

  private boolean keepsBlanks(List<Line> body, ReadOptions options) {
    List<Line> blank =
        kinds.size() > 1
            ? List.of()
            : body.stream().filter(line -> !line.comment() && line.cells().isEmpty()).toList();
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
