package phifront.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import phifront.base.Names;

/** A chart of one or more panels with a shared title and legend, as PNG, SVG, PDF or pgfplots. */
public final class Figure {
  /** A figure for LaTeX that is given no width gets that of an article's text, in points. */
  private static final double ARTICLE_WIDTH = 340;

  private final String name;
  final String title;
  final int columns;
  final List<Plot> plots;

  /** The size of a panel, unless the look asks for another width. */
  final int panelWidth;

  final int panelHeight;

  public Figure(String name, String title, Plot plot) {
    this(name, title, 1, List.of(plot), 720, 440);
  }

  /** Panels of the given size, row by row. */
  public Figure(
      String name, String title, int columns, List<Plot> plots, int panelWidth, int panelHeight) {
    this.name = name;
    this.title = Names.printable(title);
    this.columns = columns;
    this.plots = plots;
    this.panelWidth = panelWidth;
    this.panelHeight = panelHeight;
  }

  /** The name of the figure's files, without an ending. */
  public String name() {
    return name;
  }

  /** The file's content in the format "png", "svg", "pdf" or "tex". */
  public byte[] bytes(String format, Look look) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Fonts.prepare();
    Canvas canvas = new Canvas(this, format.equals("tex") ? look.orWidth(ARTICLE_WIDTH) : look);
    try {
      switch (format) {
        case "png" -> Png.write(canvas, out);
        case "svg" -> Svg.write(canvas, out);
        case "tex" -> Pgfplots.write(canvas, out);
        default -> Pdf.write(canvas, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
