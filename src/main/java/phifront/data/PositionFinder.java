package phifront.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Monotony;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.ReadOptions.Flag;
import phifront.table.Table;

/**
 * Chooses the position and the series together, since positions that repeat are in order only
 * within their series.
 */
final class PositionFinder {
  /** Seconds since 1970 passed this in 1973. */
  private static final double LEAST_STAMP = 1e8;

  private final Table table;
  private final ReadOptions options;
  private final Notes notes;
  private final List<Column> namedValues;
  private final Optional<Groups> namedGroups;
  private final boolean pools;
  private final SeriesFinder series;

  /** The columns that no flag has given another role. */
  private final List<Column> free;

  /** Of those, the ones that hold numbers, dates or times. */
  private final List<Column> usable;

  PositionFinder(
      Table table,
      ReadOptions options,
      List<Column> namedValues,
      List<Column> namedErrors,
      Notes notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    this.namedValues = namedValues;
    Lookup lookup = new Lookup(table);
    pools = lookup.says("none", options.all(Flag.BY));
    List<Column> ids = pools ? List.of() : lookup.all(options.all(Flag.BY));
    Groups groups = Groups.whole(table.size());
    for (Column id : ids) {
      groups = groups.and(id);
    }
    namedGroups = ids.isEmpty() ? Optional.empty() : Optional.of(groups);
    free =
        table.columns().stream()
            .filter(
                column ->
                    !column.isEmpty() && !ids.contains(column) && !namedErrors.contains(column))
            .toList();
    usable = free.stream().filter(column -> !column.isText()).toList();
    series =
        new SeriesFinder(
            table.size(), free.stream().filter(column -> !Bookkeeping.isRowIndex(column)).toList());
  }

  /**
   * The arrangement that the flags name, with the rest guessed. With --by none, its series are yet
   * to be pooled.
   */
  Arrangement find() {
    Lookup lookup = new Lookup(table);
    List<String> named = options.all(Flag.X);
    if (named.isEmpty()) {
      boolean several =
          usable.size() > 1
              || table.columns().stream()
                  .anyMatch(
                      column ->
                          column.index() > 0
                              && (column.isEmpty()
                                  ? column.isNamed()
                                  : column.isText() && column.strayText().isPresent()));
      return options.closed().orElse(false) || usable.isEmpty() || !several ? byRow() : guess();
    }
    if (lookup.says("none", named)) {
      return byRow();
    }
    List<Column> columns = lookup.all(named);
    return columns.size() == 1
        ? along(columns.get(0))
        : along(
            DateParts.named(table, columns, options)
                .orElseGet(() -> Axis.nested(columns, options)));
  }

  private Arrangement byRow() {
    Groups groups =
        namedGroups.orElseGet(
            () -> series.withoutPosition(options.closed().orElse(false), namedValues));
    return new Arrangement(Axis.byRow(groups), groups);
  }

  private Arrangement along(Axis axis) {
    Groups groups = namedGroups.orElseGet(() -> series.along(axis, namedValues));
    return new Arrangement(axis.unwrapped(groups), groups);
  }

  private Arrangement along(Column column) {
    return along(
        DateParts.compactClock(table, column, options).orElseGet(() -> Axis.of(column, options)));
  }

