package phifront.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through the elements of one XML file in a workbook. Namespaces are ignored, since the
 * strict and the transitional format differ in little else.
 */
final class XmlPart implements AutoCloseable {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader reader;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = in;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    // No workbook has a DTD, and its entities could read other files.
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // From JDK 24 on, each &quot; counts toward a small limit. Without a DTD none can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    reader = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element, if there is one. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Moves to the next element, unless the named one ends first. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  /** The attribute's value, or "". */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    return attribute(attribute).matches("1|true");
  }

  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  /** The runs of text in this element, without the phonetic hints that follow them. */
  String richText() throws XMLStreamException {
    String parent = name();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(parent)) {
      phonetic |= name().equals("rPh");
      if (name().equals("t") && !phonetic) {
        text.append(text());
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
