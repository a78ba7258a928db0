package phifront.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phifront.base.BadInputException;
import phifront.base.Names;

/**
 * Finds a mask's entries in what was pasted: a bare list, an array of NumPy, MATLAB, C or JSON, or
 * rows of index and coefficient.
 *
 * @param divisor what follows the slash in {@code [1,2,1]/2}
 * @param firstIndex the index of the first entry, where the text states it
 */
record PastedText(List<String> items, Optional<String> divisor, OptionalInt firstIndex) {
  private static final Pattern COMMENT = Pattern.compile("(?:#|%|//).*+");

  /** As the exports for NumPy, MATLAB, C and JSON state it, or the comment above the fractions. */
  private static final Pattern FIRST_INDEX =
      Pattern.compile(
          "(?:first_index\"?+ *+[=:] *+|FIRST_INDEX \\(|the entries are a\\[)(-?\\d{1,9})\\b");

  /** The first array that starts the text or is assigned, and the rest of its last line. */
  private static final Pattern ARRAY =
      Pattern.compile(
          "(?:\\A|[=:]\\s*+)(?:(?:\\w++\\.)?+array\\s*+\\(\\s*+|c(?=\\())?+"
              + "[\\[({]([^\\[\\](){}\"]*+)[\\])}]\\)?+(.*+)");

  private static final Pattern AFTER_ARRAY = Pattern.compile("(?:\\.?+/([^;]*+))?+[;,]?+");
  private static final Pattern ROW = Pattern.compile("(-?\\d{1,9})\\s*+,([^,]++)");
  private static final String CSV_HEADER = "index,coefficient";

  static PastedText of(String pasted) {
    Matcher stated = FIRST_INDEX.matcher(pasted);
    OptionalInt firstIndex =
        stated.find() ? OptionalInt.of(Integer.parseInt(stated.group(1))) : OptionalInt.empty();
    String text = COMMENT.matcher(pasted.replace('−', '-')).replaceAll("").strip();
    Matcher array = ARRAY.matcher(text);
    if (!array.find()) {
      return rows(text).orElseGet(() -> new PastedText(split(text), Optional.empty(), firstIndex));
    }
    // A second array or a factor that went unread would give the verdict on another mask.
    String rest = (array.start() == 0 ? text.substring(array.start(2)) : array.group(2)).strip();
    Matcher after = AFTER_ARRAY.matcher(rest);
    if (!after.matches()) {
      throw new BadInputException(
          "only a divisor such as /16 may follow the mask's brackets, not "
              + Names.quote(rest)
              + "; a common factor can be left off");
    }
    // MATLAB continues a line with three dots.
    String list = array.group(1).replaceAll("\\.\\.\\.[ \\t]*+\\R", " ");
    return new PastedText(split(list), Optional.ofNullable(after.group(1)), firstIndex);
  }

  private static List<String> split(String text) {
    String list = text.strip().replaceFirst("[,;]\\z", "");
    return List.of(list.contains(",") ? list.split(",", -1) : list.split("[\\s;]+", -1));
  }

  /** Lines of "index,coefficient", if the text is that. A shell may have joined them by spaces. */
  private static Optional<PastedText> rows(String text) {
    boolean headed = text.startsWith(CSV_HEADER);
    String[] lines =
        headed ? text.substring(CSV_HEADER.length()).strip().split("\\s+") : text.split("\\R+");
    List<String> items = new ArrayList<>();
    int first = 0;
    for (String line : lines) {
      Matcher row = ROW.matcher(line.strip());
      if (row.matches() && items.isEmpty()) {
        first = Integer.parseInt(row.group(1));
      }
      if (row.matches() && Integer.parseInt(row.group(1)) == first + items.size()) {
        items.add(row.group(2));
      } else if (headed) {
        throw new BadInputException(
            "each row of the mask needs the next index and a coefficient, not "
                + Names.quote(line));
      } else {
        return Optional.empty();
      }
    }
    return headed || items.size() > 1
        ? Optional.of(new PastedText(items, Optional.empty(), OptionalInt.of(first)))
        : Optional.empty();
  }
}
