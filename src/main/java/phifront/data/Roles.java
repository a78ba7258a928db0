package phifront.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.table.Column;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.ReadOptions.Flag;
import phifront.table.Table;

/** Gives every column of a table its one role: as the flags say, and else by its name and cells. */
public final class Roles {
  private static final int LISTED = 8;

  final Axis axis;
  final Groups groups;
  final List<Column> values;

  /** The column of standard deviations of each value that has one. */
  final Map<Column, Column> uncertainties;

  /** The columns that are fitted as their logarithms. */
  final List<Column> logs;

  private final Map<Column, Bookkeeping> carried;

  private Roles(
      Arrangement arrangement,
      List<Column> values,
      Map<Column, Column> uncertainties,
      Map<Column, Bookkeeping> carried,
      List<Column> logs) {
    this.logs = logs;
    axis = arrangement.axis();
    groups = arrangement.groups();
    this.values = values;
    this.uncertainties = uncertainties;
    this.carried = carried;
  }

  static Roles decide(Table table, ReadOptions options, Notes notes) {
    Lookup lookup = new Lookup(table);
    List<Column> named = lookup.all(options.all(Flag.Y));
    boolean unweighted = lookup.says("none", options.all(Flag.ERRORS));
    List<Column> errors =
        (unweighted || lookup.says("ignore", options.all(Flag.ERRORS)))
            ? List.of()
            : lookup.all(options.all(Flag.ERRORS));
    Arrangement found = new PositionFinder(table, options, named, errors, notes).find();
    Groups parted = found.groups();
    boolean pools = lookup.says("none", options.all(Flag.BY));
    Groups whole = Groups.whole(table.size());
    Arrangement arrangement =
        pools
            ? new Arrangement(
                found.axis().isRowCount() && options.closed().orElse(false)
                    ? Axis.byRow(whole)
                    : found.axis(),
                whole)
            : found;
    notes.addAll(found.axis().notes());

    List<Column> rest =
        table.columns().stream()
            .filter(
                column ->
                    !found.axis().columns().contains(column)
                        && !arrangement.groups().columns().contains(column)
                        && !errors.contains(column))
            .toList();
    Map<Column, Column> uncertainties =
        unweighted ? new LinkedHashMap<>() : uncertainties(rest, named, found, options, notes);
    Map<Column, Bookkeeping> carried = new LinkedHashMap<>();
    List<Column> values = named;
    if (named.isEmpty()) {
      List<Column> open =
          rest.stream().filter(column -> !uncertainties.containsValue(column)).toList();
      for (Column column : open) {
        Optional<Bookkeeping> reason =
            parted.columns().contains(column)
                ? Optional.of(Bookkeeping.SERIES_ID)
                : Bookkeeping.of(column, found, options);
        reason.ifPresent(known -> carried.put(column, known));
      }
      if (!rest.isEmpty()
          && rest.get(0).index() == 0
          && !rest.get(0).isNamed()
          && rest.get(0).isNumeric()
          && found.axis().columns().stream().anyMatch(Column::isNamed)) {
        // The year and month beside a decimal date often have no names.
        DateParts.guess(table, rest, options)
            .ifPresent(
                parts ->
                    parts.columns().forEach(column -> carried.put(column, Bookkeeping.CALENDAR)));
      }
      values = valuesAmong(open, carried, found.axis(), notes);
    }
    uncertainties.keySet().retainAll(values);
    if (!options.all(Flag.ERRORS).isEmpty()) {
      uncertainties.values().forEach(column -> carried.put(column, Bookkeeping.UNUSED_ERRORS));
      uncertainties.clear();
      uncertainties.putAll(Uncertainties.named(errors, values));
    }
    Axis axis = arrangement.axis();
    List<Column> logs = LogScale.columns(table, options, axis, values);
    if (!Collections.disjoint(logs, axis.columns())) {
      axis = LogScale.of(axis, table);
    } else {
      axis = Clock.repaired(axis, arrangement.groups(), values, options, notes);
    }
    Roles roles =
        new Roles(
            new Arrangement(axis, arrangement.groups()), values, uncertainties, carried, logs);
    roles.check();
    roles.describe(options, notes);
    return roles;
  }

