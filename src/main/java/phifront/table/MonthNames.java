package phifront.table;

import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import phifront.base.Lazy;

/** The names of months and weekdays in the common languages, as {@code java.time} knows them. */
final class MonthNames {
  private static final List<String> LANGUAGES =
      List.of(
          "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl", "cs", "hu", "ro", "tr",
          "ru", "uk", "id");

  /** A name may be cut down to so many letters. */
  private static final int SHORTEST = 3;

  /** Stands for a weekday, where a month has its number. */
  static final int WEEKDAY = -1;

  private static final Map<String, Integer> ENGLISH = english();

  /** Loading the locales takes a noticeable time, so it waits for a word that needs them. */
  private static final Lazy<Map<String, Integer>> OTHERS = new Lazy<>(MonthNames::others);

  private MonthNames() {}

  /** The month that an English word names, {@link #WEEKDAY}, or 0. */
  static int inEnglish(String word) {
    return ENGLISH.getOrDefault(word.toLowerCase(Locale.ROOT), 0);
  }

  /** The same in any language. */
  static int of(String word) {
    int english = inEnglish(word);
    return english != 0 ? english : OTHERS.get().getOrDefault(fold(word), 0);
  }

  private static Map<String, Integer> english() {
    Map<String, Integer> names = new HashMap<>();
    Stream.of(Month.values()).forEach(month -> addStarts(month.name(), month.getValue(), names));
    Stream.of(DayOfWeek.values()).forEach(day -> addStarts(day.name(), WEEKDAY, names));
    return names;
  }

  private static Map<String, Integer> others() {
    // Spreadsheets write March so in German.
    Map<String, Integer> months = new HashMap<>(Map.of("mrz", 3));
    Map<String, Integer> names = new HashMap<>();
    for (String language : LANGUAGES) {
      Locale locale = Locale.forLanguageTag(language);
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
          addStarts(month.getDisplayName(style, locale), month.getValue(), months);
        }
      }
      for (DayOfWeek day : DayOfWeek.values()) {
        names.put(fold(day.getDisplayName(TextStyle.FULL, locale)), WEEKDAY);
        names.put(fold(day.getDisplayName(TextStyle.SHORT, locale)), WEEKDAY);
      }
    }
    // Accents are often left off.
    months.forEach(
        (name, month) ->
            names.put(
                Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", ""), month));
    names.putAll(months);
    return names;
  }

  /** A start that two months share names neither. */
  private static void addStarts(String name, int number, Map<String, Integer> names) {
    String folded = fold(name);
    for (int length = SHORTEST; length <= folded.length(); length++) {
      names.merge(folded.substring(0, length), number, (old, own) -> old.equals(own) ? own : 0);
    }
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace(".", "");
  }
}
