package phifront.chart;

import static org.jfree.chart.ui.Layer.BACKGROUND;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import phifront.base.Names;

/** One panel of a chart. Series are drawn in the order added. */
public final class Plot {
  /** Labels keep clear of a series of dots if it has no more than so many. */
  private static final int AVOIDED_DOTS = 400;

  private static final Color GRID = new Color(0xECECEC);

  /** Which of a look's ranges apply to a panel. */
  public enum Limits {
    NONE,
    ACROSS,
    BOTH
  }

  final String title;
  final Scale horizontal;
  final Scale vertical;
  private final List<Layer> layers = new ArrayList<>();
  private final List<Labels.Item> named = new ArrayList<>();
  private boolean outline;
  private Limits limits = Limits.NONE;

  public Plot(String title, Scale horizontal, Scale vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Adds a series, which stays out of the legend if its name is empty. NaN leaves a point out. */
  public Plot add(String name, double[] x, double[] y, Style style) {
    layers.add(
        new Layer(Names.printable(name), horizontal.place(x), vertical.place(y), null, style));
    return this;
  }

  public <T> Plot add(
      String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Style style) {
    return add(
        name,
        items.stream().mapToDouble(x).toArray(),
        items.stream().mapToDouble(y).toArray(),
        style);
  }

  /** Shades the strip between two curves, above the dots and under the lines. */
  public Plot band(String name, double[] x, double[] low, double[] high, Color colour) {
    // Each stretch between missing values is a strip of its own, and the first has the name.
    String legend = name;
    for (int from = 0, to; from < x.length; from = to + 1) {
      for (to = from; to < x.length && !Double.isNaN(low[to] + high[to]); ) {
        to++;
      }
      if (to > from) {
        layers.add(
            new Layer(
                legend,
                horizontal.place(Arrays.copyOfRange(x, from, to)),
                vertical.place(Arrays.copyOfRange(high, from, to)),
                vertical.place(Arrays.copyOfRange(low, from, to)),
                Style.line(colour, 1)));
        legend = "";
      }
    }
    return this;
  }

  /** Names a point, wherever there is room. */
  public Plot label(String text, double x, double y) {
    Labels.Item item =
        new Labels.Item(Names.printable(text), horizontal.place(x), vertical.place(y));
    if (!named.contains(item)) {
      named.add(item);
    }
    return this;
  }

  /** Gives both axes the same scale. */
  public Plot asOutline() {
    outline = true;
    return this;
  }

  /** Lets the user's ranges apply to this panel. */
  public Plot limitedBy(Limits which) {
    limits = which;
    return this;
  }

  /** This panel with a look's ranges and greys. */
  Plot under(Look look) {
    Optional<Look.Span> across = look.across().filter(span -> limits != Limits.NONE);
    Plot plot =
        new Plot(
            title,
            across
                .map(span -> horizontal.limitedTo(span, range(horizontal, Layer::x)))
                .orElse(horizontal),
            look.up()
                .filter(span -> limits == Limits.BOTH)
                .map(span -> vertical.limitedTo(span, range(vertical, Layer::y)))
                .orElse(vertical));
    for (Layer layer : layers) {
      Layer shown =
          (across.isPresent() && !outline)
              ? layer.within(plot.horizontal.range(Stream.empty()))
              : layer;
      plot.layers.add(look.grey() ? shown.inGrey() : shown);
    }
    plot.named.addAll(named);
    plot.outline = outline;
    return plot;
  }

  private Range range(Scale scale, Function<Layer, double[]> coordinates) {
    return scale.range(layers.stream().map(coordinates));
  }

  /** The layers that the legend names, bands last. */
  List<Layer> keys() {
    return layers.stream()
        .filter(layer -> !layer.name().isEmpty() && layer.x().length > 0)
        .sorted(Comparator.comparing(layer -> layer.under() != null))
        .toList();
  }

  /** The room for the axes is fixed, so that panels line up and an outline's scales are equal. */
  Drawn draw(Graphics2D graphics, Rectangle2D area) {
    Range x = range(horizontal, Layer::x);
    Range y =
        vertical.range(
            layers.stream()
                .flatMap(
                    layer ->
                        Stream.of(
                            layer.y(), Objects.requireNonNullElse(layer.under(), layer.y()))));
    AxisSpace space = new AxisSpace();
    space.setLeft(vertical.breadth(y) + (vertical.label().isEmpty() ? 0 : 24));
    space.setBottom(horizontal.label().isEmpty() ? 22 : 44);
    RectangleInsets insets = new RectangleInsets(4, 4, 4, 18);
    Rectangle2D frame = space.shrink(insets.createInsetRectangle(area), null);
    if (outline) {
      double aspect = frame.getWidth() / frame.getHeight();
      double width = Math.max(x.getLength(), y.getLength() * aspect);
      x = new Range(x.getCentralValue() - width / 2, x.getCentralValue() + width / 2);
      y =
          new Range(
              y.getCentralValue() - width / aspect / 2, y.getCentralValue() + width / aspect / 2);
    }
    XYPlot plot =
        new XYPlot(
            null,
            horizontal.axis(x, frame.getWidth() + 30),
            vertical.axis(y, frame.getHeight() + 10),
            null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(Style.GREY);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(insets);
    plot.setFixedDomainAxisSpace(space);
    plot.setFixedRangeAxisSpace(space);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.7f));
    plot.setRangeGridlineStroke(new BasicStroke(0.7f));
    List<Layer> shown = new ArrayList<>();
    for (Layer layer : layers) {
      shown.add(layer.thinned(x, y));
    }
    Labels labels = new Labels(named);
    fill(plot, shown, labels);
    plot.addAnnotation(labels);
    plot.draw(graphics, (Rectangle2D) area.clone(), null, null, null);
    return new Drawn(this, frame, x, y, shown, labels.placed());
  }

