package phifront.table;

import java.util.List;
import phifront.base.Names;

/**
 * One row of a file as trimmed cells. A comment's cells are those after its mark; a blank row has
 * none.
 */
public record Line(int number, List<String> cells, boolean comment) {
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  String text() {
    return Names.quote(String.join(" ", cells).strip());
  }
}
