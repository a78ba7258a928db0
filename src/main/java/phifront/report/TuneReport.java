package phifront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.chart.Figure;
import phifront.chart.Thinning;
import phifront.data.DataFile;
import phifront.format.Json;
import phifront.scheme.Scheme;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Tuning;

/** The page on which a tuned fit is explored, and the charts that go with it. */
public final class TuneReport {
  /** The columns of all series that the page offers. */
  private static final int MOST_PANELS = 300;

  /** The slider's other schemes let through about these multiples of the chosen one's noise. */
  private static final double[] NOISE_RATIOS = {0.5, 0.65, 0.82, 1.22, 1.5, 2};

  private static final List<String> FILES =
      List.of("smoothed.csv", "refined.csv", "scheme.json", "smooth.py", "smooth.m", "smooth.h");

  private final DataFile data;
  private final List<TuneResult> results;
  private final TuneResult first;

  /** A report on the results of tuning a file's series. */
  public TuneReport(DataFile data, List<TuneResult> results) {
    this.data = data;
    this.results = results;
    first = results.get(0);
  }

  /** The fit, its residuals, and the data's own front. */
  public List<Figure> figures() {
    return DataCharts.tuned(Traces.smoothed(data, TuneResult.sources(results)), first);
  }

  /** The whole page. The command smooths this file by the stored scheme, from any folder. */
  public String html(String name, String command, Account account) {
    Tuning tuning = first.tuning();
    Map<String, Object> text = new HashMap<>();
    text.put("name", name);
    text.put("leads", account.leads());
    text.put("doubts", account.doubts());
    text.put(
        "headline",
        first.settings().isAdaptive()
            ? "An adaptive fit"
            : "Use " + SchemeCharts.describe(tuning.scheme()));
    text.put(
        "advice",
        TuneWording.headline(results)
            + " "
            + TuneWording.bandwidth(results, data)
            + " "
            + TuneWording.error(results));
    text.put("remarks", account.remarks());
    text.put("warnings", account.allWarnings(data));
    text.put("notes", data.notes());
    text.put("chosen", TuneWording.cells(tuning.chosen()));
    text.put(
        "classics",
        TuneWording.runnersUp(tuning).stream()
            .map(classic -> Map.of("cells", TuneWording.cells(classic)))
            .toList());
    text.put("tableNote", TuneWording.tableNote(first));
    text.put("command", command);
    text.put(
        "files",
        Stream.concat(
                FILES.stream(),
                DataCharts.namesOfTuned(first.settings()).stream().map(chart -> chart + ".png"))
            .toList());
    return Page.render("tune", text, explorer(command));
  }

  private Json explorer(String command) {
    Tuning tuning = first.tuning();
    List<Candidate> others = others();
    List<Scheme> schemes =
        others.stream()
            .map(other -> new Scheme(other.weight(), other.degree(), other.bandwidth()))
            .toList();
    List<Json> stops = new ArrayList<>();
    for (int i = 0; i < others.size(); i++) {
      stops.add(
          stop(others.get(i), SchemeCharts.describe(schemes.get(i)), command + flags(others.get(i)))
              .put("other", i));
    }
    int start =
        (int) others.stream().filter(other -> other.noise() < tuning.chosen().noise()).count();
    stops.add(
        start,
        stop(
            tuning.chosen(),
            first.settings().isAdaptive()
                ? "The adaptive fit"
                : "The choice: " + SchemeCharts.describe(tuning.scheme()),
            command));
    PositionScale along = PositionScale.of(data);
    int columns = Math.min(MOST_PANELS, data.names().size());
    int[] shown = Thinning.evenly(data.series().size(), MOST_PANELS / columns);
    return new Json()
        .put("position", along.scale().label())
        .put("scale", along.scale().kind())
        .put("counts", first.settings().isCounts())
        .put(
            "series",
            Arrays.stream(shown)
                .parallel()
                .mapToObj(
                    s ->
                        new ExplorerData(
                                data, results.get(s), s, along.offset(), columns, shown.length)
                            .json(schemes))
                .toList())
        .put("all", shown.length == data.series().size() && columns == data.names().size())
        .put("stops", stops)
        .put("start", start)
        .put("window", DataCharts.window(tuning))
        .put("front", errors(tuning.front()))
        .put("classics", errors(tuning.classics()));
  }

  /** Schemes on this data's front on each side of the choice that it has, the smoothest first. */
  private List<Candidate> others() {
    Candidate chosen = first.tuning().chosen();
    List<Candidate> front = first.tuning().front();
    return Arrays.stream(NOISE_RATIOS)
        .mapToObj(
            ratio ->
                Collections.min(
                    front,
                    Comparator.comparingDouble(
                        other -> Math.abs(Math.log(other.noise() / chosen.noise() / ratio)))))
        .filter(other -> Math.abs(Math.log(other.noise() / chosen.noise())) > 0.05)
        .distinct()
        .toList();
  }

  private Json stop(Candidate candidate, String name, String command) {
    boolean estimated = !TuneWording.isDoubted(results) && !first.settings().isAdaptive();
    return new Json()
        .put(
            "name",
            name + (estimated ? "; estimated error " + Decimals.rounded(candidate.error(), 3) : ""))
        .put("approximation", candidate.approximation())
        .put("noise", candidate.noise())
        .put("command", command);
  }

  /** Those that put another scheme in the place of the stored one, which may have no derivative. */
  private String flags(Candidate candidate) {
    return " --weight "
        + Names.shell(candidate.weight().written())
        + " --degree "
        + candidate.degree()
        + " --bandwidth "
        + Decimals.full(candidate.bandwidth())
        + (first.settings().derivative() > 0 ? " --derivative 0" : "");
  }

  private static Json errors(List<Candidate> candidates) {
    return Page.series(
        candidates.stream().mapToDouble(Candidate::approximation).toArray(),
        candidates.stream().mapToDouble(Candidate::noise).toArray());
  }
}
