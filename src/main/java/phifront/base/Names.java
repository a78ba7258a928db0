package phifront.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Users' words in messages. */
@Internal
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private static final int MOST_LISTED = 30;

  private Names() {}

  /** The text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(cut) + "'";
  }

  /** The text with a space for each control character. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}]", " ");
  }

  /** The error for a name that is not among the known ones, with the nearest of them. */
  public static BadInputException unknown(String kind, String name, Collection<String> known) {
    String lower = name.toLowerCase(Locale.ROOT);
    String hint =
        nearest(lower, known).map(one -> "; did you mean " + quote(one) + "?").orElse(".");
    String list =
        String.join(", ", known.stream().limit(MOST_LISTED).map(Names::printable).toList())
            + (known.size() > MOST_LISTED ? ", ..." : "");
    return new BadInputException("unknown " + kind + " " + quote(name) + hint + " Known: " + list);
  }

  /**
   * The shortest known name that starts like this one, or else the one that the fewest slips of the
   * hand give, if those are few.
   */
  private static Optional<String> nearest(String name, Collection<String> known) {
    String stem = name.replaceFirst("^-+", "");
    Function<String, String> stemOf = one -> one.toLowerCase(Locale.ROOT).replaceFirst("^-+", "");
    Optional<String> mistyped =
        known.stream()
            .min(Comparator.comparingInt(one -> distance(stem, stemOf.apply(one))))
            .filter(one -> distance(stem, stemOf.apply(one)) <= (stem.length() + 2) / 3);
    return mistyped
        .filter(one -> distance(stem, stemOf.apply(one)) <= 1)
        .or(
            () ->
                known.stream()
                    .filter(one -> stem.length() > 1 && stemOf.apply(one).startsWith(stem))
                    .min(Comparator.comparingInt(String::length)))
        .or(() -> mistyped)
        .or(
            () ->
                known.stream()
                    .filter(
                        one -> stemOf.apply(one).length() > 2 && stem.startsWith(stemOf.apply(one)))
                    .max(Comparator.comparingInt(String::length)));
  }

  /** The constant with this name in any letter case, written with hyphens or underscores. */
  public static <E extends Enum<E>> E constant(Class<E> type, String kind, String name) {
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
    int index = known.indexOf(name.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw unknown(kind, name, known);
    }
    return type.getEnumConstants()[index];
  }

  /** How users write a constant: in lower case, with hyphens. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A count with its noun: "1 row", "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }

  /** A word as a POSIX shell needs it. */
  public static String shell(String word) {
    return word.matches("[\\w.,:/=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
