package phifront.table;

import java.util.List;
import java.util.Optional;

/** What the user says about a data file, where it cannot be told from the file itself. */
public record ReadOptions(
    Optional<String> x,
    List<String> y,
    Optional<Boolean> closed,
    Optional<String> delimiter,
    Optional<DecimalMark> decimal,
    Optional<DateOrder> dates,
    Optional<BlankRows> blankRows,
    Optional<Boolean> header,
    int skip,
    Optional<String> sheet) {

  /** Everything detected. */
  public static final ReadOptions NONE =
      new ReadOptions(
          Optional.empty(),
          List.of(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          0,
          Optional.empty());

  /** The mark between whole numbers and decimals. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** How 01/02/2024 is read; NONE also keeps 20240201 a number. */
  public enum DateOrder {
    DMY,
    MDY,
    NONE
  }

  /** What an empty line means in a file with a single column. */
  public enum BlankRows {
    SKIP,
    MISSING
  }
}
