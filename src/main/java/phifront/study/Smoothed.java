package phifront.study;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import phifront.fit.SeriesFit;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;

/**
 * A scheme's fit to several series, with the noise and the bands of each column.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public record Smoothed(List<SeriesFit> fits, List<List<ColumnFit>> columns) {
  /** Estimates the noise under the fits. */
  public static Smoothed of(List<SeriesFit> fits) {
    ForkJoinTask<List<Noise>> noises = ForkJoinTask.adapt(() -> SeriesFit.noises(fits)).fork();
    fits.forEach(fit -> fit.atNodes(0));
    return of(fits, noises.join(), false);
  }

  /** The noises are listed series by series. */
  static Smoothed of(List<SeriesFit> fits, List<Noise> noises, boolean diagnoses) {
    int width = fits.get(0).raw().width();
    return new Smoothed(
        fits,
        IntStream.range(0, fits.size())
            .parallel()
            .mapToObj(
                s ->
                    IntStream.range(0, width)
                        .parallel()
                        .mapToObj(
                            c ->
                                new ColumnFit(fits.get(s), c, noises.get(s * width + c), diagnoses))
                        .toList())
            .toList());
  }

  /** The settings under which the data were treated. */
  public TuneSettings settings() {
    return fits.get(0).settings();
  }
}
