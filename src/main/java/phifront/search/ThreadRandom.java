package phifront.search;

import java.util.Random;
import org.moeaframework.core.PRNG;

/**
 * Gives each thread its own stream of MOEA's random numbers. MOEA 5.0 keeps one generator for the
 * whole process, through which families searched side by side would change each other's results.
 */
final class ThreadRandom extends Random {
  private static final long serialVersionUID = 1L;
  private static final ThreadLocal<Random> CURRENT = ThreadLocal.withInitial(Random::new);
  private static final ThreadRandom INSTANCE = new ThreadRandom();

  private ThreadRandom() {}

  /** Has MOEA draw from this generator on this thread. */
  static void use(Random random) {
    CURRENT.set(random);
    PRNG.setRandom(INSTANCE);
  }

  @Override
  protected int next(int bits) {
    return CURRENT.get().nextInt() >>> (Integer.SIZE - bits);
  }

  /** Other users of MOEA in the same process still get the sequence that they seed. */
  @Override
  public synchronized void setSeed(long seed) {
    CURRENT.set(new Random(seed));
  }
}