  private Arrangement guess() {
    List<Column> open = usable.stream().filter(column -> !namedValues.contains(column)).toList();
    List<Column> lead =
        usable.stream()
            .filter(column -> !Bookkeeping.isRowIndex(column) && !isIdOrConstant(column))
            .toList();
    Optional<Column> first = lead.stream().findFirst().filter(open::contains);
    Optional<Arrangement> calendar = calendar(open, first);
    if (calendar
        .filter(
            found -> found.isStrict() && found.axis().columns().stream().allMatch(Column::isNamed))
        .isPresent()) {
      return calendar.get();
    }
    Optional<Arrangement> leading =
        calendar.isPresent() ? Optional.empty() : first.map(this::along);
    if (calendar.isEmpty()
        && first
            .filter(
                column ->
                    !NameHint.TIME.fits(column)
                        && column.isNumeric()
                        && open.stream().anyMatch(NameHint.TIME::fits)
                        && !isEven(column))
            .isPresent()) {
      Optional<Arrangement> clock =
          open.stream()
              .filter(column -> NameHint.TIME.fits(column) && isEven(column))
              .flatMap(column -> tried(column).stream())
              .findFirst();
      if (clock.isPresent()) {
        return clock.get();
      }
    }
    boolean counter = first.filter(Bookkeeping::countsRows).isPresent();
    if (!counter
        && leading
            .filter(
                found ->
                    found.isStrict()
                        && found.groups().count() == 1
                        && !onlyFollowsIndex(found, lead))
            .isPresent()) {
      return leading.get();
    }
    boolean ordered =
        leading.filter(found -> found.isStrict() && !onlyFollowsIndex(found, lead)).isPresent();
    Optional<Arrangement> named =
        byName(open, calendar.isPresent(), ordered)
            .filter(found -> !counter || !ordered || replaces(found, first.orElseThrow()));
    if (named.isPresent()) {
      return named.get();
    }
    if (calendar.isPresent()) {
      return calendar.get();
    }
    if (leading.filter(found -> found.isStrict() && found.groups().areLabelled()).isEmpty()) {
      // Trackers write the frame and the id after the coordinates.
      Optional<Arrangement> frames =
          open.stream()
              .filter(NameHint.INDEX::fits)
              .filter(column -> !NameHint.SERIES.fits(column))
              .flatMap(column -> tried(column).stream())
              .filter(
                  found ->
                      found.isStrict()
                          && found.groups().count() > 1
                          && found.groups().areLabelled())
              .findFirst();
      if (frames.isPresent()) {
        return frames.get();
      }
    }
    return inOrder(leading, lead, open).orElseGet(() -> withoutOrder(leading, open));
  }

  private boolean isIdOrConstant(Column column) {
    boolean constant =
        usable.size() > 2 && table.size() > 2 && column.filled().distinct().limit(2).count() < 2;
    return constant
        || (usable.size() > 1
            && NameHint.SERIES.fits(column)
            && Numbers.areWhole(column)
            && Monotony.of(column.numbers()) != Monotony.STRICT);
  }

  /**
   * Dates can be nothing but the position, wherever they stand. Dates of digits alone need a name
   * or the first place.
   */
  private Optional<Arrangement> calendar(List<Column> open, Optional<Column> first) {
    List<Column> dates =
        open.stream()
            .filter(
                column ->
                    (!column.isNumeric()
                            || first.equals(Optional.of(column))
                            || NameHint.CLOCK.fits(column)
                            || NameHint.TIME.fits(column))
                        && column.holdsDates())
            .toList();
    Optional<Arrangement> best = Optional.empty();
    for (Column column : dates) {
      Arrangement found = along(column);
      if (found.isStrict() && found.groups().count() == 1) {
        return Optional.of(found);
      }
      if (!Numbers.areConstant(found.axis().values())
          && (best.isEmpty() || (found.isStrict() && !best.get().isStrict()))) {
        best = Optional.of(found);
      }
    }
    List<Column> parts =
        free.stream()
            .filter(
                column ->
                    !namedValues.contains(column)
                        && !Bookkeeping.isRowIndex(column)
                        && (dates.contains(column) || !column.holdsDates()))
            .toList();
    Optional<Arrangement> joined = DateParts.guess(table, parts, options).map(this::along);
    return joined.isPresent()
            && (joined.get().isStrict() || best.filter(Arrangement::isStrict).isEmpty())
        ? joined
        : best;
  }

