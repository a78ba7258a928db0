package phifront.signal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells a train of very narrow pulses, such as heartbeats at a low sampling rate, from spikes.
 *
 * <p>Taken alone, each pulse passes for a spike or two. But the values beside a spike know nothing
 * of it, while those beside the pulses dip or rise in the same place every time.
 */
final class Pulses {
  /** Spikes this near to each other are one event, whose shape is read this far from its top. */
  private static final int REACH = 3;

  /** The baseline under an event comes from so many values beyond that on each side. */
  private static final int BASELINE = 4;

  private static final int FEWEST = 4;

  /** So large a share of the events must have the same feature. */
  private static final double MOST = 0.6;

  /** A feature is at least this share of its event's height, and this many deviations. */
  private static final double LEAST_SHARE = 0.05;

  private static final double LEAST_DEVIATIONS = 1.5;

  private record Event(int first, int last, int top, Patch baseline, double scale) {
    /** Whether the value at this offset from the top lies to this side, where 1 is the top's. */
    boolean leans(int offset, int side) {
      double height = baseline.residual(top);
      return side * Math.signum(height) * baseline.residual(top + offset)
          > Math.max(LEAST_SHARE * Math.abs(height), LEAST_DEVIATIONS * scale);
    }
  }

  private Pulses() {}

  /** Those of the spikes that are pulses, given the noise level at each point. */
  static BitSet among(Points points, BitSet spikes, double[] scales) {
    BitSet pulses = new BitSet();
    List<Event> events = events(points, spikes, scales);
    // The nearest value is left out, since it may be the second of a pair of spikes.
    for (int offset : new int[] {-REACH, -2, 2, REACH}) {
      for (int side : new int[] {-1, 1}) {
        List<Event> alike = events.stream().filter(event -> event.leans(offset, side)).toList();
        if (alike.size() >= Math.max(FEWEST, MOST * events.size())) {
          alike.forEach(event -> pulses.set(event.first, event.last + 1));
        }
      }
    }
    return pulses;
  }

  private static List<Event> events(Points points, BitSet spikes, double[] scales) {
    List<Event> events = new ArrayList<>();
    for (int first = spikes.nextSetBit(0); first >= 0; ) {
      int last = first;
      int next = spikes.nextSetBit(first + 1);
      for (; next >= 0 && next - last <= REACH; next = spikes.nextSetBit(next + 1)) {
        last = next;
      }
      if (points.has(first - REACH - BASELINE) && points.has(last + REACH + BASELINE)) {
        events.add(event(points, first, last, scales[first]));
      }
      first = next;
    }
    return events;
  }

  private static Event event(Points points, int first, int last, double scale) {
    double level = (points.y(first - REACH) + points.y(last + REACH)) / 2;
    int top =
        IntStream.rangeClosed(first, last)
            .boxed()
            .max(Comparator.comparingDouble(index -> Math.abs(points.y(index) - level)))
            .orElseThrow();
    int[] beyond =
        IntStream.rangeClosed(REACH + 1, REACH + BASELINE)
            .flatMap(away -> IntStream.of(top - away, top + away))
            .toArray();
    Patch baseline = new Patch(points, beyond, points.x(top), 2);
    return new Event(first, last, top, baseline, Math.max(scale, baseline.scatter()));
  }
}
