package org.lifetime.operation;

import org.lifetime.run.InputException;

/** The seed of an operation's random numbers, and its number of threads: 0 is all cores. */
public record RunSettings(long seed, int threads) {
  public static final int MOST_THREADS = 1024;
  public static final RunSettings DEFAULT = new RunSettings(1, 0);

  public RunSettings {
    if (threads < 0 || threads > MOST_THREADS) {
      throw new InputException(
          "The number of threads is "
              + threads
              + ". Give 1 to "
              + MOST_THREADS
              + ", or 0 for all cores.");
    }
  }
}
