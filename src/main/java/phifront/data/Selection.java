package phifront.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.table.Cells;
import phifront.table.Column;
import phifront.table.Monotony;
import phifront.table.ReadOptions;
import phifront.table.Table;

/** Decides which columns are the position and the values, and reads them. */
final class Selection {
  final Optional<Column> position;
  final List<Column> values;
  final boolean dated;

  private final List<Column> columns;
  private final ReadOptions options;
  private final char delimiter;
  private final List<String> notes;

  Selection(Table table, char delimiter, ReadOptions options, List<String> notes) {
    this.options = options;
    this.delimiter = delimiter;
    this.notes = notes;
    columns = IntStream.range(0, table.kinds.size()).mapToObj(i -> new Column(table, i)).toList();
    List<Column> named = options.y().stream().flatMap(this::findAll).distinct().toList();
    position = options.x().isPresent() ? namedPosition(options.x().get()) : guessPosition(named);
    dated = position.filter(this::isDated).isPresent();
    values = named.isEmpty() ? guessValues() : named;
    for (Column column : values) {
      if (position.equals(Optional.of(column))) {
        throw new BadInputException(column.label() + " cannot be both the position and a value");
      }
      if (column.isEmpty()) {
        throw new BadInputException("every value in " + column.label() + " is missing");
      }
    }
  }

  private boolean isDated(Column column) {
    return !options.dates().equals(Optional.of(ReadOptions.DateOrder.NONE)) && column.holdsDates();
  }

  double[] positions(Column column) {
    return isDated(column) ? column.dates(options.dates()) : numbers(column);
  }

  double[] numbers(Column column) {
    return column.numbers(
        options
            .decimal()
            .or(column::shownMark)
            .or(
                () ->
                    columns.stream()
                        .filter(c -> c.kind() == Cells.Kind.NUMBER)
                        .flatMap(c -> c.shownMark().stream())
                        .findFirst())
            .orElseGet(() -> column.assumedMark(delimiter)));
  }

  private Optional<Column> namedPosition(String name) {
    boolean none = name.equalsIgnoreCase("none") && matches(name).isEmpty();
    return none ? Optional.empty() : Optional.of(find(name));
  }

  /** A name may itself hold commas, so the whole is tried before its parts. */
  private Stream<Column> findAll(String list) {
    return (matches(list).isEmpty() ? Arrays.stream(list.split(",", -1)) : Stream.of(list))
        .map(this::find);
  }

  private List<Column> matches(String name) {
    List<Column> exact =
        columns.stream().filter(column -> column.name().equals(name.strip())).toList();
    return exact.isEmpty()
        ? columns.stream().filter(column -> fold(column.name()).equals(fold(name))).toList()
        : exact;
  }

  /** Upper case first, which also brings the Turkish dotless i and the German sharp s into line. */
  private static String fold(String name) {
    return Normalizer.normalize(name.strip().replace('İ', 'I'), Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }

  private Column find(String name) {
    List<Column> found = matches(name);
    if (found.size() > 1) {
      throw new BadInputException(
          found.size()
              + " columns are named "
              + Names.quote(name)
              + "; give the number of one, such as "
              + (found.get(0).index() + 1));
    }
    int number = name.strip().matches("\\d{1,5}") ? Integer.parseInt(name.strip()) : 0;
    if (found.isEmpty() && (number < 1 || number > columns.size())) {
      throw Names.unknown("column", name, columns.stream().map(Column::name).toList());
    }
    return found.isEmpty() ? columns.get(number - 1) : found.get(0);
  }

  private List<Column> usable() {
    List<Column> usable =
        columns.stream().filter(c -> c.kind() != Cells.Kind.TEXT && !c.isEmpty()).toList();
    return usable.size() > 2 && isRowIndex(usable.get(0))
        ? usable.subList(1, usable.size())
        : usable;
  }

  /** The unnamed count of rows that pandas and R put first. */
  private static boolean isRowIndex(Column column) {
    AtomicLong expected =
        new AtomicLong(column.filled().findFirst().equals(Optional.of("1")) ? 1 : 0);
    return column.name().matches("|Unnamed: 0")
        && column.filled().allMatch(cell -> cell.equals(Long.toString(expected.getAndIncrement())));
  }

  private Optional<Column> guessPosition(List<Column> named) {
    List<Column> usable = usable();
    boolean several =
        usable.size() > 1
            || columns.stream().anyMatch(c -> c.isEmpty() && !c.name().isEmpty() && c.index() > 0);
    if (options.closed().orElse(false) || usable.isEmpty() || !several) {
      return Optional.empty();
    }
    // Dates can be nothing but the position, wherever they stand.
    Column first =
        usable.stream()
            .filter(column -> column.kind() == Cells.Kind.DATE)
            .findFirst()
            .orElse(usable.get(0));
    if (named.contains(first)) {
      return Optional.empty();
    }
    double[] x = positions(first);
    Monotony monotony = Monotony.of(x);
    if (monotony == Monotony.STRICT || isDated(first)) {
      return Optional.of(first);
    }
    if (monotony == Monotony.WITH_REPEATS || isNearlyMonotone(x)) {
      throw new BadInputException(
          first.label()
              + " looks like the position, but "
              + (monotony == Monotony.NONE ? "is out of order" : "repeats values")
              + "; give --x "
              + (first.index() + 1)
              + " to take it so, or --x none to smooth it like the others");
    }
    String remedy =
        usable.stream()
            // With --y, the other columns are never read, and a fault in one must not stop the run.
            .filter(column -> named.isEmpty() && !column.equals(first))
            .filter(column -> Monotony.of(positions(column)) == Monotony.STRICT)
            .findFirst()
            .map(
                column ->
                    column.label()
                        + " is, and --x "
                        + (column.index() + 1)
                        + " makes it the position")
            .orElse("--x names a column of positions");
    notes.add(first.label() + " is not monotone, so the rows count as equally spaced; " + remedy);
    return Optional.empty();
  }

  /** Evenly rising or falling but for a stray row or two, which no coordinate of a curve is. */
  private static boolean isNearlyMonotone(double[] x) {
    long rises = IntStream.range(1, x.length).filter(i -> x[i] > x[i - 1]).count();
    long falls = IntStream.range(1, x.length).filter(i -> x[i] < x[i - 1]).count();
    return Math.min(rises, falls) <= 2 && Math.max(rises, falls) >= 20;
  }

  private List<Column> guessValues() {
    List<Column> found =
        usable().stream()
            .filter(c -> c.kind() != Cells.Kind.DATE && !position.equals(Optional.of(c)))
            .toList();
    List<String> left = new ArrayList<>();
    for (Column column : columns) {
      boolean unnamedAndEmpty = column.isEmpty() && column.label().startsWith("column ");
      if (!found.contains(column) && !position.equals(Optional.of(column)) && !unnamedAndEmpty) {
        left.add(
            column.label()
                + (column.isEmpty()
                    ? " (every value is missing)"
                    : column.kind() == Cells.Kind.TEXT
                        ? " (text)"
                        : column.kind() == Cells.Kind.DATE ? " (dates)" : " (row numbers)"));
      }
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          "there is no column of values"
              + (left.isEmpty() ? "" : ", only " + String.join(", ", left)));
    }
    if (!left.isEmpty()) {
      notes.add("left out " + String.join(", ", left));
    }
    return found;
  }
}
