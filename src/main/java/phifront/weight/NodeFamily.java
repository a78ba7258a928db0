package phifront.weight;

import java.util.List;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Limit;

/**
 * The family {@code nodes}. A scheme of bandwidth λ uses φ only at the nodes l/λ, so the values v1,
 * v2, … there describe every weight there is. Its members are tables.
 */
final class NodeFamily {
  static final String NAME = "nodes";

  /** The family as users name it. A study replaces it by the one of its bandwidth. */
  static final Family WITHOUT_BANDWIDTH =
      new Family(
          NAME,
          List.of(),
          List.of(),
          values -> {
            throw new BadInputException("the family nodes needs a bandwidth");
          });

  private NodeFamily() {}

  static Family at(double bandwidth) {
    if (2 * bandwidth > Limit.NODES_FILTER_BANDWIDTH.max()) {
      Limit.NODES_BANDWIDTH.check(bandwidth);
    }
    if (!(bandwidth > 1)) {
      throw new BadInputException("the family nodes needs a bandwidth above 1");
    }
    List<Parameter> box =
        IntStream.range(1, (int) Math.ceil(bandwidth))
            .mapToObj(node -> new Parameter("v" + node, 0, 1))
            .toList();
    return new Family(NAME, box, box, values -> Weights.throughNodes(bandwidth, values));
  }
}
