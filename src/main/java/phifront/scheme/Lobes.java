package phifront.scheme;

import java.util.stream.DoubleStream;
import phifront.base.Internal;

/** The frequencies at which a search watches a response in a stop band. */
@Internal
public final class Lobes {
  private Lobes() {}

  /** A grid that shows every lobe, and the top of each. */
  public static double[] frequencies(Response response, StopBand band) {
    double[] grid = response.grid(band);
    return DoubleStream.concat(DoubleStream.of(grid), DoubleStream.of(response.peaks(grid, 0)))
        .distinct()
        .toArray();
  }
}
