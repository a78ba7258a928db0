package phifront.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Guesses where the table starts in a file that could not be read. */
public final class Preamble {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.]*+([eE][-+]?\\d++)?");

  /** So many lines of one shape in a row start a table. */
  private static final int RUN = 3;

  /** No preamble is looked for beyond so many lines. */
  private static final int LONGEST = 5000;

  private Preamble() {}

  /**
   * The numbers of lines to skip that are worth a try: all up to the header of the last block, and
   * that too.
   */
  public static List<Integer> lengths(byte[] bytes) {
    String text =
        new String(bytes, UTF_8).replace("\0", "").replaceAll("\r++\n?", "\n").stripTrailing();
    if (InputFile.startsWith(bytes, 'P', 'K') || Source.isOtherFormat(text)) {
      return List.of();
    }
    List<String> lines = Slices.lines(text);
    String last = lines.isEmpty() ? "" : shape(lines.get(Math.max(0, lines.size() - RUN)));
    for (int i = 0; last.contains("0") && i < Math.min(LONGEST, lines.size() - RUN + 1); i++) {
      if (lines.subList(i, i + RUN).stream().allMatch(line -> shape(line).equals(last))) {
        return IntStream.of(i - 1, i).filter(length -> length > 0).boxed().toList();
      }
    }
    return List.of();
  }

  private static String shape(String line) {
    return NUMBER.matcher(line.strip()).replaceAll("0").replaceAll("\\s++", " ");
  }
}
