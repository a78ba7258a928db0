package phifront.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.fit.Fit;
import phifront.tune.Doubt;
import phifront.tune.Noise;
import phifront.tune.Tuner;

/** The limit curve of one column at each row of the samples, missing ones included. */
public final class ColumnFit {
  private final Fit fit;
  private final int column;

  /** What was found about the choice of the scheme, which all columns share. */
  final List<Finding> ofChoice;

  final Tuner.Outcome outcome;

  ColumnFit(Fit fit, int column, List<Finding> ofChoice, Tuner.Outcome outcome) {
    this.outcome = outcome;
    this.fit = fit;
    this.column = column;
    this.ofChoice = ofChoice;
  }

  /** The fit of the whole series. */
  @Internal
  public Fit series() {
    return fit;
  }

  /** What should be known about this column. */
  public List<Finding> findings() {
    return Stream.of(
            Findings.ofResiduals(fit, column),
            Findings.ofNoise(fit, column),
            Findings.ofRange(fit, column).stream().toList(),
            Findings.ofValues(fit, column),
            Findings.ofTones(fit, column))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The noise in the data, without the outliers. With uncertainties or counts, it is that of the
   * median value.
   */
  public Noise noise() {
    return new Noise(fit.noise(column).sigma(), fit.noise(column).correlation());
  }

  /** The fitted value. It is NaN before the first value, after the last, and in an empty gap. */
  public double fitted(int row) {
    return fit.value(column, 0, row);
  }

  /** The datum less the fitted value, or NaN where the datum is missing. */
  public double residual(int row) {
    return fit.residual(column, row);
  }

  /** Half the width of the pointwise 95% band of the noise in the fit. It leaves out the bias. */
  public double band(int row) {
    return bandAt(0, fit.raw().nodeOf(row));
  }

  /** The band's lower edge, which for counts is never below 0. */
  public double low(int row) {
    return fit.low(column, fitted(row), fit.raw().nodeOf(row));
  }

  /** The band's upper edge. */
  public double high(int row) {
    return fitted(row) + band(row);
  }

  /**
   * The first or second derivative of the fit, per unit of the position. The settings must have
   * asked for it.
   */
  public double derivative(int order, int row) {
    return fit.value(column, checked(order), row);
  }

  /** Half the width of the pointwise 95% band of the noise in that derivative. */
  public double derivativeBand(int order, int row) {
    return fit.band(column, checked(order), fit.raw().nodeOf(row));
  }

  /**
   * Half the width of the band of the values, for order 0, or of a derivative, at a place that is
   * counted in nodes.
   */
  public double bandAt(int order, double place) {
    return fit.band(column, order == 0 ? 0 : checked(order), place);
  }

  private int checked(int order) {
    if (order < 1 || order > fit.settings().derivative()) {
      throw new BadInputException(
          "this fit has no derivative of order "
              + order
              + "; ask for it with TuneSettings.withDerivative");
    }
    return order;
  }

  /** Whether a row is a gross outlier that was left out of the fit. */
  public boolean isOutlier(int row) {
    return fit.inspection(column).isLeftOut(row);
  }

  /** Whether the noise has heavy tails, which were weighed down. */
  public boolean hasHeavyTails() {
    return fit.inspection(column).hasHeavyTails();
  }

  /**
   * How many times larger the scatter is than the given uncertainties or counts imply; 1 if they
   * agree or there are none.
   */
  public double excessScatter() {
    return Findings.excessScatter(fit, column);
  }

  /** How the residuals contradict the noise that was assumed, if they do. */
  public Optional<Doubt> doubt() {
    return fit.doubt(column);
  }

  /**
   * An adaptive fit's bandwidth at a row, as that of a scheme of degree 3 which smooths as much.
   */
  public OptionalDouble bandwidth(int row) {
    return fit.blend(column).stream()
        .mapToDouble(blend -> blend.bandwidth(fit.raw().nodeOf(row)))
        .filter(Double::isFinite)
        .findFirst();
  }

  /** The positions at which an adaptive fit keeps a jump. */
  public List<Double> jumps() {
    return fit.jumps(column);
  }

  /** An adaptive fit's estimated error, in units of the noise level. */
  public OptionalDouble adaptiveError() {
    return fit.blend(column).stream().mapToDouble(blend -> Math.sqrt(blend.risk())).findFirst();
  }

  /**
   * The gross outliers, the furthest first. They were left out of the fit, unless the settings keep
   * them.
   */
  public List<Integer> outliers() {
    return Findings.spikes(fit, column).stream()
        .sorted(Comparator.comparingDouble(row -> -Math.abs(residual(row))))
        .toList();
  }
}
