package phifront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.chart.Figure;
import phifront.chart.Thinning;
import phifront.data.DataFile;
import phifront.format.FilterCode;
import phifront.format.Json;
import phifront.kernel.Kernel;
import phifront.scheme.Fir;
import phifront.scheme.Scheme;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Tuning;

/** The page on which a tuned fit is explored, and the charts that go with it. */
public final class TuneReport {
  /** The columns of all series that the page offers. */
  private static final int MOST_PANELS = 300;

  /** The slider runs from this share of the chosen bandwidth to as many times it. */
  private static final double SLIDER_RANGE = 3;

  /**
   * It has so many stops on each side, and half as many beyond so many values, since each stop is a
   * fit.
   */
  private static final int STOPS = 8;

  private static final int MANY_VALUES = 50_000;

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
            + TuneWording.filter(results, data)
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
                Stream.concat(
                    FILES.stream(),
                    Stream.of(FilterCode.values())
                        .filter(form -> tuning.scheme().isFilter())
                        .map(FilterCode::fileName)),
                DataCharts.namesOfTuned(first.settings()).stream().map(chart -> chart + ".png"))
            .toList());
    return Page.render("tune", text, explorer(command));
  }

  private Json explorer(String command) {
    Tuning tuning = first.tuning();
    List<Candidate> others = others();
    List<Scheme> schemes =
        others.stream().map(other -> tuning.scheme().withBandwidth(other.bandwidth())).toList();
    List<Json> stops = new ArrayList<>();
    for (int i = 0; i < others.size(); i++) {
      stops.add(
          stop(others.get(i), SchemeCharts.describe(schemes.get(i)), command + flags(others.get(i)))
              .put("other", i));
    }
    int start =
        (int)
            others.stream()
                .filter(other -> other.bandwidth() > tuning.chosen().bandwidth())
                .count();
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

  /** The chosen weight and degree at other bandwidths, the smoothest first. */
  private List<Candidate> others() {
    Scheme chosen = first.tuning().scheme();
    int stops = (long) data.table().size() * data.names().size() > MANY_VALUES ? STOPS / 2 : STOPS;
    double[] breaks = chosen.weight().breaks();
    double narrowest =
        Math.max(
            chosen.bandwidth() / SLIDER_RANGE,
            (Kernel.order(chosen.degree()) - 0.5) / breaks[breaks.length - 1]);
    double wide =
        Math.min(
            SLIDER_RANGE * chosen.bandwidth(),
            Math.min(2.0 * data.table().size(), (double) Limit.BANDWIDTH.max()));
    int spare =
        first.settings().taps().orElse(Integer.MAX_VALUE)
            - new Fir(chosen, first.settings().derivative()).length();
    double widest = Math.min(wide, chosen.bandwidth() + spare - spare % 2);
    return IntStream.rangeClosed(-stops, stops)
        .filter(i -> i < 0 ? widest > chosen.bandwidth() : i > 0 && narrowest < chosen.bandwidth())
        .mapToDouble(
            i ->
                Decimals.round(
                    chosen.bandwidth()
                        * Math.pow(
                            (i < 0 ? widest : narrowest) / chosen.bandwidth(),
                            Math.abs(i) / (double) stops),
                    3))
        .filter(bandwidth -> bandwidth != chosen.bandwidth())
        .distinct()
        .boxed()
        .toList()
        .parallelStream()
        .flatMap(bandwidth -> first.atBandwidth(bandwidth).stream())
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

  /** Those that give the stored scheme another bandwidth, at which it may have no derivative. */
  private String flags(Candidate candidate) {
    return " --bandwidth "
        + Decimals.full(candidate.bandwidth())
        + (first.settings().derivative() > 0 ? " --derivative 0" : "");
  }

  private static Json errors(List<Candidate> candidates) {
    return Page.series(
        candidates.stream().mapToDouble(Candidate::approximation).toArray(),
        candidates.stream().mapToDouble(Candidate::noise).toArray());
  }
}
