package phifront.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import phifront.base.Names;

/** A chart of one or more panels with a shared title and legend, as PNG, SVG or PDF. */
public final class Figure {
  /** PNG pixels per point: over 300 dpi at the width of a printed column. */
  private static final int ZOOM = 2;

  private final String name;
  private final String title;
  private final int columns;
  private final List<Plot> plots;
  final int width;
  final int height;

  public Figure(String name, String title, Plot plot) {
    this(name, title, 1, List.of(plot), 720, 440);
  }

  /** Panels of the given size, row by row. */
  public Figure(
      String name, String title, int columns, List<Plot> plots, int panelWidth, int panelHeight) {
    this.name = name;
    this.title = title;
    this.columns = columns;
    this.plots = plots;
    width = columns * panelWidth;
    height = 70 + (plots.size() + columns - 1) / columns * panelHeight;
  }

  /** The name of the figure's files, without an ending. */
  public String name() {
    return name;
  }

  /** The file's content in the format "png", "svg" or "pdf". */
  public byte[] bytes(String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Fonts.prepare();
    try {
      switch (format) {
        case "png" -> png(out);
        case "svg" -> Svg.write(this, out);
        default -> Pdf.write(this, out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private void png(OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(ZOOM * width, ZOOM * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(ZOOM, ZOOM);
    draw(graphics);
    graphics.dispose();
    Png.write(image, out);
  }

  /**
   * Figures share a font, and neither Java2D nor JFreeChart promises to be safe on several threads.
   * So one figure is drawn at a time; encoding them still runs in parallel.
   */
  void draw(Graphics2D graphics) {
    synchronized (Figure.class) {
      paint(graphics);
    }
  }

  private void paint(Graphics2D graphics) {
    // The background is filled before antialiasing is on, which would make that slow.
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setFont(Fonts.SMALL);
    RectangleConstraint room =
        new RectangleConstraint(new Range(0, width - 20), new Range(0, height));
    TextTitle heading = new TextTitle(Names.printable(title), Fonts.TITLE);
    heading.setPaint(Style.INK);
    double top = heading.arrange(graphics, room).getHeight() + 10;
    heading.draw(graphics, new Rectangle2D.Double(10, 6, width - 20, top - 10));
    LegendTitle legend = legend();
    Size2D size = legend.arrange(graphics, room);
    double bottom = height - size.getHeight() - 6;
    legend.draw(
        graphics,
        new Rectangle2D.Double(
            (width - size.getWidth()) / 2, bottom, size.getWidth(), size.getHeight()));
    int rows = (plots.size() + columns - 1) / columns;
    double panelWidth = (double) width / columns;
    double panelHeight = (bottom - top) / rows;
    for (int i = 0; i < plots.size(); i++) {
      int row = i / columns;
      panel(
          graphics,
          plots.get(i),
          new Rectangle2D.Double(
              i % columns * panelWidth, top + row * panelHeight, panelWidth, panelHeight));
    }
  }

  private static void panel(Graphics2D graphics, Plot plot, Rectangle2D area) {
    double heading = plot.title.isEmpty() ? 0 : 20;
    if (heading > 0) {
      graphics.setFont(Fonts.AXIS);
      graphics.setPaint(Style.INK);
      TextUtils.drawAlignedString(
          plot.title,
          graphics,
          (float) area.getCenterX() + 14,
          (float) area.getY() + 18,
          TextAnchor.BASELINE_CENTER);
    }
    plot.draw(
        graphics,
        new Rectangle2D.Double(
            area.getX(), area.getY() + heading, area.getWidth(), area.getHeight() - heading));
  }

  private LegendTitle legend() {
    Set<String> seen = new HashSet<>();
    LegendItemCollection keys = new LegendItemCollection();
    plots.stream()
        .flatMap(plot -> plot.keys().stream())
        .filter(key -> seen.add(key.getLabel()))
        .forEach(keys::add);
    LegendTitle legend = new LegendTitle(() -> keys);
    legend.setLegendItemGraphicPadding(new RectangleInsets(2, 2, 2, 0));
    legend.setItemFont(Fonts.SMALL);
    legend.setItemPaint(Style.INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 6, 2, 8));
    return legend;
  }
}
