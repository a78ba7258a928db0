package phifront.cli;

import java.util.List;
import java.util.Optional;
import phifront.base.Decimals;
import phifront.data.DataFile;
import phifront.data.Positions;
import phifront.objective.Criteria;
import phifront.objective.Stage;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.search.Goal;
import phifront.study.FrontSettings;
import phifront.tune.TuneSettings;
import phifront.weight.Family;

/**
 * About how long a run will take and how much it will write. The rates were measured on the machine
 * of docs/benchmarks.md, and are right to a factor of two or three.
 */
record Forecast(double seconds, double bytes, String remedy) {
  static final double LONG_SECONDS = 30;
  private static final double MANY_BYTES = 1e9;

  private static final double BYTES_PER_NUMBER = 17;
  private static final double NUMBERS_PER_SECOND = 4e6;
  private static final double TUNED_VALUES_PER_SECOND = 8e4;

  /** Each column of each series costs as much as so many more values. */
  private static final double VALUES_PER_COLUMN = 50;

  /**
   * Samples that are fitted per second, where every row needs a fit of its own; under another loss
   * than least squares.
   */
  private static final double FITTED_PER_SECOND = 1.5e7;

  private static final double ROBUST_PER_SECOND = 1e6;

  /** The polish costs as much as so many evaluations for each point of a front. */
  private static final double POLISH = 40;

  /** Over n nodes, it takes n² times so many microseconds more for each point. */
  private static final double POLISH_OF_NODES = 10;

  /** The search for one objective's least costs as much as so many points. */
  private static final double END = 100;

  /** The line to say first, if the run is long or large. */
  Optional<String> notice() {
    if (seconds <= LONG_SECONDS && bytes <= MANY_BYTES) {
      return Optional.empty();
    }
    return Optional.of(
        "this will take roughly "
            + duration(seconds)
            + (bytes > MANY_BYTES
                ? " and write about " + Decimals.rounded(bytes / 1e9, 2) + " GB"
                : "")
            + "; "
            + remedy);
  }

  private static String duration(double seconds) {
    return seconds < 100
        ? Decimals.rounded(seconds, 1) + " seconds"
        : seconds < 7200
            ? Decimals.rounded(seconds / 60, 1) + " minutes"
            : Decimals.rounded(seconds / 3600, 1) + " hours";
  }

  private static double rows(DataFile data, int levels) {
    return data.samples().stream()
        .mapToDouble(samples -> (double) samples.refinedRows(levels))
        .sum();
  }

  /** Of writing the refined rows with so many derivatives. */
  static Forecast ofRefine(DataFile data, Scheme scheme, double loss, int levels, int derivatives) {
    double rows = rows(data, levels);
    double numbers = rows * (1 + data.names().size() * (1 + derivatives));
    double fitted = 2 * rows * scheme.bandwidth();
    boolean even = data.samples().stream().allMatch(Samples::isEven);
    double fitting =
        loss < 2
            ? fitted * data.names().size() / ROBUST_PER_SECOND
            : even ? 0 : 2 * rows * Math.min(24, scheme.bandwidth()) / FITTED_PER_SECOND;
    return new Forecast(
        numbers / NUMBERS_PER_SECOND + fitting,
        numbers * BYTES_PER_NUMBER,
        loss < 2 ? "--loss 2 is far quicker" : "each level less in --levels halves that");
  }

  static Forecast ofTune(DataFile data, TuneSettings settings, int levels) {
    double values = rows(data, 0) * data.names().size();
    boolean even = data.samples().stream().allMatch(Samples::isEven);
    double tuning =
        (values + VALUES_PER_COLUMN * data.series().size() * data.names().size())
            / TUNED_VALUES_PER_SECOND
            * (even ? 1 : 4)
            * (settings.isAdaptive() ? 3 : 1)
            * (1 + settings.derivative());
    double numbers =
        rows(data, levels) * (1 + data.names().size() * (1 + settings.derivative())) + 4 * values;
    double writing = numbers / NUMBERS_PER_SECOND;
    return new Forecast(
        tuning + writing,
        numbers * BYTES_PER_NUMBER,
        writing > tuning
            ? "each level less in --levels halves that"
            : "you could tune on a part of the data, and give the whole to smooth");
  }

  /** Smoothing costs about a third of tuning. */
  static Forecast ofSmooth(
      DataFile data, TuneSettings treatment, int derivatives, Optional<Positions> at) {
    Forecast tuning = ofTune(data, treatment, 0);
    double more = (1.0 + derivatives) / (1 + treatment.derivative());
    double numbers =
        at.map(positions -> positions.rows(data)).orElse(0.0)
            * (1 + 3.0 * data.names().size() * (1 + derivatives));
    return new Forecast(
        more * tuning.seconds / 3 + numbers / NUMBERS_PER_SECOND,
        at.isPresent() ? numbers * BYTES_PER_NUMBER : more * tuning.bytes,
        at.isPresent()
            ? "--at gives every series and column all of its positions, so a coarser grid writes less"
            : "--y picks fewer columns");
  }

  static Forecast ofFronts(List<FrontSettings> studies) {
    return new Forecast(
        studies.stream().mapToDouble(study -> study.seeds() * ofFront(study).seconds).sum(),
        0,
        ofFront(studies.get(0)).remedy);
  }

  static Forecast ofFront(FrontSettings settings) {
    Goal goal = settings.goal();
    double bandwidth = goal.objective().bandwidth().orElse(0);
    boolean limit = goal.objective().stage() == Stage.LIMIT;
    // Microseconds for one evaluation, on two cores.
    double each = 10 + 0.06 * bandwidth + (limit ? 15 + 0.08 * bandwidth : 0);
    each +=
        (goal.objective().application().correlation() != 0
                || goal.extras().contains(Criteria.LEAKAGE))
            ? 50 + 0.015 * bandwidth * bandwidth
            : 0;
    for (double checked : goal.checkedAt(goal.objective().bandwidth())) {
      each += goal.constraints().smoothness().orElse(0) > 0 ? 15 + 0.01 * checked * checked : 0;
      each +=
          (goal.constraints().overshoot().isPresent() || goal.extras().contains(Criteria.OVERSHOOT))
              ? 30 + 5 * checked
              : 0;
    }
    int objectives = goal.criteria().size();
    double points = END * objectives + (objectives > 1 ? settings.effort().points() : 0);
    double micros = 0;
    for (Family family : settings.families()) {
      double nodes = family.isNodes() ? family.box().size() : 0;
      micros +=
          each * (settings.effort().evaluations() + POLISH * points)
              + POLISH_OF_NODES * nodes * nodes * points;
    }
    return new Forecast(micros / 1e6, 0, "fewer families, --evaluations or --points take less");
  }
}
