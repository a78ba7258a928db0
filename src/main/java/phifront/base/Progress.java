package phifront.base;

/** Hears how far a long job has come. It may be called from several threads. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (task, fraction) -> {};

  /** The named task has done this fraction of its work, from 0 to 1. */
  void report(String task, double fraction);
}
