package phifront.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import phifront.base.Decimals;
import phifront.base.Names;

/** CSV with commas, decimal points and \n, in which users' text cannot become a formula. */
public final class Csv {
  private Csv() {}

  public static CsvWriter writer(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** A spreadsheet runs a cell that starts with =, +, - or @, unless an apostrophe comes first. */
  public static String text(String value) {
    String safe = Names.printable(value);
    return safe.matches("(?s)\\s*[=+@-].*") && !Decimals.isDecimal(safe) ? "'" + safe : safe;
  }

  /**
   * A cell of the input as it was. Text that starts like a formula is guarded, but no number, time
   * or dash.
   */
  static String cell(String value) {
    return value.isEmpty()
            || "=+@-".indexOf(value.charAt(0)) < 0
            || value.matches("[-+][-\\d.,:' eE%]*")
        ? value
        : "'" + value;
  }

  /** A missing number is an empty cell. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Decimals.full(value);
  }
}
