package phifront.table;

import java.util.ArrayList;
import java.util.List;

/** What was decided while a file was read, for the user and for the next file. */
public final class Notes {
  private final List<String> decisions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private ReadOptions settled = ReadOptions.NONE;

  /** Records a guess, which names the flag that overrides it. */
  public void decide(String text) {
    decisions.add(text);
  }

  /** Records something that may make the result wrong. */
  public void warn(String text) {
    warnings.add(text);
  }

  /** Records a guess that the next file may not allow, such as the order of day and month. */
  public void settle(ReadOptions.Flag flag, List<String> values) {
    settled = settled.with(flag, values);
  }

  /** Takes over the notes on a reading that was tried and then chosen. */
  public void addAll(Notes other) {
    decisions.addAll(other.decisions);
    warnings.addAll(other.warnings);
    settled = other.settled.orElse(settled);
  }

  /** The guesses, in the order made. */
  public List<String> decisions() {
    return List.copyOf(decisions);
  }

  /** The warnings, in the order made. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The settled guesses as flags. */
  public ReadOptions settled() {
    return settled;
  }
}
