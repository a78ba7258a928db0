package phifront.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import phifront.format.FrontCsv;
import phifront.format.ResultJson;
import phifront.study.Choice;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.FrontStudy;
import phifront.weight.Family;

/**
 * A tiny study whose result is thrown away. A third of a short run goes to loading and linking
 * classes, and this does that on a second core while the flags are still being read.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Whatever fails here fails in the real run too, which reports it. */
  static void start() {
    // In a pool without workers, two threads that share a queue can wait for each other for ever.
    boolean workers =
        Integer.getInteger("java.util.concurrent.ForkJoinPool.common.parallelism", 1) > 0;
    if (workers && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(Rehearsal::run, "rehearsal");
      thread.setUncaughtExceptionHandler((failed, failure) -> {});
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void run() {
    FrontResult result =
        FrontStudy.run(
            FrontSettings.builder()
                .families(List.of(Family.named("parabola")))
                .population(4)
                .evaluations(8)
                .points(4)
                .schemeBandwidths(List.of(6.5))
                .choices(List.of(new Choice.MostEfficient()))
                .build());
    ResultJson.front(result).pretty();
    try {
      FrontCsv.write(result, result.front(), Writer.nullWriter());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