  /**
   * A column that is named like a position and runs in order. Beside dates, only a finer clock will
   * do.
   */
  private Optional<Arrangement> byName(
      List<Column> open, boolean besideDates, boolean besideOrdered) {
    List<Predicate<Column>> tests =
        List.of(
            column ->
                NameHint.TIME.fits(column)
                    && !(besideDates && NameHint.CALENDAR.fits(column) && !isEven(column)),
            column -> !besideDates && column.holdsTimes() && !NameHint.PACE.fits(column),
            column ->
                !besideDates
                    && NameHint.AXIS.fits(column)
                    && !(besideOrdered && isCoordinate(column)));
    for (Predicate<Column> test : tests) {
      for (Column column : open) {
        if (test.test(column) && leavesAValue(column)) {
          Optional<Arrangement> found =
              tried(column)
                  .filter(
                      one ->
                          one.isStrict()
                              || (!besideDates
                                  && NameHint.TIME.fits(column)
                                  && one.groups().count() > 1));
          if (found
              .filter(
                  one ->
                      !besideDates
                          || one.groups().columns().stream()
                              .noneMatch(id -> id.holdsDates() || NameHint.CALENDAR.fits(id)))
              .isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * After a counter or a frame, a distance is what was measured, and x is a coordinate of a track.
   */
  private static boolean isCoordinate(Column column) {
    return NameHint.words(column)
        .matches("(x|pos|position|dist|distance|altitude|energy|km)( .*)?");
  }

  /**
   * A time that was measured, such as a lap's, neither keeps pace with the counter nor starts near
   * 0.
   */
  private static boolean replaces(Arrangement clock, Column counter) {
    double[] times = clock.axis().values();
    if (!NameHint.TIME.fits(clock.axis().columns().get(0))
        || !clock.axis().format().equals(PositionFormat.PLAIN)) {
      return true;
    }
    double[] first = Numbers.known(Vectors.pick(times, clock.groups().rows().get(0))).toArray();
    boolean starts =
        first.length < 2
            || first[0] > LEAST_STAMP
            || Math.abs(first[0]) <= 3 * (first[first.length - 1] - first[0]) / (first.length - 1);
    return (starts || NameHint.INDEX.fits(counter) || counter.name().isEmpty())
        && Bookkeeping.keepsPace(times, counter.numbers(), clock.groups());
  }

  private boolean leavesAValue(Column position) {
    return usable.stream()
            .anyMatch(
                column ->
                    !column.equals(position)
                        && !Bookkeeping.isRowIndex(column)
                        && !Bookkeeping.countsRows(column)
                        && !isIdOrConstant(column))
        || usable.indexOf(position) == 0
        || !namedValues.isEmpty();
  }

  /**
   * A fault in a column that is only tried must not stop the run: with --y it may never be read.
   */
  private Optional<Arrangement> tried(Column column) {
    try {
      return Optional.of(along(column));
    } catch (BadInputException badCell) {
      return Optional.empty();
    }
  }

  /**
   * The first or second column if it runs in order, else a row index with gaps, else any even
   * scale.
   */
  private Optional<Arrangement> inOrder(
      Optional<Arrangement> leading, List<Column> lead, List<Column> open) {
    Optional<Arrangement> first =
        leading.filter(Arrangement::isStrict).filter(found -> !onlyFollowsIndex(found, lead));
    if (first.filter(found -> found.groups().areLabelled()).isPresent()) {
      return first;
    }
    // Of an id and a position without telling names, either parts the rows; series are longer than
    // they are many.
    Optional<Arrangement> second =
        lead.stream()
            .skip(1)
            .limit(1)
            .filter(column -> open.contains(column) && lead.size() > 2)
            .flatMap(column -> tried(column).stream())
            .filter(found -> found.isStrict() && found.groups().count() > 1)
            .findFirst();
    Optional<Arrangement> found =
        Stream.concat(first.stream(), second.stream())
            .min(Comparator.comparingInt(one -> one.groups().count()));
    if (found.isPresent() || leading.filter(this::looksLikePosition).isPresent()) {
      return found;
    }
    return open.stream()
        .filter(
            column ->
                Bookkeeping.isRowIndex(column)
                    ? usable.size() == 2 || !isEven(column)
                    : isEven(column)
                        && !NameHint.INDEX.fits(column)
                        && lead.indexOf(column) > 0
                        && open.contains(lead.get(0)))
        .flatMap(column -> tried(column).stream())
        .filter(Arrangement::isStrict)
        .findFirst();
  }

  /** The only column beside a row index is the value, even if it runs in order. */
  private boolean onlyFollowsIndex(Arrangement found, List<Column> lead) {
    return lead.size() == 1
        && usable.size() > 1
        && usable.indexOf(found.axis().columns().get(0)) > 0;
  }

  /** Whether nine steps in ten are the same, so that a dropped row does not count against it. */
  private boolean isEven(Column column) {
    double[] steps =
        column
            .tryNumbers()
            .filter(values -> Monotony.of(values) == Monotony.STRICT)
            .map(Numbers::steps)
            .orElse(new double[0]);
    double usual = Vectors.median(steps);
    return steps.length > 2
        && 10
                * Arrays.stream(steps)
                    .filter(step -> Math.abs(step / usual - 1) > Clock.HARMLESS)
                    .count()
            <= steps.length;
  }

  /**
   * No coordinate of a curve repeats in order, runs one way but for a stray row, or keeps starting
   * over.
   */
  private boolean looksLikePosition(Arrangement found) {
    double[] x = found.axis().values();
    if (found.groups().all(x, own -> Monotony.of(own) != Monotony.NONE)
        || NameHint.TIME.fits(found.axis().columns().get(0))
        || found.axis().format().kind() == PositionFormat.Kind.CLOCK) {
      return usable.stream()
          .anyMatch(
              column ->
                  !found.axis().columns().contains(column)
                      && !Bookkeeping.isRowIndex(column)
                      && !isIdOrConstant(column));
    }
    double[] steps = Numbers.steps(x);
    long rises = Arrays.stream(steps).filter(step -> step > 0).count();
    long falls = Arrays.stream(steps).filter(step -> step < 0).count();
    long distinct = Numbers.known(x).distinct().count();
    boolean sawtooth =
        Math.max(rises, falls) >= Math.max(8, 4 * Math.min(rises, falls))
            && 3 * distinct <= 2L * steps.length;
    return sawtooth || (Math.min(rises, falls) <= 2 && Math.max(rises, falls) >= 20);
  }

  private Arrangement withoutOrder(Optional<Arrangement> leading, List<Column> open) {
    if (leading.isEmpty()) {
      return byRow();
    }
    Axis axis = leading.get().axis();
    Optional<Column> ordered =
        open.stream()
            .filter(
                column ->
                    !axis.columns().contains(column)
                        && !Bookkeeping.isRowIndex(column)
                        && column
                            .tryNumbers()
                            .filter(values -> Monotony.of(values) == Monotony.STRICT)
                            .isPresent())
            .findFirst();
    if (looksLikePosition(leading.get())) {
      if (pools
          || table.size() < 2
          || leading.get().groups().count() > 1
          || axis.format().kind() != PositionFormat.Kind.NUMBER
          || Clock.evenSteps(
                  axis,
                  leading.get().groups(),
                  usable.stream().filter(column -> !axis.columns().contains(column)).toList(),
                  options)
              .isPresent()) {
        return leading.get();
      }
      throw refusal(axis, ordered);
    }
    Arrangement counted = byRow();
    if (usable.stream()
                .filter(
                    column ->
                        !Bookkeeping.isRowIndex(column)
                            && !counted.groups().columns().contains(column))
                .count()
            > 1
        && !counted.groups().columns().containsAll(axis.columns())) {
      notes.decide(
          axis.label()
              + " is not monotone, so the rows count as equally spaced; "
              + ordered
                  .filter(column -> namedValues.isEmpty())
                  .map(
                      column ->
                          column.label()
                              + " is, and --x "
                              + (column.index() + 1)
                              + " makes it the position")
                  .orElse("--x names a column of positions"));
    }
    return counted;
  }

  private BadInputException refusal(Axis axis, Optional<Column> ordered) {
    Optional<String> stamps = StampDoubts.advice(axis.columns().get(0), options);
    if (stamps.isPresent()) {
      return new BadInputException(stamps.get());
    }
    boolean repeats = Groups.whole(table.size()).clashes(axis.values()) > 0;
    String fault =
        axis.label()
            + " looks like the position, but "
            + (!repeats
                ? "is out of order"
                : Monotony.of(axis.values()) == Monotony.NONE
                    ? "starts over, and no column tells the series apart"
                    : "repeats values");
    if (repeats && ordered.isPresent() && usable.size() > 2) {
      return new BadInputException(
          fault
              + "; "
              + ordered.get().label()
              + " runs in order, so give --x "
              + (ordered.get().index() + 1)
              + ", or --x none to count the rows");
    }
    boolean blocks =
        repeats
            && usable.size() > 2
            && 10 * Numbers.known(axis.values()).distinct().count() <= table.size();
    return new BadInputException(
        fault
            + "; give "
            + (blocks ? "--by " + axis.reference() + " if it names series, " : "")
            + "--x "
            + axis.reference()
            + (repeats ? " to pool the rows at each position" : " to take it so")
            + ", or --x none to smooth it like the others");
  }
}
