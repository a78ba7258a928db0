package phifront.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import phifront.base.Internal;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;

/**
 * The search with one of a study's seeds.
 *
 * @param hypervolume that of its front, with each objective scaled to its range on the study's
 *     whole front
 * @param chosen its weight for the study's recommended choice
 * @param progress for each family, the hypervolume of NSGA-II's best generation so far, as a share
 *     of the polished front's
 */
public record Repeat(
    long seed, double hypervolume, Optional<FrontPoint> chosen, List<List<Double>> progress) {
  /** That progress, from what each family's search recorded. */
  @Internal
  public static List<List<Double>> progress(List<FamilyFront> families) {
    return families.stream()
        .map(
            family -> {
              double polished = family.polish().hypervolume();
              double[] shares =
                  family.hypervolumes().stream()
                      .mapToDouble(volume -> polished > 0 ? volume / polished : 0)
                      .toArray();
              Arrays.parallelPrefix(shares, Math::max);
              return Arrays.stream(shares).boxed().toList();
            })
        .toList();
  }
}
