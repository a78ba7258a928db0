package phifront.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import phifront.base.Decimals;
import phifront.base.Vectors;

/**
 * Writes a figure as pgfplots, in the layout of the other formats and in the fonts of the document
 * that takes it in.
 */
final class Pgfplots {
  /** TeX is slow and has little memory, so a layer gets no more points than this. */
  private static final int MOST_POINTS = 600;

  /** TeX cannot reach further than a few frames away. */
  private static final double FURTHEST = 3;

  /**
   * TeX computes with about five digits, so it draws no axis that spans a smaller share of its
   * values. On the narrowest that it does, these digits place a point to a thousandth.
   */
  private static final double NARROW = 1e-3;

  private static final int DIGITS = 7;

  private static final double LEGEND_LINE = 17;

  /** The points by which the page of a figure that is compiled alone exceeds it. */
  private static final double PAGE_MARGINS = 60;

  /** The room of a legend's sample and its margins. */
  private static final double SAMPLE = 38;

  private static final String HEAD =
      """
      % Written by phifront. Take it in with \\input, after \\usepackage{pgfplots}; or run pdflatex on it.
      \\ifdefined\\pgfplotsset \\def\\phifrontStart{}\\def\\phifrontEnd{}\\else
        \\def\\phifrontStart{\\documentclass{article}\\usepackage{pgfplots}\\usepackage[papersize={SIZE},margin=12bp]{geometry}\\pagestyle{empty}\\begin{document}\\noindent}
        \\def\\phifrontEnd{\\end{document}}\\fi
      \\phifrontStart
      """;

  private final Canvas canvas;
  private final StringBuilder text = new StringBuilder();

  private Pgfplots(Canvas canvas) {
    this.canvas = canvas;
  }

