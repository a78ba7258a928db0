package phifront.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import phifront.base.Decimals;

/** Writes a figure as SVG, in which text stays text. */
final class Svg {
  private Svg() {}

  static void write(Canvas canvas, OutputStream out) throws IOException {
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
    canvas.draw(graphics);
    Element root = graphics.getRoot();
    String unit = canvas.look.width().isPresent() ? "pt" : "";
    root.setAttribute("width", Decimals.rounded(canvas.width * canvas.scale, 6) + unit);
    root.setAttribute("height", Decimals.rounded(canvas.height * canvas.scale, 6) + unit);
    root.setAttribute(
        "viewBox",
        "0 0 " + Decimals.rounded(canvas.width, 6) + " " + Decimals.rounded(canvas.height, 6));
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
