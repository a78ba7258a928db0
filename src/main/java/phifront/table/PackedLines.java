package phifront.table;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** Lines of which those that are slices of the file's text take a quarter of the memory. */
final class PackedLines extends AbstractList<Line> implements RandomAccess {
  /** A line itself, or slices that share their text and their array of starts with it. */
  private final Object[] held;

  /** For each line its number, and the first and the number of its slices. */
  private final int[] places;

  PackedLines(List<Line> lines) {
    held = lines.toArray();
    places = new int[3 * held.length];
    Slices shared = null;
    for (int i = 0; i < held.length; i++) {
      Line line = lines.get(i);
      if (line.cells() instanceof Slices cells && line.types().isEmpty() && !line.comment()) {
        shared = (shared != null && shared.sharesStarts(cells)) ? shared : cells;
        held[i] = shared;
        places[3 * i] = line.number();
        places[3 * i + 1] = cells.first();
        places[3 * i + 2] = cells.size();
      }
    }
  }

  @Override
  public Line get(int i) {
    return held[i] instanceof Slices shared
        ? new Line(places[3 * i], shared.others(places[3 * i + 1], places[3 * i + 2]), false)
        : (Line) held[i];
  }

  @Override
  public int size() {
    return held.length;
  }
}