  static void write(Canvas canvas, OutputStream out) throws IOException {
    Pgfplots tex = new Pgfplots(canvas);
    tex.text.append(
        HEAD.replace(
            "SIZE",
            Decimals.fixed(canvas.width * canvas.scale + PAGE_MARGINS, 0)
                + "bp,"
                + Decimals.fixed(canvas.height * canvas.scale + PAGE_MARGINS, 0)
                + "bp"));
    String size = number(Fonts.SMALL_SIZE * canvas.scale);
    tex.line(
        "\\noindent\\begin{tikzpicture}[font=\\fontsize{"
            + size
            + "}{"
            + number(1.2 * Fonts.SMALL_SIZE * canvas.scale)
            + "}\\selectfont]");
    if (canvas.look.titled()) {
      tex.line(
          "\\node[anchor=south, align=flush center, inner sep=0pt, text width="
              + tex.length(canvas.width - 12)
              + "] at "
              + tex.point(canvas.width / 2, canvas.top - 4)
              + " {"
              + Latex.of(canvas.figure.title)
              + "};");
    }
    canvas.draw(Canvas.scratch()).forEach(tex::panel);
    tex.legend();
    tex.line("\\end{tikzpicture}%\n\\phifrontEnd");
    out.write(tex.text.toString().getBytes(UTF_8));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private static String number(double value) {
    return Decimals.rounded(value, 6);
  }

  private String length(double units) {
    return Decimals.fixed(units * canvas.scale, 2) + "bp";
  }

  /** TeX's vertical axis points up. */
  private String point(double x, double y) {
    return "(" + length(x) + "," + length(-y) + ")";
  }

  /**
   * Whether an axis is too narrow for TeX's arithmetic. It then runs from 0 to 1, under the true
   * labels.
   */
  private static boolean isNarrow(Scale scale, Range range) {
    return range.getLength()
        < NARROW * (scale.kind() == Scale.Kind.LOG ? 10 : Math.abs(range.getCentralValue()));
  }

  private static String value(Scale scale, Range range, double coordinate) {
    if (isNarrow(scale, range)) {
      return number((coordinate - range.getLowerBound()) / range.getLength());
    }
    return Decimals.rounded(
        scale.kind() == Scale.Kind.LOG ? Math.pow(10, coordinate) : coordinate, DIGITS);
  }

  private void panel(Drawn drawn) {
    Plot plot = drawn.plot();
    Rectangle2D frame = drawn.frame();
    line(
        "\\begin{axis}[at={"
            + point(frame.getX(), frame.getMaxY())
            + "}, anchor=south west, scale only axis, width="
            + length(frame.getWidth())
            + ", height="
            + length(frame.getHeight())
            + ",");
    axis("x", plot.horizontal, drawn.across(), frame, RectangleEdge.BOTTOM);
    axis("y", plot.vertical, drawn.up(), frame, RectangleEdge.LEFT);
    line(
        "  title={"
            + Latex.of(plot.title)
            + "}, title style={yshift=-1.5ex}, scaled ticks=false, grid=major, grid style={black!8}, axis line style={black!50},");
    line(
        "  tick style={black!50}, xlabel near ticks, ylabel near ticks, unbounded coords=jump, clip marker paths=true, clip mode=individual]");
    for (Layer all : drawn.layers()) {
      Layer layer =
          all.pick(
              all.isLine()
                  ? Thinning.line(all.y(), MOST_POINTS / 3)
                  : Thinning.evenly(all.x().length, MOST_POINTS));
      double[] under = layer.under();
      if (layer.x().length > 0) {
        line(
            "\\addplot["
                + options(layer)
                + "] coordinates {"
                + (layer.name().isEmpty() ? "" : " % " + Latex.of(layer.name())));
        coordinates(drawn, layer.x(), layer.y());
        if (under != null) {
          coordinates(drawn, Vectors.reversed(layer.x()), Vectors.reversed(under));
        }
        line("};");
      }
    }
    line("\\end{axis}");
    for (Labels.Placed label : drawn.labels()) {
      Line2D leader = label.leader();
      // TeX's letters are narrower than ours, so a label keeps to the side of its box that its line
      // ends on.
      double side = Math.signum(Math.rint(leader.getX2() - label.box().getCenterX()));
      line(
          "\\draw[line width="
              + length(0.6)
              + "] "
              + point(leader.getX1(), leader.getY1())
              + " -- "
              + point(leader.getX2(), leader.getY2())
              + ";");
      line(
          "\\node[inner sep=1pt, anchor="
              + (side < 0 ? "west" : side > 0 ? "east" : "center")
              + "] at "
              + point(leader.getX2(), label.box().getCenterY())
              + " {"
              + Latex.of(label.text())
              + "};");
    }
  }

  private void axis(String name, Scale scale, Range range, Rectangle2D frame, RectangleEdge edge) {
    List<NumberTick> ticks =
        ((RoundTicks) scale.axis(range, Double.POSITIVE_INFINITY)).ticks(frame, edge);
    line(
        "  "
            + name
            + "mode="
            + ((scale.kind() == Scale.Kind.LOG && !isNarrow(scale, range)) ? "log" : "linear")
            + ", "
            + name
            + "min="
            + value(scale, range, range.getLowerBound())
            + ", "
            + name
            + "max="
            + value(scale, range, range.getUpperBound())
            + ", "
            + name
            + "label={"
            + Latex.of(
                Fonts.fitted(
                    scale.label(),
                    Fonts.SMALL,
                    RectangleEdge.isTopOrBottom(edge)
                        ? frame.getWidth() + 30
                        : frame.getHeight() + 10))
            + "},");
    line(
        "  "
            + name
            + "tick={"
            + ticks.stream()
                .map(tick -> value(scale, range, tick.getValue()))
                .collect(Collectors.joining(","))
            + "}, "
            + name
            + "ticklabels={"
            + ticks.stream().map(tick -> Latex.of(tick.getText())).collect(Collectors.joining(","))
            + "},");
  }

  private void coordinates(Drawn drawn, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      String point =
          Double.isFinite(x[i] + y[i])
              ? value(drawn.plot().horizontal, drawn.across(), near(x[i], drawn.across()))
                  + ","
                  + value(drawn.plot().vertical, drawn.up(), near(y[i], drawn.up()))
              : "nan,nan";
      text.append(" (").append(point).append(i % 4 == 3 || i == x.length - 1 ? ")\n" : ")");
    }
  }

