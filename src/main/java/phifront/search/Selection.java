package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;

/**
 * Picks the points that stand for a dense front: its ends, then greedily those that add the most
 * hypervolume, and last those that lie furthest from all others.
 *
 * <p>A point's gain only falls as others are picked, so a stale gain is a bound, and few need to be
 * computed anew (Minoux's lazy greedy method).
 */
final class Selection {
  /**
   * This share of the points closes the widest holes, which a flat part of the front would else
   * keep.
   */
  private static final double FOR_SPREAD = 0.1;

  private record Offer(int index, double gain) {}

  /** Each trial in the frame, with 0 for the objectives beyond its own. */
  private final double[][] places;

  /** The picked places, by their third objective. */
  private final List<double[]> picked = new ArrayList<>();

  private final BitSet taken = new BitSet();
  private final double[] distances;

  private Selection(List<Trial> front, Frame frame) {
    places =
        front.stream()
            .map(trial -> Arrays.copyOf(frame.place(trial.figures), 3))
            .toArray(double[][]::new);
    distances = Vectors.tabulate(places.length, i -> Double.POSITIVE_INFINITY);
  }

  /** So many of these nondominated trials, or all if there are no more. */
  static List<Trial> of(List<Trial> front, int count) {
    return of(front, Set.of(), count);
  }

  /** The same, starting with those of them that are preferred. */
  static List<Trial> of(List<Trial> front, Set<Trial> preferred, int count) {
    if (front.size() <= count) {
      return front;
    }
    Frame frame = new Frame(front);
    Selection selection = new Selection(front, frame);
    frame.ends(front).stream().limit(count).forEach(end -> selection.take(front.indexOf(end)));
    for (int i = 0; i < front.size() && selection.picked.size() < count; i++) {
      if (preferred.contains(front.get(i)) && !selection.taken.get(i)) {
        selection.take(i);
      }
    }
    selection.takeByGain((int) ((1 - FOR_SPREAD) * count));
    while (selection.picked.size() < count) {
      selection.take(
          IntStream.range(0, front.size())
              .boxed()
              .max(Comparator.comparingDouble(i -> selection.distances[i]))
              .orElseThrow());
    }
    return selection.taken.stream().mapToObj(front::get).toList();
  }

  private void take(int index) {
    taken.set(index);
    picked.add(places[index]);
    picked.sort(Comparator.comparingDouble(place -> place[2]));
    Arrays.setAll(
        distances, i -> Math.min(distances[i], MathArrays.distance(places[i], places[index])));
  }

  private void takeByGain(int count) {
    PriorityQueue<Offer> offers =
        new PriorityQueue<>(
            Comparator.<Offer>comparingDouble(offer -> -offer.gain).thenComparingInt(Offer::index));
    IntStream.range(0, places.length)
        .filter(i -> !taken.get(i))
        .forEach(i -> offers.add(new Offer(i, gain(places[i]))));
    while (picked.size() < count) {
      int index = offers.remove().index;
      Offer fresh = new Offer(index, gain(places[index]));
      if (offers.isEmpty() || fresh.gain >= offers.element().gain) {
        take(index);
      } else {
        offers.add(fresh);
      }
    }
  }

  /**
   * The volume that a place dominates and no picked one does, summed in slices along the third
   * objective.
   */
  private double gain(double[] place) {
    TreeMap<Double, Double> stairs = new TreeMap<>();
    double area = (Frame.REFERENCE - place[0]) * (Frame.REFERENCE - place[1]);
    double volume = 0;
    double level = place[2];
    for (double[] other : picked) {
      double x = Math.max(other[0], place[0]);
      double y = Math.max(other[1], place[1]);
      Map.Entry<Double, Double> left = stairs.floorEntry(x);
      if (left == null || left.getValue() > y) {
        volume += area * Math.max(0, other[2] - level);
        level = Math.max(level, other[2]);
        stairs.tailMap(x).values().removeIf(height -> height >= y);
        stairs.put(x, y);
        area = areaUnder(stairs, place);
        if (area == 0) {
          break;
        }
      }
    }
    return volume + area * (Frame.REFERENCE - level);
  }

  private static double areaUnder(Map<Double, Double> stairs, double[] corner) {
    double area = 0;
    double x = corner[0];
    double height = Frame.REFERENCE;
    for (Map.Entry<Double, Double> stair : stairs.entrySet()) {
      area += (stair.getKey() - x) * (height - corner[1]);
      x = stair.getKey();
      height = stair.getValue();
    }
    return area + (Frame.REFERENCE - x) * (height - corner[1]);
  }
}
