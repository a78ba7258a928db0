package phifront.signal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phifront.scheme.StopBand;

/**
 * What the user says of the data.
 *
 * @param tamesTails whether values may be drawn in toward a fit
 * @param stopBand in cycles per unit of the position, as the notch is
 * @param noises the noise of each column, or one for all; empty if it is not known
 */
public record Premises(
    OptionalDouble sigma,
    OptionalDouble correlation,
    boolean keepsOutliers,
    boolean tamesTails,
    boolean counts,
    Optional<StopBand> stopBand,
    Optional<StopBand> notch,
    List<NoiseModel> noises) {}
