package phifront.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Family;
import phifront.weight.Weights;

/** The in-process timings of src/bench/speed.py, each on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"})
public class Benchmarks {
  /** Weights drawn evenly from the default box. */
  @State(Scope.Thread)
  public static class Box {
    final Family power = Family.named("power");
    final Objective objective = Objective.of(3);
    final Random random = new Random(1);
  }

  /** A million samples and a scheme. */
  @State(Scope.Thread)
  public static class Signal {
    @Param({"9.5", "41.5"})
    public double bandwidth;

    Samples samples;
    Refiner refiner;

    @Setup(Level.Trial)
    public void prepare() {
      samples = Samples.open(new Random(1).doubles(1_000_000).toArray());
      refiner = new Refiner(new Scheme(Weights.parse("epan"), 3, bandwidth));
    }
  }

  @Benchmark
  public Score evaluate(Box box) {
    return box.objective.score(
        box.power.weight(box.random.nextDouble(1, 20), box.random.nextDouble(0.5, 20)));
  }

  @Benchmark
  public double[][] refine(Signal signal) {
    return signal.refiner.refine(signal.samples, 3);
  }
}
