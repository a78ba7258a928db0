package phifront.tune;

import java.util.List;
import phifront.analysis.Analysis;
import phifront.scheme.Scheme;

/**
 * The scheme found for some data.
 *
 * @param analysis the chosen scheme's analysis, in which convergence is proven
 * @param classics the best degree and bandwidth of each classic weight
 * @param front the schemes tried that no other beats in both errors, by rising noise
 * @param noises the noise in each column
 * @param remarks what the user should know about the choice, in words
 */
public record Tuning(
    Analysis analysis,
    Candidate chosen,
    List<Candidate> classics,
    List<Candidate> front,
    List<Noise> noises,
    List<String> remarks) {

  /** The chosen scheme. */
  public Scheme scheme() {
    return analysis.scheme().orElseThrow();
  }
}