  private static double near(double coordinate, Range range) {
    return Range.expand(range, FURTHEST, FURTHEST).constrain(coordinate);
  }

  private String options(Layer layer) {
    Style style = layer.style();
    Color colour = style.colour();
    String paint =
        "color={rgb,255:red,"
            + colour.getRed()
            + ";green,"
            + colour.getGreen()
            + ";blue,"
            + colour.getBlue()
            + "}";
    Shape marker = style.marker();
    BasicStroke stroke = style.stroke();
    if (layer.under() != null) {
      return paint + ", fill, draw=none, fill opacity=0.27, mark=none";
    }
    if (marker != null) {
      return paint
          + ", only marks, mark="
          + mark(marker, style.hollow())
          + ", mark size="
          + length(marker.getBounds2D().getWidth() / 2)
          + ", line width="
          + length(style.hollow() ? 1.4 : marker instanceof Ellipse2D ? 0 : 1);
    }
    float[] dashes =
        Objects.requireNonNullElse(Objects.requireNonNull(stroke).getDashArray(), new float[0]);
    return paint
        + ", mark=none, line join=round, line width="
        + length(stroke.getLineWidth())
        + IntStream.range(0, dashes.length)
            .mapToObj(
                i ->
                    (i == 0 ? ", dash pattern=" : " ")
                        + (i % 2 == 0 ? "on " : "off ")
                        + length(dashes[i]))
            .collect(Collectors.joining());
  }

  /** The mark that looks like a shape, which its number of corners tells. */
  private static String mark(Shape shape, boolean hollow) {
    if (shape instanceof Ellipse2D) {
      return hollow ? "o" : "*";
    }
    int segments = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      segments++;
    }
    String name =
        shape instanceof Rectangle2D
            ? "square"
            : segments == 4 ? "triangle" : segments == 5 ? "diamond" : "x";
    boolean pointsDown =
        segments == 4
            && shape.contains(
                0.4 * shape.getBounds2D().getWidth(), shape.getBounds2D().getMinY() + 0.01);
    return name
        + ((hollow || name.equals("x")) ? "" : "*")
        + (pointsDown ? ", mark options={rotate=180}" : "");
  }

  /** Centred lines of entries under all panels. */
  private void legend() {
    List<Layer> left = new ArrayList<>(canvas.keys());
    for (double y = canvas.bottom + LEGEND_LINE / 2; !left.isEmpty(); y += LEGEND_LINE) {
      List<Layer> row = new ArrayList<>();
      double used = 0;
      while (!left.isEmpty() && (row.isEmpty() || used + room(left.get(0)) < canvas.width)) {
        used += room(left.get(0));
        row.add(left.remove(0));
      }
      double x = (canvas.width - used) / 2;
      for (Layer layer : row) {
        String sample =
            layer.under() != null
                ? point(x + 8, y - 4) + " rectangle " + point(x + 24, y + 4)
                : "plot coordinates {"
                    + (layer.isLine() ? point(x, y) + " " + point(x + 24, y) : point(x + 18, y))
                    + "}";
        line(
            "\\draw["
                + options(layer)
                + "] "
                + sample
                + "; \\node[anchor=mid west, inner sep=0pt] at "
                + point(x + 29, y)
                + " {"
                + Latex.of(layer.name())
                + "};");
        x += room(layer);
      }
    }
  }

  private static double room(Layer layer) {
    return SAMPLE + Fonts.width(layer.name(), Fonts.SMALL);
  }
}
