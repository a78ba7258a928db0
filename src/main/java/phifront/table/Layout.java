package phifront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;

/** What a row of data looks like in a file, and which of its lines do. */
final class Layout {
  private static final int SAMPLE = 1000;

  /** What programs write in place of a number that they could not compute. */
  private static final Pattern FAULT = Pattern.compile("(?i)[+-]?(inf|infinity|∞)|#[A-Z/0]+[!?]");

  final List<Line> lines;

  /** Whether spaces part the cells, so that none can be empty. */
  final boolean spaced;

  final List<Cells.Kind> kinds = new ArrayList<>();

  Layout(List<Line> lines, boolean spaced) {
    this.lines = lines;
    this.spaced = spaced;
    findKinds();
  }

  /**
   * Each column's kind is that of most of its cells, in the lines that are mostly like each other.
   */
  private void findKinds() {
    List<Line> filled = Line.sample(lines, SAMPLE);
    List<Line> sample = filled.stream().filter(Line::hasValue).toList();
    if (sample.isEmpty()) {
      throw noNumbers(filled);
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
          found.add(line.kind(column));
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

  private static BadInputException noNumbers(List<Line> filled) {
    if (filled.isEmpty()) {
      return new BadInputException("there are no data");
    }
    Line middle = filled.get(filled.size() / 2);
    if (filled.size() == 1 && !middle.text().matches(".*\\d\\W+\\d.*")) {
      return new BadInputException("there are no data rows, only the header " + middle.text());
    }
    return new BadInputException(
        "no numbers were found; line "
            + middle.number()
            + " reads "
            + middle.text()
            + ". If the columns are not told apart, give --delimiter");
  }

  /** A data line has no text in its numeric or date columns. */
  boolean conforms(Line line) {
    if (line.comment() || line.width() == 0 || (spaced && line.width() > kinds.size())) {
      return false;
    }
    boolean filled = false;
    for (int column = 0; column < kinds.size(); column++) {
      if (kinds.get(column) != Cells.Kind.TEXT) {
        if (line.kind(column) == Cells.Kind.TEXT) {
          return false;
        }
        filled |= !line.cell(column).isEmpty();
      }
    }
    return filled;
  }

  /**
   * Whether a line, be it a comment or not, has the full width and a number in each column of
   * values. A first column may hold anything, as a summary's label does.
   */
  boolean hasNumbers(Line line) {
    int first = kinds.size() > 1 ? 1 : 0;
    return line.cells().size() >= kinds.size()
        && line.width() <= kinds.size()
        && IntStream.range(first, kinds.size())
            .anyMatch(i -> kinds.get(i) == Cells.Kind.NUMBER && line.isValue(i))
        && IntStream.range(first, kinds.size())
            .noneMatch(i -> kinds.get(i) == Cells.Kind.NUMBER && line.kind(i) == Cells.Kind.TEXT);
  }

  /** The line as a row, in which text where a number or a date belongs is missing. */
  Line asRow(Line line) {
    return new Line(line.number(), line.cells(), false, line.types())
        .typed(
            Line.Type.CODE,
            i ->
                i < kinds.size()
                    && kinds.get(i) != Cells.Kind.TEXT
                    && line.kind(i) == Cells.Kind.TEXT);
  }

  /** A line that starts like a row of data is one, and its fault is reported. */
  boolean isBrokenRow(Line line) {
    int first = (int) kinds.stream().takeWhile(Cells.Kind.TEXT::equals).count();
    // After labels, one number may as well be a footer's, as in "Rows, 24".
    boolean starts = first == 0 || (line.width() == kinds.size() && first + 1 < kinds.size());
    return !line.comment()
        && starts
        && (line.isValue(first) || FAULT.matcher(line.cell(first)).matches())
        && (!spaced
            || line.width() <= kinds.size()
            || IntStream.range(0, line.width()).allMatch(line::isValue));
  }

  int usedWidth() {
    return lines.stream()
        .filter(this::conforms)
        .limit(SAMPLE)
        .mapToInt(line -> Math.min(kinds.size(), line.width()))
        .max()
        .orElse(0);
  }

  int firstUsed() {
    return lines.stream()
        .filter(this::conforms)
        .limit(SAMPLE)
        .mapToInt(line -> (int) line.cells().stream().takeWhile(String::isEmpty).count())
        .min()
        .orElse(0);
  }

  BadInputException refusal(Line line, String otherwise) {
    String fault =
        line.width() == kinds.size()
            ? "has text where a number belongs" + culprit(line)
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

  private String culprit(Line line) {
    return IntStream.range(0, kinds.size())
        .filter(i -> kinds.get(i) != Cells.Kind.TEXT && line.kind(i) == Cells.Kind.TEXT)
        .mapToObj(i -> " (" + Names.quote(line.cell(i)) + " in column " + (i + 1) + ")")
        .findFirst()
        .orElse("");
  }
}
