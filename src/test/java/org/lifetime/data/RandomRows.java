package org.lifetime.data;

import java.util.Random;

/** Rows on small whole numbers, so that every kind of tie occurs. */
final class RandomRows {
  static final int LARGEST = 30;

  private RandomRows() {}

  /** The lower end, the upper end and the entry. */
  static double[] next(Random random, boolean intervals, boolean lateEntry) {
    int lower = 1 + random.nextInt(20);
    int entry = lateEntry && random.nextBoolean() ? random.nextInt(lower) : 0;
    return switch (random.nextInt(intervals ? 6 : 2)) {
      case 0 -> new double[] {lower, lower, entry};
      case 1 -> new double[] {lower, Double.POSITIVE_INFINITY, entry};
      case 2 -> new double[] {Double.NEGATIVE_INFINITY, lower, entry};
      default -> new double[] {lower, lower + 1 + random.nextInt(8), entry};
    };
  }

  static Lifetimes sample(Random random, boolean intervals, boolean lateEntry) {
    Lifetimes.Builder builder = Lifetimes.builder();
    for (int row = random.nextInt(60); row >= 0; row--) {
      double[] ends = next(random, intervals, lateEntry);
      builder.add(ends[0], ends[1], ends[2], 1 + random.nextInt(3));
    }
    return builder.build();
  }
}