  /** The columns that are named like the uncertainty of another, and match its scatter. */
  private static Map<Column, Column> uncertainties(
      List<Column> rest,
      List<Column> named,
      Arrangement arrangement,
      ReadOptions options,
      Notes notes) {
    Map<Column, Column> pairs = Uncertainties.byName(rest);
    pairs.values().removeAll(named);
    if (!named.isEmpty()) {
      pairs.keySet().retainAll(named);
    }
    List<Column> unlike =
        pairs.entrySet().stream()
            .filter(pair -> !Uncertainties.match(pair.getValue(), pair.getKey(), arrangement))
            .map(Map.Entry::getValue)
            .toList();
    boolean guessed = !pairs.isEmpty() && options.all(Flag.ERRORS).isEmpty();
    pairs.values().removeAll(unlike);
    if (guessed) {
      notes.settle(
          Flag.ERRORS,
          pairs.isEmpty()
              ? List.of("none")
              : pairs.values().stream().map(Column::reference).toList());
    }
    if (guessed && !unlike.isEmpty()) {
      notes.decide(
          unlike.get(0).label()
              + (unlike.size() > 1 ? " and " + (unlike.size() - 1) + " more are" : " is")
              + " named like an uncertainty, but the scatter does not bear that out, so nothing is weighed by it; --errors "
              + Names.shell(unlike.get(0).reference())
              + " takes it for one");
    }
    return pairs;
  }

  /**
   * The columns that are not carried. If that leaves none, those that only look like bookkeeping.
   */
  private static List<Column> valuesAmong(
      List<Column> open, Map<Column, Bookkeeping> carried, Axis axis, Notes notes) {
    boolean none = carried.size() == open.size();
    for (Column column : open) {
      Optional<String> stray = column.isText() ? column.strayText() : Optional.empty();
      if (stray.isPresent()) {
        String fault = column.label() + " holds text such as " + Names.quote(stray.get());
        if (none) {
          throw new BadInputException(
              fault + ", which leaves no column of values; " + Column.remedy(stray.get()));
        }
        if (notes.warnings().stream()
            .noneMatch(said -> said.contains("formula") && stray.get().startsWith("="))) {
          notes.warn(fault + ", so it is not smoothed; " + Column.remedy(stray.get()));
        }
      }
    }
    // A path without a position has no second clock: its straight or level coordinate is part of
    // it.
    List<Column> numeric =
        open.stream()
            .filter(
                column ->
                    !Optional.ofNullable(carried.get(column))
                        .map(Bookkeeping::isCertain)
                        .orElse(false))
            .toList();
    if (none
        || (axis.isRowCount()
            && numeric.size() == 2
            && numeric.stream().allMatch(column -> NameHint.words(column).matches("[xyz]")))) {
      numeric.forEach(carried::remove);
    }
    if (carried.size() == open.size()) {
      carried
          .values()
          .removeIf(
              reason ->
                  reason == Bookkeeping.NAMED_CLOCK
                      || reason == Bookkeeping.CODE
                      || reason == Bookkeeping.NAMED_COUNTER);
    }
    if (carried.size() == open.size()) {
      throw new BadInputException(
          "there is no column of values"
              + (carried.isEmpty() ? "" : ", only " + withReasons(carried))
              + (axis.isRowCount() ? "" : "; --x none smooths " + axis.label() + " itself"));
    }
    return open.stream().filter(column -> !carried.containsKey(column)).toList();
  }

