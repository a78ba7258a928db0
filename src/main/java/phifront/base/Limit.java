package phifront.base;

/** The largest inputs accepted. Each is checked before the work that it bounds starts. */
public enum Limit {
  DEGREE("degree", 9),
  BANDWIDTH("bandwidth", 100_000),
  SEARCH_BANDWIDTH("bandwidth of a search", 1_000),

  POPULATION("population", 10_000),
  EVALUATIONS("number of evaluations", 1_000_000),
  FRONT_POINTS("number of front points", 2_000),
  LEVELS("number of levels", 20),
  POSITIONS("number of positions for --at or for derivatives", 10_000_000),
  OUTPUT_ROWS("number of output rows", 1_000_000_000),
  DATA_BYTES("size of a data file in bytes", 256L << 20),
  UNPACKED_BYTES("unpacked size of a workbook in bytes", 512L << 20),
  SETTINGS_BYTES("size of a config or scheme file in bytes", 16L << 20),
  SHEET_ROWS("number of rows in a sheet", 1 << 20),
  COLUMNS("number of columns", 10_000),
  MASK_LENGTH("length of a typed mask", 20_001),
  TABLE_POINTS("number of points in a weight table", 2_000),
  PARAMETERS("number of parameters", 16),
  FORMULA_LENGTH("length of a formula", 1_000),
  FORMULA_DEPTH("nesting of a formula", 50),
  NODES_BANDWIDTH("bandwidth of the family nodes", 64),
  NODES_FILTER_BANDWIDTH("bandwidth of the family nodes as a filter", 202),
  TUNED_TAPS("number of taps that tune searches", 999),
  STUDIES("number of studies", 24),
  SEEDS("number of seeds", 100);

  private final String subject;
  private final long max;

  Limit(String subject, long max) {
    this.subject = subject;
    this.max = max;
  }

  /** The largest value accepted. */
  public long max() {
    return max;
  }

  /** Refuses a value past this limit. */
  public void check(double value) {
    if (value > max) {
      throw new BadInputException(
          "the " + subject + " is " + Decimals.full(value) + ", above the limit of " + max);
    }
  }
}
