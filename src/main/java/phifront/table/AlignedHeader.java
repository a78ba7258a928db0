package phifront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the names over columns that are aligned with spaces. There a name may have several words or
 * lines, and a column may have none, so each name goes to the column that it stands over.
 */
final class AlignedHeader {
  /** Words with single spaces between them. */
  private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");

  private static final Pattern WORD = Pattern.compile("\\S++");
  private static final int MOST_WORDS = 4;

  /** The characters from one up to another. */
  private record Span(int from, int to) {
    int overlap(Span other) {
      return Math.min(to, other.to) - Math.max(from, other.from);
    }
  }

  private AlignedHeader() {}

  /**
   * One name for each column, or none if the lines do not read as names.
   *
   * @param above the lines above the data, the nearest first
   * @param rows some rows of data
   */
  static List<String> names(List<String> above, List<String> rows, int width) {
    List<Span> columns = columns(rows, width);
    List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
    for (String line : above) {
      Map<Integer, String> placed = columns.isEmpty() ? Map.of() : place(line, columns);
      if (placed.isEmpty()) {
        break;
      }
      placed.forEach(
          (column, phrase) -> names.set(column, (phrase + " " + names.get(column)).strip()));
    }
    long named = names.stream().filter(name -> !name.isEmpty()).count();
    return named >= Math.max(2, width / 2) ? names : List.of();
  }

  /** Where each column's cells lie; nothing if the columns run into each other. */
  private static List<Span> columns(List<String> rows, int width) {
    List<Span> columns =
        new ArrayList<>(Collections.nCopies(width, new Span(Integer.MAX_VALUE, 0)));
    for (String row : rows) {
      List<MatchResult> cells = WORD.matcher(row).results().toList();
      for (int i = 0; i < width && cells.size() == width; i++) {
        columns.set(
            i,
            new Span(
                Math.min(columns.get(i).from, cells.get(i).start()),
                Math.max(columns.get(i).to, cells.get(i).end())));
      }
    }
    boolean apart =
        IntStream.range(1, width)
            .allMatch(i -> columns.get(i).to > 0 && columns.get(i - 1).to <= columns.get(i).from);
    return apart ? columns : List.of();
  }

  /** The line's phrases by column; nothing if it is prose. */
  private static Map<Integer, String> place(String line, List<Span> columns) {
    Map<Integer, String> placed = new HashMap<>();
    Matcher phrase = PHRASE.matcher(line.replaceFirst("^[#%]", " "));
    while (phrase.find()) {
      Span span = new Span(phrase.start(), phrase.end());
      int column =
          IntStream.range(0, columns.size())
              .boxed()
              .max(Comparator.comparingInt(i -> columns.get(i).overlap(span)))
              .orElseThrow();
      long covered = columns.stream().filter(other -> other.overlap(span) > 0).count();
      if (covered > 2
          || phrase.group().split(" ", -1).length > MOST_WORDS
          || placed.put(column, phrase.group()) != null) {
        return Map.of();
      }
    }
    return placed;
  }
}
