package phifront.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import phifront.base.BadInputException;
import phifront.table.Column;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.ReadOptions.Flag;
import phifront.table.Table;

/**
 * How a file was read, kept for the next file of its kind.
 *
 * @param options the flags that were given, and the guesses that another file may leave open
 * @param columns the names of all its columns, by which another file is known to be of its kind
 */
public record Reading(ReadOptions options, List<String> columns) {
  /** No earlier file. */
  public static final Reading NONE = new Reading(ReadOptions.NONE, List.of());

  /** That of a scheme from a release that knew no uncertainties. */
  public static final Reading UNWEIGHTED =
      new Reading(ReadOptions.NONE.with(Flag.ERRORS, "none"), List.of());

  /** That of data whose noise is given in another way. */
  public static final Reading OF_KNOWN_NOISE =
      new Reading(ReadOptions.NONE.with(Flag.ERRORS, "ignore"), List.of());

  /** A table with the options under which it was read. */
  record Opened(Table table, ReadOptions options, Notes notes) {
    static Opened of(byte[] bytes, ReadOptions options) {
      Notes notes = new Notes();
      return new Opened(Table.read(bytes, options, notes), options, notes);
    }

    List<String> names() {
      return table.columns().stream().map(Column::name).toList();
    }
  }

  /** Opens a file as the earlier one was, if it has the same columns. The given flags win. */
  Opened open(byte[] bytes, ReadOptions given) {
    if (columns.isEmpty() || given.flags().containsAll(options.flags())) {
      return Opened.of(bytes, given.orElse(options));
    }
    Opened opened = alike(bytes, given).orElseGet(() -> unlike(bytes, given));
    ReadOptions taken = ReadOptions.NONE;
    for (Flag flag : opened.options().flags()) {
      taken = given.flags().contains(flag) ? taken : taken.with(flag, opened.options().all(flag));
    }
    if (!taken.flags().isEmpty()) {
      opened
          .notes()
          .decide(
              "taken from the scheme's file:"
                  + taken.commandLine()
                  + "; a flag given here overrides it");
    }
    return opened;
  }

  private Optional<Opened> alike(byte[] bytes, ReadOptions given) {
    try {
      return Optional.of(Opened.of(bytes, given.orElse(options)))
          .filter(opened -> opened.names().equals(columns));
    } catch (BadInputException laidOutOtherwise) {
      return Optional.empty();
    }
  }

  /**
   * With other columns the codes and the direction still hold, and so do the flags whose columns
   * are there by name.
   */
  private Opened unlike(byte[] bytes, ReadOptions given) {
    ReadOptions kept =
        ReadOptions.NONE
            .with(Flag.MISSING, options.all(Flag.MISSING))
            .with(Flag.TRANSPOSE, options.all(Flag.TRANSPOSE))
            .with(Flag.VERBATIM, options.all(Flag.VERBATIM));
    Opened opened = Opened.of(bytes, given.orElse(kept));
    Lookup lookup = new Lookup(opened.table());
    for (Flag flag : List.of(Flag.X, Flag.Y, Flag.BY, Flag.PERIOD, Flag.ERRORS, Flag.LOG)) {
      List<String> lists = options.all(flag);
      if (lists.stream()
          .flatMap(list -> Arrays.stream(list.split(",", -1)))
          .allMatch(entry -> lookup.matches(entry.replaceFirst("=.*", "")).size() == 1)) {
        kept = kept.with(flag, lists);
      }
    }
    opened
        .notes()
        .decide(
            "this file is not laid out like the tuned one, so its columns' roles are decided afresh");
    return new Opened(opened.table(), given.orElse(kept), opened.notes());
  }
}