  private static void fill(XYPlot plot, List<Layer> shown, Labels labels) {
    List<Layer> series = shown.stream().filter(layer -> layer.under() == null).toList();
    for (int i = 0; i < series.size(); i++) {
      Layer layer = series.get(i);
      double[][] xy = {layer.x(), layer.y()};
      DefaultXYDataset dataset = new DefaultXYDataset();
      XYLineAndShapeRenderer renderer = renderer(layer.style());
      if (layer.x().length > Layer.CELLS && layer.style().marker() instanceof Ellipse2D dot) {
        renderer.addAnnotation(
            new Cloud(xy, layer.style().colour(), (float) dot.getWidth()), BACKGROUND);
      } else {
        dataset.addSeries(i, xy);
      }
      plot.setDataset(i, dataset);
      plot.setRenderer(i, renderer);
      if (layer.isLine()
          || (layer.x().length <= AVOIDED_DOTS && !layer.style().colour().equals(Style.PALE))) {
        labels.avoid(xy, layer.isLine());
      }
    }
    for (Layer layer : shown) {
      double[] under = layer.under();
      if (under != null) {
        plot.getRenderer(series.size() - 1).addAnnotation(polygon(layer, under), BACKGROUND);
      }
    }
  }

  /** Along the lower edge, and back along the upper. */
  private static XYPolygonAnnotation polygon(Layer band, double[] under) {
    int count = under.length;
    double[] corners = new double[4 * count];
    for (int i = 0; i < count; i++) {
      corners[2 * i] = band.x()[i];
      corners[2 * i + 1] = under[i];
      corners[corners.length - 2 * i - 2] = band.x()[i];
      corners[corners.length - 2 * i - 1] = band.y()[i];
    }
    return new XYPolygonAnnotation(corners, null, null, band.fill());
  }

  private static XYLineAndShapeRenderer renderer(Style style) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(style.stroke() != null, style.marker() != null);
    renderer.setSeriesPaint(0, style.colour());
    renderer.setSeriesStroke(0, style.stroke());
    renderer.setSeriesShape(0, style.marker());
    renderer.setSeriesShapesFilled(0, !style.hollow());
    renderer.setSeriesOutlineStroke(0, new BasicStroke(1.6f));
    renderer.setDrawOutlines(style.hollow());
    renderer.setDrawSeriesLineAsPath(true);
    return renderer;
  }
}
