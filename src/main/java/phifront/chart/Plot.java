package phifront.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import phifront.base.Names;
import phifront.base.Vectors;

/** One panel of a chart. Series are drawn in the order added. */
public final class Plot {
  /** Of the dots in one cell of this grid only one is drawn, which keeps vector files small. */
  private static final int CELLS = 140;

  private static final int LINE_BUCKETS = 1500;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Series(String name, double[][] xy, Style style) {}

  final String title;
  private final Scale horizontal;
  private final Scale vertical;
  private final List<Series> series = new ArrayList<>();
  private final List<double[][]> bands = new ArrayList<>();
  private final List<LegendItem> bandKeys = new ArrayList<>();
  private final List<Labels.Item> named = new ArrayList<>();
  private boolean outline;

  public Plot(String title, Scale horizontal, Scale vertical) {
    this.title = title;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Adds a series, which stays out of the legend if its name is empty. NaN leaves a point out. */
  public Plot add(String name, double[] x, double[] y, Style style) {
    series.add(new Series(name, new double[][] {horizontal.place(x), vertical.place(y)}, style));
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
    int[] kept = Thinning.evenly(x.length, LINE_BUCKETS);
    double[] along = horizontal.place(Vectors.pick(x, kept));
    bands.add(new double[][] {along, Vectors.pick(low, kept), Vectors.pick(high, kept)});
    bandKeys.add(
        new LegendItem(name, new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 70)));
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

  /** The legend's entries. */
  List<LegendItem> keys() {
    List<LegendItem> keys = new ArrayList<>();
    for (Series one : series) {
      if (!one.name().isEmpty() && one.xy()[0].length > 0) {
        Style style = one.style();
        Shape marker = style.marker();
        BasicStroke stroke = style.stroke();
        // A cloud's dots are too small to be seen in a legend.
        double zoom = marker == null ? 1 : Math.max(1, 6 / marker.getBounds2D().getWidth());
        Shape line = new Line2D.Double(-12, 0, 12, 0);
        keys.add(
            new LegendItem(
                Names.printable(one.name()),
                null,
                null,
                null,
                marker != null,
                marker == null
                    ? line
                    : AffineTransform.getScaleInstance(zoom, zoom).createTransformedShape(marker),
                !style.hollow(),
                style.colour(),
                style.hollow(),
                style.colour(),
                new BasicStroke(1.5f),
                stroke != null,
                line,
                stroke == null ? new BasicStroke() : stroke,
                style.colour()));
      }
    }
    keys.addAll(bandKeys);
    return keys;
  }

  /** The room for the axes is fixed, so that panels line up and an outline's scales are equal. */
  void draw(Graphics2D graphics, Rectangle2D area) {
    Range x =
        horizontal.range(
            Stream.concat(
                series.stream().map(one -> one.xy()[0]), bands.stream().map(band -> band[0])));
    Range y =
        vertical.range(
            Stream.concat(
                series.stream().map(one -> one.xy()[1]),
                bands.stream().flatMap(band -> Stream.of(band[1], band[2]))));
    AxisSpace space = new AxisSpace();
    space.setLeft(vertical.breadth(y) + (vertical.label().isEmpty() ? 0 : 24));
    space.setBottom(horizontal.label().isEmpty() ? 22 : 44);
    RectangleInsets insets = new RectangleInsets(4, 4, 4, 18);
    if (outline) {
      Rectangle2D inner = space.shrink(insets.createInsetRectangle(area), null);
      double aspect = inner.getWidth() / inner.getHeight();
      double width = Math.max(x.getLength(), y.getLength() * aspect);
      x = new Range(x.getCentralValue() - width / 2, x.getCentralValue() + width / 2);
      y =
          new Range(
              y.getCentralValue() - width / aspect / 2, y.getCentralValue() + width / aspect / 2);
    }
    XYPlot plot = new XYPlot(null, horizontal.axis(x), vertical.axis(y), null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(Style.GREY);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(insets);
    plot.setFixedDomainAxisSpace(space);
    plot.setFixedRangeAxisSpace(space);
    plot.setDomainGridlinePaint(new Color(0xECECEC));
    plot.setRangeGridlinePaint(new Color(0xECECEC));
    plot.setDomainGridlineStroke(new BasicStroke(0.7f));
    plot.setRangeGridlineStroke(new BasicStroke(0.7f));
    Labels labels = new Labels(named);
    for (int i = 0; i < series.size(); i++) {
      Style style = series.get(i).style();
      double[][] xy = series.get(i).xy();
      int[] kept =
          style.stroke() == null
              ? Thinning.dots(xy, x, y, CELLS)
              : Thinning.line(xy[1], LINE_BUCKETS);
      double[][] thinned = {Vectors.pick(xy[0], kept), Vectors.pick(xy[1], kept)};
      DefaultXYDataset dataset = new DefaultXYDataset();
      XYLineAndShapeRenderer renderer = renderer(style);
      if (kept.length > CELLS && style.marker() instanceof Ellipse2D dot) {
        renderer.addAnnotation(
            new Cloud(thinned, style.colour(), (float) dot.getWidth()), Layer.BACKGROUND);
      } else {
        dataset.addSeries(i, thinned);
      }
      plot.setDataset(i, dataset);
      plot.setRenderer(i, renderer);
      if (style.stroke() != null || kept.length < 50) {
        labels.avoid(thinned, style.stroke() != null);
      }
    }
    for (int i = 0; i < bands.size(); i++) {
      plot.getRenderer(series.size() - 1)
          .addAnnotation(polygon(bands.get(i), bandKeys.get(i).getFillPaint()), Layer.BACKGROUND);
    }
    plot.addAnnotation(labels);
    plot.draw(graphics, (Rectangle2D) area.clone(), null, null, null);
  }

  private static XYPolygonAnnotation polygon(double[][] band, Paint paint) {
    int count = band[0].length;
    double[] corners =
        Vectors.tabulate(
            4 * count,
            k -> {
              int i = k / 2 < count ? k / 2 : 2 * count - 1 - k / 2;
              return band[k % 2 == 0 ? 0 : k / 2 < count ? 1 : 2][i];
            });
    return new XYPolygonAnnotation(corners, null, null, paint);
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
