package phifront.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.kernel.LocalFit;

/**
 * Finds the jumps of a signal: places where two polynomials that do not meet fit the data, and one
 * does not.
 */
public final class JumpFinder {
  /** The numbers of points on each side over which a jump is looked for. */
  private static final int[] REACHES = {4, 8, 16, 32};

  /** The fewest points between two jumps, or a jump and an end. */
  private static final int SHORTEST = 3;

  /**
   * By how many noise variances two polynomials must fit better than a smooth one of more terms.
   */
  private static final double EVIDENCE = 10;

  private final Points points;
  private final double sigma;
  private final double threshold;

  /** The first point after each jump, and both ends. */
  private final TreeSet<Integer> cuts = new TreeSet<>();

  private record Candidate(int index, double size) {}

  private JumpFinder(Points points, NoiseModel noise) {
    this.points = points;
    // Correlated noise wanders, and makes steps of its own.
    sigma = noise.sigma() * Math.sqrt(1 + 2 * Math.max(0, noise.correlation()));
    threshold = Math.sqrt(2 * Math.log(points.size())) + 1;
    cuts.addAll(List.of(0, points.size()));
  }

  /** The index of the first point of each stretch without a jump, and then the number of points. */
  public static int[] cuts(Points points, NoiseModel noise) {
    JumpFinder finder = new JumpFinder(points, noise);
    if (points.period() == 0) {
      List<Candidate> candidates = finder.candidates();
      // A jump that is found lets its neighbours be seen.
      for (int pass = 0; pass < 2; pass++) {
        candidates.forEach(candidate -> finder.examine(candidate.index));
      }
    }
    return finder.cuts.stream().mapToInt(cut -> cut).toArray();
  }

  /**
   * The places where lines from the left and from the right miss each other most, the largest
   * first.
   */
  private List<Candidate> candidates() {
    List<Candidate> found = new ArrayList<>();
    for (int reach : new int[] {SHORTEST, 8, 24}) {
      if (2 * reach > points.size()) {
        break;
      }
      double[] line =
          new LocalFit(Vectors.tabulate(reach, i -> i + 0.5), Vectors.tabulate(reach, i -> 1), 2)
              .rule();
      double[] filter =
          Vectors.tabulate(2 * reach, i -> i < reach ? -line[reach - 1 - i] : line[i - reach]);
      double deviation = sigma * Math.sqrt(Vectors.dot(filter, filter));
      double[] sizes =
          Vectors.map(
              Convolution.slide(filter, points.y(), 0, points.size() - 2 * reach + 1),
              miss -> Math.abs(miss) / deviation);
      for (int i = 0; i < sizes.length; i++) {
        if (sizes[i] > threshold - 1.5
            && sizes[i] >= sizes[Math.max(0, i - 1)]
            && sizes[i] >= sizes[Math.min(sizes.length - 1, i + 1)]) {
          found.add(new Candidate(i + reach, sizes[i]));
        }
      }
    }
    found.sort(Comparator.comparingDouble(candidate -> -candidate.size));
    return found;
  }

  private void examine(int near) {
    int from = Objects.requireNonNull(cuts.floor(near));
    int to = Objects.requireNonNull(cuts.higher(near));
    if (near - from < SHORTEST || to - near < SHORTEST) {
      return;
    }
    for (int reach : REACHES) {
      int first = Math.max(from, near - reach);
      int end = Math.min(to, near + reach);
      for (int terms = 2; terms <= (reach > 4 ? 3 : 2); terms++) {
        if (isJump(first, near, end, terms)) {
          int cut = bestPlace(first, near, end, terms);
          if (!isFlank(first, cut, end, terms)) {
            cuts.add(cut);
            return;
          }
        }
      }
    }
  }

  private Patch patch(int first, int end, int cut, int terms) {
    return new Patch(
        points,
        IntStream.range(first, end).toArray(),
        (points.x(cut - 1) + points.x(cut)) / 2,
        Math.min(terms, end - first - 1));
  }

  private boolean isJump(int first, int cut, int end, int terms) {
    double middle = (points.x(cut - 1) + points.x(cut)) / 2;
    Patch left = patch(first, cut, cut, terms);
    Patch right = patch(cut, end, cut, terms);
    double squares = (left.squares() + right.squares()) / (sigma * sigma);
    double size =
        Math.abs(right.at(middle) - left.at(middle))
            / (sigma * Math.sqrt(left.variance() + right.variance()));
    int freedom = left.freedom() + right.freedom();
    // Beside a jump far above the noise, the sides need to fit only well against the jump itself.
    double allowed = Math.max(freedom + 3 * Math.sqrt(2.0 * freedom), 1e-3 * size * size);
    return points.x(cut) > points.x(cut - 1)
        && size > threshold
        && squares < allowed
        && patch(first, end, cut, end - first < 20 ? 2 * terms + 1 : 2 * terms + 2).squares()
                / (sigma * sigma)
            > 1.2 * squares + EVIDENCE;
  }

  /** On a steep flank, the points on both sides are already on their way. */
  private boolean isFlank(int first, int cut, int end, int terms) {
    if (cut - first <= terms || end - cut <= terms) {
      return false;
    }
    Patch left = patch(first, cut - 1, cut, terms);
    Patch right = patch(cut + 1, end, cut, terms);
    double middle = (points.x(cut - 1) + points.x(cut)) / 2;
    double size = right.at(middle) - left.at(middle);
    double lean = Math.signum(size) * (left.residual(cut - 1) - right.residual(cut));
    return lean
        > Math.max(
            0.15 * Math.abs(size), 2.5 * sigma * Math.sqrt(2 + left.variance() + right.variance()));
  }

  private int bestPlace(int first, int near, int end, int terms) {
    return IntStream.rangeClosed(
            Math.max(first + SHORTEST, near - 2), Math.min(end - SHORTEST, near + 2))
        .filter(cut -> points.x(cut) > points.x(cut - 1))
        .boxed()
        .min(
            Comparator.comparingDouble(
                cut ->
                    patch(first, cut, cut, terms).squares()
                        + patch(cut, end, cut, terms).squares()))
        .orElse(near);
  }
}
