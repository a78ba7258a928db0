package phifront.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;

/** Reads one sheet of an xlsx file (ECMA-376, transitional or strict) as lines of typed cells. */
final class Workbook {
  private record Tab(String name, boolean visible, String part) {}

  private final ZipFile zip;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private boolean from1904;

  /** Whether the program that wrote the file asks the next one to compute the formulas. */
  private boolean awaitsCalculation;

  /** By their names, whose letter case does not matter (ECMA-376 part 2, 6.2.2.3). */
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Workbook(ZipFile zip) {
    this.zip = zip;
    Collections.list(zip.getEntries()).forEach(entry -> parts.putIfAbsent(entry.getName(), entry));
  }

  /** The named sheet, or else the visible one with the most numbers. */
  static List<Line> read(byte[] bytes, ReadOptions options, Notes notes) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      checkUnpackedSize(zip);
      Workbook book = new Workbook(zip);
      book.open();
      return book.choose(options, notes);
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new BadInputException(
          "this is not a readable xlsx workbook; save it again as xlsx or CSV", e);
    }
  }

  /** Counts the bytes that really come out, since the sizes that a zip file states can be false. */
  private static void checkUnpackedSize(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    Limit.UNPACKED_BYTES.check(
        entries.stream().mapToDouble(entry -> (double) entry.getSize()).sum());
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          total += count;
          Limit.UNPACKED_BYTES.check((double) total);
        }
      }
    }
  }

  private record Relation(String id, String type, String part) {}

  private void open() throws IOException, XMLStreamException {
    String main = partOf(relations(""), "officeDocument").orElse("");
    if (!main.matches("(?i).*book.*\\.xml")) {
      throw new BadInputException(
          parts.containsKey("content.xml")
              ? "this is an OpenDocument file; save it as xlsx or CSV"
              : main.endsWith(".bin")
                  ? "this is a binary workbook (xlsb); save it as xlsx or CSV"
                  : "this is a zip archive or a document, not an xlsx workbook; unpack it, or save the table as CSV");
    }
    List<Relation> relations = relations(main);
    try (XmlPart xml = part(main)) {
      while (xml.next()) {
        switch (xml.name()) {
          case "workbookPr" -> from1904 |= xml.isSet("date1904");
          case "calcPr" -> awaitsCalculation = xml.isSet("fullCalcOnLoad");
          case "sheet" -> {
            String id = xml.attribute("id");
            for (Relation relation : relations) {
              if (relation.id.equals(id) && relation.type.equals("worksheet")) {
                tabs.add(
                    new Tab(
                        xml.attribute("name"),
                        xml.attribute("state").matches("|visible"),
                        relation.part));
              }
            }
          }
          default -> {}
        }
      }
    }
    readStrings(partOf(relations, "sharedStrings"));
    readStyles(partOf(relations, "styles"));
  }

  private Optional<String> partOf(List<Relation> relations, String type) {
    return relations.stream()
        .filter(one -> one.type.equals(type) && parts.containsKey(one.part))
        .map(Relation::part)
        .findFirst();
  }

  /** What a part refers to, or the package itself for "". Types are cut to their last word. */
  private List<Relation> relations(String owner) throws IOException, XMLStreamException {
    String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
    List<Relation> relations = new ArrayList<>();
    if (parts.containsKey(list)) {
      try (XmlPart xml = part(list)) {
        while (xml.next()) {
          String target = xml.attribute("Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          relations.add(
              new Relation(
                  xml.attribute("Id"),
                  xml.attribute("Type").replaceFirst(".*/", ""),
                  path.replaceAll("[^/]+/\\.\\./|(?<!\\.)\\./", "")));
        }
      }
    }
    return relations;
  }

  private XmlPart part(String name) throws IOException, XMLStreamException {
    return new XmlPart(zip.getInputStream(Objects.requireNonNull(parts.get(name))));
  }

  private void readStrings(Optional<String> name) throws IOException, XMLStreamException {
    if (name.isPresent()) {
      try (XmlPart xml = part(name.get())) {
        while (xml.next()) {
          if (xml.name().equals("si")) {
            strings.add(xml.richText());
          }
        }
      }
    }
  }

  /** A cell's style is an index into cellXfs; the styles before those are templates. */
  private void readStyles(Optional<String> name) throws IOException, XMLStreamException {
    if (name.isEmpty()) {
      return;
    }
    Map<String, CellFormat> custom = new HashMap<>();
    boolean ofCells = false;
    try (XmlPart xml = part(name.get())) {
      while (xml.next()) {
        String id = xml.attribute("numFmtId");
        switch (xml.name()) {
          case "numFmt" -> custom.put(id, CellFormat.ofCode(xml.attribute("formatCode")));
          case "cellXfs", "cellStyleXfs" -> ofCells = xml.name().equals("cellXfs");
          case "xf" -> {
            if (ofCells) {
              styles.add(
                  custom.getOrDefault(
                      id, CellFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
            }
          }
          default -> {}
        }
      }
    }
  }

  private List<Line> choose(ReadOptions options, Notes notes)
      throws IOException, XMLStreamException {
    Optional<String> wanted = options.one(ReadOptions.Flag.SHEET);
    if (wanted.isPresent()
        && tabs.stream().noneMatch(tab -> tab.name.equalsIgnoreCase(wanted.get()))) {
      throw Names.unknown("sheet", wanted.get(), tabs.stream().map(Tab::name).toList());
    }
    Sheet best = new Sheet(strings, styles, from1904);
    String bestName = "";
    for (Tab tab : tabs) {
      if (wanted.map(tab.name::equalsIgnoreCase).orElse(tab.visible)) {
        Sheet sheet = new Sheet(strings, styles, from1904);
        try (XmlPart xml = part(tab.part)) {
          sheet.read(xml, options.skip());
        }
        if (bestName.isEmpty() || sheet.numbers() > best.numbers()) {
          best = sheet;
          bestName = tab.name;
        }
      }
    }
    if (tabs.size() > 1 && wanted.isEmpty()) {
      notes.decide(
          "took the sheet "
              + Names.quote(bestName)
              + " of "
              + tabs.size()
              + "; --sheet picks another");
    }
    return best.lines(awaitsCalculation, notes);
  }
}
