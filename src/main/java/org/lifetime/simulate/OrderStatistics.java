package org.lifetime.simulate;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Picks values by rank in linear time. Sorting would be most of a study's serial work. */
final class OrderStatistics {
  private static final KthSelector SELECTOR = new KthSelector();
  private static final int CACHED_PIVOTS = 1023;

  private final double[] values;
  private final int[] pivots = new int[CACHED_PIVOTS];

  /** Of a copy of the first {@code count} values, which hold no NaN. */
  OrderStatistics(double[] values, int count) {
    this.values = Arrays.copyOf(values, count);
    Arrays.fill(pivots, -1);
  }

  /** The value with {@code index} others below it. */
  double at(int index) {
    return SELECTOR.select(values, pivots, index);
  }

  double median() {
    int count = values.length;
    return count == 0 ? Double.NaN : at((count - 1) / 2) / 2 + at(count / 2) / 2;
  }

  /** The slope of the values against their ranks, times the rank's standard deviation √n / 2. */
  double medianError() {
    int count = values.length;
    if (count < 2) {
      return Double.NaN;
    }
    int low = Math.max(0, (int) Math.floor((count - 1) / 2.0 - Math.sqrt(count)));
    int high = count - 1 - low;
    return (at(high) - at(low)) / (high - low) * Math.sqrt(count) / 2;
  }
}
