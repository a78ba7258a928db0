package phifront.search;

import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;

/**
 * Gives each run of MOEA Framework a generator of its own, and leaves the process's generator as it
 * was.
 *
 * <p>MOEA's default generator is one per thread. That does not serve here: while a run waits for
 * its evaluations, its thread may work for another run, or be the host program's own. So for as
 * long as any run is drawing, this class stands in for MOEA's generator, and passes the draws of
 * all other threads on to it.
 */
final class SeededRandom extends Random {
  private static final long serialVersionUID = 1L;
  private static final ThreadLocal<@Nullable Random> OWN = new ThreadLocal<>();
  private static int users;

  private final @Nullable Random original;

  private SeededRandom(Random original) {
    this.original = original;
  }

  /** Does the work while MOEA draws from this generator on this thread. */
  static void with(Random random, Runnable work) {
    Random before = OWN.get();
    enter();
    OWN.set(random);
    try {
      work.run();
    } finally {
      OWN.set(before);
      leave();
    }
  }

  private static synchronized void enter() {
    users++;
    if (!(PRNG.getRandom() instanceof SeededRandom)) {
      PRNG.setRandom(new SeededRandom(PRNG.getRandom()));
    }
  }

  private static synchronized void leave() {
    if (--users == 0 && PRNG.getRandom() instanceof SeededRandom standIn) {
      PRNG.setRandom(standIn.original);
    }
  }

  private Random target() {
    Random own = OWN.get();
    return own != null ? own : Objects.requireNonNull(original);
  }

  /** Random's constructor calls this before the original is set. */
  @Override
  public synchronized void setSeed(long seed) {
    if (original != null) {
      target().setSeed(seed);
    }
  }

  @Override
  public int nextInt() {
    return target().nextInt();
  }

  @Override
  public int nextInt(int bound) {
    return target().nextInt(bound);
  }

  @Override
  public boolean nextBoolean() {
    return target().nextBoolean();
  }

  @Override
  public float nextFloat() {
    return target().nextFloat();
  }

  @Override
  public double nextDouble() {
    return target().nextDouble();
  }

  @Override
  public synchronized double nextGaussian() {
    return target().nextGaussian();
  }
}
