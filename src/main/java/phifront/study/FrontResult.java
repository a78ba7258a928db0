package phifront.study;

import java.util.List;
import java.util.Optional;
import phifront.kernel.Floor;
import phifront.objective.Score;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;

/**
 * The outcome of a front study.
 *
 * @param front the front over all families, by its first objective
 * @param classics the named weights under the same objective, rect first
 * @param unmet a message for each budget that no weight meets, and for a stop band that the
 *     recommended weight hardly attenuates, with what can be met
 * @param freeForm the best of all weights for the recommended choice, where the family nodes would
 *     have been searched had the study not named others. Its cost is negative where it gains.
 * @param filterGain what the stage filter would gain, where the study bounds the taps and names no
 *     stage
 * @param repeats the search with each seed; none in a result that was stored without them
 */
public record FrontResult(
    FrontSettings settings,
    List<FrontPoint> front,
    List<FamilyFront> families,
    List<FrontPoint> classics,
    List<Chosen> chosen,
    List<String> unmet,
    Optional<Chosen.Alternative> freeForm,
    Optional<FilterGain> filterGain,
    List<Repeat> repeats) {

  /** A result that is not compared with a filter, and has no record of its seeds. */
  public FrontResult(
      FrontSettings settings,
      List<FrontPoint> front,
      List<FamilyFront> families,
      List<FrontPoint> classics,
      List<Chosen> chosen,
      List<String> unmet,
      Optional<Chosen.Alternative> freeForm) {
    this(settings, front, families, classics, chosen, unmet, freeForm, Optional.empty(), List.of());
  }

  /** A result with no free-form weight beside it. */
  public FrontResult(
      FrontSettings settings,
      List<FrontPoint> front,
      List<FamilyFront> families,
      List<FrontPoint> classics,
      List<Chosen> chosen,
      List<String> unmet) {
    this(settings, front, families, classics, chosen, unmet, Optional.empty());
  }

  /** The score of rect, against which percentages are given. */
  public Score rect() {
    return classics.get(0).score();
  }

  /** The first chosen weight that passes its checks. */
  public Optional<Chosen> recommended() {
    return chosen.stream().filter(Chosen::passes).findFirst();
  }

  /** Whether this very entry of {@link #chosen} is the recommended one. */
  @SuppressWarnings("ReferenceEquality") // A choice that was given twice has two equal entries.
  public boolean recommends(Chosen entry) {
    return entry == recommended().orElse(null);
  }

  /** The least noise over all weights, which is known for one step only. */
  public Optional<Floor> floor() {
    return settings.goal().objective().floor();
  }
}
