package phifront.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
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

/**
 * A figure laid out for a look. Lengths are in units of drawing, which {@link #scale} turns into
 * points.
 */
final class Canvas {
  /** Panels stand side by side only if each is this wide. */
  private static final double NARROWEST_PANEL = 220;

  /**
   * A narrowed panel is at least this high, and keeps this share of the height that the narrowing
   * would take.
   */
  private static final double LOWEST_PANEL = 190;

  private static final double HEIGHT_KEPT = 0.4;

  /** Panels that no longer fit side by side are at most this share of their width high. */
  private static final double STACKED_ASPECT = 0.65;

  /**
   * The points that all panels may take, which leaves an article's 550 room for a title, a legend
   * and a caption. Panels get this low for it.
   */
  private static final double PAGE = 430;

  private static final double LOWEST_ON_A_PAGE = 140;
  private static final double MARGIN = 6;
  private static final double PANEL_TITLE = 20;

  final Figure figure;
  final Look look;
  final double scale;
  final double width;
  final double height;

  /** The room of the title, and where the legend starts. */
  final double top;

  final double bottom;
  final List<Plot> plots;
  private final int columns;
  private final double panelHeight;
  private final Size2D legendSize;

  Canvas(Figure figure, Look look) {
    this.figure = figure;
    this.look = look;
    scale = look.scale();
    width =
        look.width().isPresent()
            ? look.width().getAsDouble() / scale
            : figure.columns * figure.panelWidth;
    plots = figure.plots.stream().map(plot -> plot.under(look)).toList();
    columns = (int) Math.max(1, Math.min(figure.columns, width / NARROWEST_PANEL));
    double shrunk = figure.panelHeight * (width / columns) / figure.panelWidth;
    double natural = shrunk + HEIGHT_KEPT * Math.max(0, figure.panelHeight - shrunk);
    int rows = (plots.size() + columns - 1) / columns;
    double most =
        look.width().isPresent()
            ? Math.max(LOWEST_ON_A_PAGE, PAGE / scale / rows)
            : Double.POSITIVE_INFINITY;
    panelHeight =
        Math.min(
            most,
            Math.max(
                LOWEST_PANEL,
                columns < figure.columns
                    ? Math.min(natural, STACKED_ASPECT * width / columns)
                    : natural));
    synchronized (Canvas.class) {
      Graphics2D measuring = scratch();
      top = look.titled() ? heading().arrange(measuring, room()).getHeight() + 10 : 2;
      legendSize = legend().arrange(measuring, room());
    }
    bottom = top + rows * panelHeight;
    height = Math.ceil(bottom + legendSize.getHeight() + MARGIN);
  }

  /** Graphics on which text can be measured, and nothing is kept. */
  static Graphics2D scratch() {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    graphics.setClip(0, 0, 0, 0);
    smoothen(graphics);
    return graphics;
  }

  private static void smoothen(Graphics2D graphics) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setFont(Fonts.SMALL);
  }

  private RectangleConstraint room() {
    return new RectangleConstraint(
        new Range(0, width - 2 * MARGIN), new Range(0, Double.MAX_VALUE));
  }

  private TextTitle heading() {
    TextTitle heading =
        new TextTitle(figure.title, width < 2 * NARROWEST_PANEL ? Fonts.AXIS : Fonts.TITLE);
    heading.setPaint(Style.INK);
    return heading;
  }

  /**
   * Draws the figure, and says where each panel's parts went. Figures share a font, and neither
   * Java2D nor JFreeChart promises to be safe on several threads. So one is drawn at a time;
   * encoding them still runs in parallel.
   */
  List<Drawn> draw(Graphics2D graphics) {
    synchronized (Canvas.class) {
      // The background is filled before antialiasing is on, which would make that slow.
      graphics.setPaint(Color.WHITE);
      graphics.fillRect(0, 0, (int) width + 1, (int) height + 1);
      smoothen(graphics);
      if (look.titled()) {
        TextTitle heading = heading();
        heading.arrange(graphics, room());
        heading.draw(
            graphics, new Rectangle2D.Double(MARGIN, MARGIN, width - 2 * MARGIN, top - 10));
      }
      LegendTitle legend = legend();
      legend.arrange(graphics, room());
      legend.draw(
          graphics,
          new Rectangle2D.Double(
              (width - legendSize.getWidth()) / 2,
              bottom,
              legendSize.getWidth(),
              legendSize.getHeight()));
      List<Drawn> panels = new ArrayList<>();
      for (int i = 0; i < plots.size(); i++) {
        int row = i / columns;
        panels.add(
            panel(
                graphics,
                plots.get(i),
                new Rectangle2D.Double(
                    i % columns * width / columns,
                    top + row * panelHeight,
                    width / columns,
                    panelHeight)));
      }
      return panels;
    }
  }

  private static Drawn panel(Graphics2D graphics, Plot plot, Rectangle2D area) {
    double heading = plot.title.isEmpty() ? 0 : PANEL_TITLE;
    if (heading > 0) {
      Font font =
          Fonts.width(plot.title, Fonts.AXIS) < area.getWidth() - 32 ? Fonts.AXIS : Fonts.SMALL;
      graphics.setFont(font);
      graphics.setPaint(Style.INK);
      TextUtils.drawAlignedString(
          Fonts.fitted(Names.printable(plot.title), font, area.getWidth() - 32),
          graphics,
          (float) area.getCenterX() + 14,
          (float) area.getY() + 18,
          TextAnchor.BASELINE_CENTER);
    }
    return plot.draw(
        graphics,
        new Rectangle2D.Double(
            area.getX(), area.getY() + heading, area.getWidth(), area.getHeight() - heading));
  }

  /** The layers that the legend names, each name once. */
  List<Layer> keys() {
    Set<String> seen = new HashSet<>();
    return plots.stream()
        .flatMap(plot -> plot.keys().stream())
        .filter(layer -> seen.add(layer.name()))
        .toList();
  }

  private LegendTitle legend() {
    LegendItemCollection items = new LegendItemCollection();
    keys().forEach(layer -> items.add(layer.key(width - 60)));
    LegendTitle legend = new LegendTitle(() -> items);
    legend.setLegendItemGraphicPadding(new RectangleInsets(2, 2, 2, 0));
    legend.setItemFont(Fonts.SMALL);
    legend.setItemPaint(Style.INK);
    legend.setItemLabelPadding(new RectangleInsets(1, 5, 1, 7));
    return legend;
  }
}
