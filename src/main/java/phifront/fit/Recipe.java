package phifront.fit;

import phifront.scheme.Scheme;
import phifront.tune.TuneSettings;

/**
 * All that a fit depends on beside the data, so that a stored recipe gives the same fit again.
 *
 * @param loss the p of the loss |s − t|ᵖ
 */
public record Recipe(Scheme scheme, TuneSettings settings, double loss) {
  /** A least-squares fit. */
  public Recipe(Scheme scheme, TuneSettings settings) {
    this(scheme, settings, 2);
  }

  /** A fit under another loss, which takes the place of any treatment but that of gaps. */
  public static Recipe underLoss(Scheme scheme, TuneSettings settings, double loss) {
    TuneSettings plain = TuneSettings.DEFAULT.keepingOutliers();
    return new Recipe(
        scheme,
        settings.maxGap().isPresent() ? plain.withMaxGap(settings.maxGap().orElseThrow()) : plain,
        loss);
  }

  /** Whether the fits are least squares. */
  public boolean isLinear() {
    return loss == 2;
  }
}
