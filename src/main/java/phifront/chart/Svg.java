package phifront.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** Writes a figure as SVG, in which text stays text. */
final class Svg {
  private Svg() {}

  static void write(Figure figure, OutputStream out) throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    graphics.setSVGCanvasSize(new Dimension(figure.width, figure.height));
    figure.draw(graphics);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + figure.width + " " + figure.height);
    StringWriter text = new StringWriter();
    graphics.stream(root, text, false, false);
    // Verdana is as wide as DejaVu Sans, so labels still fit where that is not installed.
    out.write(
        text.toString()
            .replace(
                "font-family=\"'DejaVu Sans'\"", "font-family=\"DejaVu Sans, Verdana, sans-serif\"")
            .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
            .getBytes(UTF_8));
  }
}
