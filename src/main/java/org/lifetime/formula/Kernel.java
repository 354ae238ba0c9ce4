package org.lifetime.formula;

/**
 * The loop for one kind of {@link Step}, in the quick tier. Each is an object of its own, so that
 * the JIT compiles it alone: vector code inlined into a large caller falls back on boxed vectors.
 */
@FunctionalInterface
interface Kernel {
  /** A total is kept in this many interleaved parts, whatever the width of a vector. */
  int PARTS = 8;

  /** Dividing this overflows just where the divisor is below {@link Tier#TINY}. */
  double RECIPROCAL_GUARD = 0x1p524;

  /** Works on the first n rows of the buffers v, and may overwrite the result's later rows. */
  void run(Step step, double[][] v, double[] registers, int n);
}
