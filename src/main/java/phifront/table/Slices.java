package phifront.table;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Pieces of one text, which become strings only when they are asked for. Millions of small strings
 * that stay alive would keep the garbage collector busy for longer than it takes to read them.
 */
final class Slices extends AbstractList<String> implements RandomAccess {
  private final String text;

  /** From {@link #first} on, where each piece starts, and then where one more would. */
  private final int[] starts;

  private final int first;
  private final int size;

  private Slices(String text, int[] starts, int first, int size) {
    this.text = text;
    this.starts = starts;
    this.first = first;
    this.size = size;
  }

  /** The lines of a text whose line ends are \n. */
  static Slices lines(String text) {
    int end = text.endsWith("\n") ? text.length() - 1 : text.length();
    return new Cutter(text).cut(0, text.isEmpty() ? -1 : end, '\n');
  }

  @Override
  public String get(int index) {
    int at = first + Objects.checkIndex(index, size);
    return text.substring(starts[at], starts[at + 1] - 1);
  }

  @Override
  public int size() {
    return size;
  }

  boolean sharesStarts(Slices other) {
    return starts == other.starts;
  }

  /** Its place in the array of starts. */
  int first() {
    return first;
  }

  /** So many pieces from another place in that array. */
  Slices others(int from, int count) {
    return new Slices(text, starts, from, count);
  }

  /** Where a piece starts in the text. */
  int start(int index) {
    return starts[first + index];
  }

  /** Cuts stretches of one text into slices, which share a few large arrays. */
  static final class Cutter {
    private static final int BLOCK = 1 << 14;

    private final String text;
    private int[] block = {};
    private int used;

    Cutter(String text) {
      this.text = text;
    }

    /** The pieces between separators. An empty stretch has one, and one that ends too soon none. */
    Slices cut(int from, int to, char separator) {
      int size = to < from ? 0 : 1;
      for (int i = from; i < to; i++) {
        size += text.charAt(i) == separator ? 1 : 0;
      }
      if (used + size >= block.length) {
        block = new int[Math.max(BLOCK, size + 1)];
        used = 0;
      }
      int first = used;
      block[used++] = from;
      for (int i = from; i <= to; i++) {
        if (i == to || text.charAt(i) == separator) {
          block[used++] = i + 1;
        }
      }
      return new Slices(text, block, first, size);
    }
  }
}
