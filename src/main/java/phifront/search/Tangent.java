package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.scheme.Sensitivity;
import phifront.search.Gauge.Piece;
import phifront.search.Space.Cell;

/**
 * The gauges of an aim near one trial, to first order in a cell's free coordinates. Gradients are
 * exact where a gauge knows them by the nodes, and differences elsewhere.
 */
final class Tangent {
  final Trial trial;
  private final Cell cell;
  private final double[][] samples;
  private final List<List<Piece>> pieces = new ArrayList<>();

  /** By gauge, then by coordinate: the derivative of the sample. Empty if it has no pieces. */
  private final double[][][] derivatives;

  /**
   * Measures the gauges that an aim involves or limits.
   *
   * @throws BadInputException if a gradient does not exist there
   */
  Tangent(Trial trial, Measures weight, Cell cell, Aim aim) {
    this.trial = trial;
    this.cell = cell;
    Gauges gauges = trial.space.gauges();
    samples = new double[gauges.count()][0];
    derivatives = new double[gauges.count()][0][];
    Optional<Sensitivity> sensitivity =
        trial.space instanceof NodeSpace
            ? Optional.of(new Sensitivity(weight.scheme(), lastNode(weight)))
            : Optional.empty();
    List<Integer> inexact = new ArrayList<>();
    for (int index = 0; index < gauges.count(); index++) {
      Gauge gauge = gauges.get(index);
      boolean counts = aim.involves(index) || Double.isFinite(aim.limit(index));
      if (counts && !gauge.isStepwise()) {
        samples[index] = gauge.sample(weight, reach());
        pieces.add(gauge.pieces(samples[index], trial.levels[index]));
      } else {
        pieces.add(List.of());
      }
      if (!pieces.get(index).isEmpty()) {
        Optional<double[][]> exact =
            sensitivity.flatMap(known -> gauge.byNodes(weight, known, lastNode(weight)));
        if (exact.isPresent()) {
          derivatives[index] = byCoordinate(exact.get(), samples[index].length);
        } else {
          inexact.add(index);
        }
      }
    }
    differentiate(inexact);
  }

  /** A mask may go on past the cell, with zeros. */
  private int lastNode(Measures weight) {
    return Math.max(cell.lastNode(), weight.scheme().weighted().lastIndex());
  }

  /** The last node of any mask that is sampled, at whichever bandwidth it is checked. */
  private int reach() {
    Goal goal = trial.space.goal();
    int reach = Math.max(cell.lastNode(), trial.space.leastLastNode());
    for (double bandwidth :
        goal.constraints().bindsAny() ? goal.schemeBandwidths() : List.<Double>of()) {
      reach = Math.max(reach, trial.space.lastNode(bandwidth));
    }
    return reach;
  }

  /** Coordinate j is node j + 1. */
  private double[][] byCoordinate(double[][] byEntry, int entries) {
    double[][] transposed = new double[cell.lastNode()][entries];
    for (int i = 0; i < byEntry.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = byEntry[i][j + 1];
      }
    }
    return transposed;
  }

  /** All gauges without exact gradients share each nudged weight. */
  private void differentiate(List<Integer> indices) {
    if (indices.isEmpty()) {
      return;
    }
    Space space = trial.space;
    double[][] all =
        space.differences(
            place -> {
              try {
                Measures nudged = space.measures(place);
                double[][] there = new double[samples.length][];
                for (int index : indices) {
                  there[index] = sample(index, nudged);
                }
                double[] joined = joined(there, indices);
                return Double.isFinite(Vectors.dot(joined, joined))
                    ? Optional.of(joined)
                    : Optional.empty();
              } catch (BadInputException noWeight) {
                return Optional.empty();
              }
            },
            trial.place,
            joined(samples, indices),
            cell);
    int from = 0;
    for (int index : indices) {
      derivatives[index] = new double[all.length][];
      for (int j = 0; j < all.length; j++) {
        derivatives[index][j] = Arrays.copyOfRange(all[j], from, from + samples[index].length);
      }
      from += samples[index].length;
    }
  }

  private static double[] joined(double[][] parts, List<Integer> indices) {
    double[] joined = {};
    for (int index : indices) {
      int from = joined.length;
      joined = Arrays.copyOf(joined, from + parts[index].length);
      System.arraycopy(parts[index], 0, joined, from, parts[index].length);
    }
    return joined;
  }

  /** A gauge's sample at another weight of the cell. */
  double[] sample(int gauge, Measures weight) {
    return trial.space.gauges().get(gauge).sample(weight, reach());
  }

  /** Empty for a gauge that is idle here. */
  List<Piece> pieces(int gauge) {
    return pieces.get(gauge);
  }

  double value(int gauge, Piece piece) {
    return piece.on(samples[gauge]);
  }

  /** Adds a multiple of a piece's gradient to a sum. The piece may be another tangent's. */
  void addGradient(double[] sum, double factor, int gauge, Piece piece) {
    double[][] byCoordinate = derivatives[gauge];
    for (int j = 0; j < byCoordinate.length; j++) {
      sum[j] += factor * Vectors.dot(piece.factors(), byCoordinate[j], piece.first());
    }
  }
}
