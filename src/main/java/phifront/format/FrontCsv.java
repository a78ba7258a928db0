package phifront.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phifront.kernel.Floor;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.FrontResult;
import phifront.weight.Parameter;

/** Writes a front as CSV: weight, bias, noise and any other objectives, then the parameters. */
public final class FrontCsv {
  private static final List<String> FIXED =
      List.of("weight", "bias", "noise", "family", "above_floor_percent");

  private FrontCsv() {}

  /** Writes some of a result's points, with the columns of all its families. */
  public static void write(FrontResult result, List<FrontPoint> points, Writer out)
      throws IOException {
    List<String> parameters =
        result.settings().families().stream()
            .flatMap(family -> family.box().stream())
            .map(Parameter::name)
            .distinct()
            .toList();
    boolean finite = result.settings().goal().objective().bandwidth().isPresent();
    Optional<Floor> floor = result.floor();
    List<String> header = new ArrayList<>(FIXED.subList(0, 3));
    Goal goal = result.settings().goal();
    List<String> extras = goal.extras().stream().map(Criterion::name).toList();
    header.addAll(extras);
    parameters.forEach(
        name -> header.add((FIXED.contains(name) || extras.contains(name)) ? name + "_" : name));
    if (finite) {
      header.add("bandwidth");
    }
    header.addAll(FIXED.subList(3, floor.isPresent() ? 5 : 4));
    CsvWriter csv = Csv.writer(out);
    csv.writeRecord(header);
    for (FrontPoint point : points) {
      List<String> cells =
          new ArrayList<>(
              List.of(
                  point.weight().written(), Csv.number(point.bias()), Csv.number(point.noise())));
      Measures measures = goal.measures(point);
      goal.extras()
          .forEach(
              criterion ->
                  cells.add(
                      Csv.number(
                          goal.objective()
                              .application()
                              .shown(criterion, measures.of(criterion)))));
      parameters.forEach(
          name -> cells.add(Csv.number(point.parameters().getOrDefault(name, Double.NaN))));
      point.bandwidth().ifPresent(bandwidth -> cells.add(Csv.number(bandwidth)));
      cells.add(Csv.text(point.family()));
      floor.ifPresent(
          known -> cells.add(Csv.number(100 * known.excess(point.bias(), point.noise()))));
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