  private void check() {
    for (Column column : values) {
      if (of(column) != Role.VALUE) {
        throw new BadInputException(
            column.label()
                + " cannot be both "
                + (of(column) == Role.POSITION ? "the position" : "the id of the series")
                + " and a value");
      }
      if (uncertainties.containsValue(column)) {
        throw new BadInputException(column.label() + " cannot be both a value and an uncertainty");
      }
      if (column.isEmpty()) {
        throw new BadInputException("every value in " + column.label() + " is missing");
      }
    }
    for (Column column : groups.columns()) {
      if (of(column) != Role.SERIES) {
        throw new BadInputException(
            column.label() + " cannot be both the position and the id of the series");
      }
    }
  }

  private void describe(ReadOptions options, Notes notes) {
    if (options.all(Flag.X).isEmpty()
        && !axis.isRowCount()
        && (axis.columns().size() > 1 || axis.columns().get(0).index() > 0)) {
      notes.decide(
          "the position is "
              + (axis.columns().size() > 1 ? "joined from " : "")
              + axis.label()
              + "; --x names another");
    }
    if (options.all(Flag.BY).isEmpty() && groups.count() > 1) {
      notes.decide(
          groups.label()
              + " tells "
              + groups.count()
              + " series apart, and each is fitted on its own; --by none pools them");
    }
    if (!uncertainties.isEmpty()) {
      notes.decide(
          uncertainties.entrySet().stream()
                  .limit(3)
                  .map(
                      pair ->
                          pair.getValue().label()
                              + " is the uncertainty of "
                              + pair.getKey().label())
                  .collect(Collectors.joining(", "))
              + (uncertainties.size() > 3 ? " and so on" : "")
              + ", so each value is weighed by 1/sigma^2; --errors none smooths it as a value");
    }
    List<String> suggested =
        values.stream().filter(Bookkeeping::isSuggested).limit(LISTED).map(Column::label).toList();
    if (!suggested.isEmpty() && values.size() > 1 && options.all(Flag.Y).isEmpty()) {
      notes.decide(
          "smoothed, since the cells neither count nor look like codes: "
              + String.join(", ", suggested)
              + "; --y names the values");
    }
    Map<Column, Bookkeeping> shown = new LinkedHashMap<>(carried);
    shown.keySet().removeIf(column -> column.isEmpty() && !column.isNamed());
    if (!shown.isEmpty()) {
      boolean mayBeId =
          groups.count() == 1
              && options.all(Flag.BY).isEmpty()
              && shown.keySet().stream()
                  .anyMatch(
                      column ->
                          NameHint.SERIES.fits(column)
                              && column.filled().distinct().limit(2).count() > 1);
      notes.decide(
          "not smoothed: "
              + withReasons(shown)
              + "; --y names the values"
              + (mayBeId ? ", and --by a column that parts series" : ""));
    }
  }

  private static String withReasons(Map<Column, Bookkeeping> carried) {
    return carried.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> entry.getKey().index()))
            .limit(LISTED)
            .map(entry -> entry.getKey().label() + " (" + entry.getValue().reason + ")")
            .collect(Collectors.joining(", "))
        + (carried.size() > LISTED ? " and " + (carried.size() - LISTED) + " more" : "");
  }

  /** The positions. */
  public Axis axis() {
    return axis;
  }

  /** The columns of values, in the order of the samples' columns. */
  public List<Column> values() {
    return values;
  }

  /** The columns that tell the series apart. */
  public List<Column> ids() {
    return groups.columns();
  }

  public Role of(Column column) {
    if (axis.columns().contains(column)) {
      return Role.POSITION;
    }
    if (groups.columns().contains(column)) {
      return Role.SERIES;
    }
    return values.contains(column)
        ? Role.VALUE
        : uncertainties.containsValue(column) ? Role.UNCERTAINTY : Role.CARRIED;
  }

  /** Whether a carried column holds dates or times. */
  boolean isClock(Column column) {
    return carried.get(column) == Bookkeeping.DATES
        || carried.get(column) == Bookkeeping.NAMED_CLOCK;
  }

  /** Whether a carried column has a value between two rows. */
  public boolean interpolates(Column column) {
    Bookkeeping reason = carried.get(column);
    return reason != null && reason.interpolates();
  }
}
