package phifront.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;

/** Splits text into cells, at the delimiter that makes most of them data. */
final class DelimitedText {
  private static final char SPACES = ' ';

  /** Stands for "one column", since the text holds no NUL. */
  private static final char NONE = '\0';

  private static final int SAMPLE = 200;
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=(.)\"?\\s*", Pattern.CASE_INSENSITIVE);
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(#++(?![A-Z/0]++[!?]?(?:$|[,;\\t]))|%++|//)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'(?!\\S)|\\S++");
  private static final Pattern COMMA_NUMBER =
      Pattern.compile("\\s*+[+-]?+\\d++(,\\d++([eE][+-]?+\\d++)?+)?+\\s*+");

  /** A quoted cell may run over so many lines. */
  private static final int LONGEST_CELL = 1000;

  final Slices raw;
  final char delimiter;
  final List<Line> lines = new ArrayList<>();

  private final Pattern comment;

  DelimitedText(String text, ReadOptions options) {
    comment =
        options
            .commentMarks()
            .map(
                marks ->
                    Pattern.compile(
                        marks.isEmpty() ? "(?!)" : "\\s*+[" + Pattern.quote(marks) + "]++"))
            .orElse(COMMENT);
    raw = Slices.lines(text);
    int first = Math.min(options.skip(), raw.size());
    Matcher declared = DECLARED.matcher(first < raw.size() ? raw.get(first) : "");
    List<String> rest = raw.subList(first + (declared.matches() ? 1 : 0), raw.size());
    delimiter =
        options
            .one(ReadOptions.Flag.DELIMITER)
            .map(DelimitedText::named)
            .orElseGet(() -> declared.matches() ? named(declared.group(1)) : detect(rest, options));
    Slices.Cutter cutter = new Slices.Cutter(text);
    for (int i = raw.size() - rest.size(); i < raw.size(); i++) {
      int number = i + 1;
      String line = raw.get(i);
      if (isBare(line)) {
        int start = raw.start(i);
        lines.add(new Line(number, cutter.cut(start, start + line.length(), delimiter), false));
        continue;
      }

      if (isComment(line)) {
        lines.add(new Line(number, split(comment.matcher(line).replaceFirst(""), delimiter), true));
        continue;
      }
      // A quoted cell may hold line breaks, as the headers of spreadsheets often do.
      int end = closingLine(i);
      line = end == i ? line : String.join("\n", raw.subList(i, end + 1));
      i = end;
      lines.add(new Line(number, line.isBlank() ? List.of() : split(line, delimiter), false));
    }
    if (options.commentMarks().isEmpty()) {
      restoreIds();
    }
  }

  /**
   * Whether a mark is joined to the first cell of a line that goes on with numbers, as in #101,5.
   */
  private static boolean mayStartWithId(String line, char delimiter) {
    List<String> cells = split(line, delimiter);
    return cells.size() > 1
        && cells.get(0).matches("[#%][^\\s#%].*")
        && new Line(0, cells, false).hasValue();
  }

  /**
   * Such lines are rows if they follow the header, are as wide as most rows, and the others start
   * with text too.
   */
  private void restoreIds() {
    int start =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).comment() && lines.get(i).width() > 0)
            .findFirst()
            .orElse(0);
    Map<Integer, Line> marked = new HashMap<>();
    for (int i = start; i < lines.size(); i++) {
      int number = lines.get(i).number();
      if (lines.get(i).comment() && mayStartWithId(raw.get(number - 1), delimiter)) {
        marked.put(i, new Line(number, split(raw.get(number - 1), delimiter), false));
      }
    }
    if (marked.isEmpty()) {
      return;
    }
    List<Line> plain = Line.sample(lines, SAMPLE).stream().filter(Line::hasValue).toList();
    List<Line> models = plain.size() > 2 ? plain : List.copyOf(marked.values());
    Line model = models.get(models.size() / 2);
    marked.forEach(
        (index, line) -> {
          if (!model.isValue(0)
              && line.cells().size() == model.cells().size()
              && isRowLike(line.cells(), model.cells())) {
            lines.set(index, line);
          }
        });
  }

  /** Whether a line starts like a number, and has nothing to unquote, trim or replace. */
  private boolean isBare(String line) {
    if (delimiter == SPACES || line.isEmpty() || "-0123456789".indexOf(line.charAt(0)) < 0) {
      return false;
    }
    int cells = 1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == delimiter) {
        cells++;
      } else if (c < ' ' || c == '"' || c > '~' || (c == ' ' && isAtEdge(line, i))) {
        return false;
      }
    }
    return cells <= Limit.COLUMNS.max();
  }

  private boolean isAtEdge(String line, int at) {
    return at + 1 == line.length()
        || line.charAt(at - 1) == delimiter
        || line.charAt(at + 1) == delimiter;
  }

  private boolean isComment(String line) {
    return !line.isEmpty()
        && !Character.isDigit(line.charAt(0))
        && comment.matcher(line).lookingAt();
  }

  /**
   * The line on which a quoted cell ends. A ditto mark or an inch sign opens no cell: the lines
   * that it would swallow are rows of their own.
   */
  private int closingLine(int start) {
    String first = raw.get(start);
    if (!hasOddQuotes(first) || !opensQuote(first, delimiter)) {
      return start;
    }
    List<String> own = plain(first, delimiter);
    int rows = 0;
    for (int i = start + 1; i < Math.min(raw.size(), start + LONGEST_CELL); i++) {
      rows += isRowLike(plain(raw.get(i), delimiter), own) ? 1 : 0;
      if (2 * rows > i - start) {
        return start;
      }
      if (hasOddQuotes(raw.get(i))) {
        return i;
      }
    }
    return start;
  }

  private static boolean opensQuote(String line, char delimiter) {
    return line.startsWith("\"")
        || line.contains(delimiter + "\"")
        || line.contains(delimiter + " \"");
  }

  /** Whether the cells have a number or a date wherever the model has one. */
  private static boolean isRowLike(List<String> cells, List<String> model) {
    Line line = new Line(0, cells, false);
    Line other = new Line(0, model, false);
    return other.hasValue()
        && line.hasValue()
        && IntStream.range(0, model.size())
            .allMatch(i -> !other.isValue(i) || line.kind(i) != Cells.Kind.TEXT);
  }

  private static boolean hasOddQuotes(String line) {
    return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private static char named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma", "," -> ',';
      case "semicolon", ";" -> ';';
      case "tab", "\t", "\\t" -> '\t';
      case "space", " " -> SPACES;
      case "bar", "|" -> '|';
      case "none" -> NONE;
      default ->
          throw Names.unknown(
              "delimiter", name, List.of("comma", "semicolon", "tab", "space", "bar", "none"));
    };
  }

  private char detect(List<String> all, ReadOptions options) {
    Predicate<String> filled = line -> !line.isBlank() && !isComment(line);
    int[] plain = IntStream.range(0, all.size()).filter(i -> filled.test(all.get(i))).toArray();
    // Beside no more than a title and a header, the marked lines may be the rows.
    int[] places =
        plain.length > 2
            ? plain
            : IntStream.range(0, all.size())
                .filter(
                    i ->
                        !all.get(i).isBlank()
                            && (!isComment(all.get(i))
                                || all.get(i).matches("[#%]\\w+[,;|\\s].*\\d.*")))
                .toArray();
    int stride = 1 + places.length / SAMPLE;
    List<String> sample =
        IntStream.range(0, places.length)
            .filter(i -> i % stride == 0)
            .mapToObj(i -> all.get(places[i]))
            .toList();
    char best = NONE;
    double most = 0;
    for (char candidate : new char[] {'\t', ';', '|', ',', NONE, SPACES}) {
      double score = sample.stream().mapToDouble(line -> share(line, candidate)).sum();
      // Spaces inside a cell of text must not outvote a delimiter that every line has.
      boolean inside = candidate == SPACES && best != NONE && endsEveryLine(best, sample);
      if (score > most + 1e-9 && !inside) {
        best = candidate;
        most = score;
      }
    }
    boolean mayBeDecimals =
        (best == ',' || best == NONE) && sample.stream().anyMatch(line -> line.contains(","));
    return mayBeDecimals && sample.stream().anyMatch(COMMA_NUMBER.asMatchPredicate())
        ? commaOrNone(Arrays.stream(places).mapToObj(all::get).toList(), best, options)
        : best;
  }

  /**
   * Whether each line ends in a number after the delimiter, and spaces would leave that number in
   * text.
   */
  private static boolean endsEveryLine(char delimiter, List<String> sample) {
    return sample.stream()
        .skip(1)
        .allMatch(
            line -> {
              List<String> cells = split(line, delimiter);
              List<String> words = split(line, SPACES);
              return cells.size() > 1
                  && Cells.kind(cells.get(cells.size() - 1)) == Cells.Kind.NUMBER
                  && Cells.kind(words.get(words.size() - 1)) == Cells.Kind.TEXT;
            });
  }

  /** The share of a line's cells that are data, if the delimiter splits it. */
  private static double share(String line, char delimiter) {
    List<String> cells = split(line, delimiter);
    List<Cells.Kind> kinds =
        cells.stream()
            .map(cell -> isQuantity(cell, delimiter) ? Cells.Kind.NUMBER : Cells.kind(cell))
            .toList();
    boolean splits = delimiter == NONE || cells.size() > 1;
    return splits && (kinds.contains(Cells.Kind.NUMBER) || kinds.contains(Cells.Kind.DATE))
        ? (double) kinds.stream().filter(kind -> kind != Cells.Kind.TEXT).count() / kinds.size()
        : 0;
  }

  /** In a line that is not split, a word after a number may be a second column. */
  private static boolean isQuantity(String cell, char delimiter) {
    return Quantity.of(cell)
        .filter(found -> delimiter != NONE || !Character.isLetter(found.unit().charAt(0)))
        .isPresent();
  }

  /** Lines like 12,5 are two whole numbers or one decimal. */
  private static char commaOrNone(List<String> filled, char best, ReadOptions options) {
    int start = 0;
    while (start < Math.min(SAMPLE, filled.size())
        && !COMMA_NUMBER.matcher(filled.get(start)).matches()) {
      start++;
    }
    List<String> rest = filled.subList(start, filled.size());
    if (start >= rest.size()
        || !rest.stream()
            .allMatch(
                line -> COMMA_NUMBER.matcher(line).matches() || Cells.isMissing(line.strip()))) {
      return best;
    }
    List<String> body = rest.stream().filter(line -> !Cells.isMissing(line.strip())).toList();
    if (body.isEmpty()) {
      return best;
    }
    if (options.decimal().isPresent()) {
      return options.decimal().get() == ReadOptions.DecimalMark.COMMA ? NONE : ',';
    }
    if ((start > 0 && split(filled.get(start - 1), ',').size() == 2)
        || options.closed().orElse(false)) {
      return ',';
    }
    if (body.stream()
        .anyMatch(line -> !line.contains(",") || line.matches(".*,0\\d.*|\\s*-0,.*"))) {
      return NONE;
    }
    boolean monotone =
        Monotony.of(
                body.stream()
                    .mapToDouble(line -> Double.parseDouble(line.split(",", 2)[0]))
                    .toArray())
            == Monotony.STRICT;
    if (monotone == (start == 0)) {
      return monotone ? ',' : NONE;
    }
    throw new BadInputException(
        Names.quote(body.get(0).strip())
            + " may be two numbers or one with a decimal comma; give --delimiter comma or --decimal comma");
  }

  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    if (delimiter == SPACES) {
      Matcher word = WORD.matcher(line);
      while (word.find() && cells.size() <= Limit.COLUMNS.max()) {
        String cell =
            Cells.clean(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0));
        // A time joins its date, and am, pm or a zone joins its time.
        boolean joins =
            !cells.isEmpty()
                && (cell.contains(":")
                    ? Times.looksLikeOne(cell)
                    : Character.isLetter(cell.isEmpty() ? ' ' : cell.charAt(0))
                        && cells.get(cells.size() - 1).contains(":")
                        && cell.matches("(?i)[ap]m|utc|gmt"))
                && Cells.kind(cells.get(cells.size() - 1) + " " + cell) == Cells.Kind.DATE;
        cells.add(joins ? cells.remove(cells.size() - 1) + " " + cell : cell);
      }
    } else if (line.indexOf('"') >= 0 && !hasDitto(line, delimiter)) {
      quoted(line, delimiter).forEach(cell -> cells.add(Cells.clean(cell)));
    } else {
      return plain(line, delimiter);
    }
    return List.copyOf(cells);
  }

  /** A quote that opens a cell and never closes it would swallow the rest of the line. */
  private static boolean hasDitto(String line, char delimiter) {
    return hasOddQuotes(line)
        && plain(line, delimiter).stream()
            .noneMatch(cell -> cell.length() > 1 && cell.endsWith("\""));
  }

  /** The cells, with quotes taken as ordinary characters. */
  private static List<String> plain(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= line.length() && cells.size() <= Limit.COLUMNS.max(); ) {
      int found = line.indexOf(delimiter, from);
      int end = found < 0 ? line.length() : found;
      cells.add(Cells.clean(line.substring(from, end)));
      from = end + 1;
    }
    return List.copyOf(cells);
  }

  private static List<String> quoted(String line, char delimiter) {
    try {
      return CsvReader.builder()
          .fieldSeparator(delimiter)
          .trimWhitespacesAroundQuotes(true)
          .allowUnclosedQuote(true)
          .skipEmptyLines(false)
          .ofSingleCsvRecord(line)
          .getFields();
    } catch (CsvParseException e) {
      // As one cell of text, the line is skipped or refused with its number like any other.
      return List.of(line);
    }
  }
}
