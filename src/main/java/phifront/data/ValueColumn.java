package phifront.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Instants;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.Table;

/**
 * A column that is smoothed, as numbers for each row of the table.
 *
 * @param numbers NaN where a value is missing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ValueColumn(
    Column column,
    double[] numbers,
    Optional<Angle> angle,
    Optional<double[]> errors,
    boolean log) {
  /** As logarithms, whose uncertainties are relative ones. */
  private ValueColumn onLogScale(Table table) {
    if (angle.isPresent()) {
      throw new BadInputException(
          "--log: " + column.label() + " is an angle, which has no log scale");
    }
    return new ValueColumn(
        column,
        LogScale.of(numbers, column, table),
        angle,
        errors.map(
            sigmas ->
                Vectors.tabulate(sigmas.length, row -> sigmas[row] / numbers[row] / Math.log(10))),
        true);
  }

  /** Reads the values, without their missing codes, and warns of what looks like an angle. */
  static List<ValueColumn> read(Table table, Roles roles, ReadOptions options, Notes notes) {
    MissingCodes codes = new MissingCodes(options);
    Map<Column, Double> periods;
    try {
      periods =
          Angle.periods(options.all(ReadOptions.Flag.PERIOD), new Lookup(table), roles.values);
    } catch (BadInputException e) {
      throw e.at("--period");
    }
    List<ValueColumn> result = new ArrayList<>();
    List<String> units = new ArrayList<>();
    for (Column column : roles.values) {
      double[] numbers =
          codes.blanked(
              column,
              column.holdsTimes()
                  ? Instants.of(column, options, notes).seconds()
                  : column.numbers());
      if (Numbers.known(numbers).findAny().isEmpty()) {
        throw new BadInputException(
            "every value in " + column.label() + " is missing; --y names the other columns");
      }
      (column.holdsTimes() ? Optional.of("seconds") : column.unit().map(Names::quote))
          .ifPresent(unit -> units.add(column.label() + " in " + unit));
      Optional<Angle> angle =
          Optional.ofNullable(periods.get(column)).map(period -> Angle.over(numbers, period));
      if (angle.isEmpty()) {
        roles.groups.rows().stream()
            .flatMap(rows -> Angle.suspectedPeriod(Vectors.pick(numbers, rows)).stream())
            .findFirst()
            .ifPresent(
                period ->
                    notes.warn(
                        column.label()
                            + " jumps by about "
                            + period
                            + ", as an angle does; if it is one, the fit is wrong there without --period "
                            + Names.shell(column.reference() + "=" + period)));
      }
      ValueColumn read =
          new ValueColumn(
              column,
              numbers,
              angle,
              Optional.ofNullable(roles.uncertainties.get(column))
                  .map(
                      errors ->
                          Uncertainties.read(
                              errors,
                              codes.blanked(errors, errors.numbers()),
                              numbers,
                              table,
                              notes)),
              false);
      result.add(roles.logs.contains(column) ? read.onLogScale(table) : read);
    }
    if (!units.isEmpty()) {
      notes.decide("written back as plain numbers: " + String.join(", ", units));
    }
    codes.report(notes);
    return result;
  }
}
