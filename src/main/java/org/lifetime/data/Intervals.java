package org.lifetime.data;

import org.jspecify.annotations.Nullable;

/** Failures known only to lie in (lower, upper], ordered by the lower end and then the upper. */
public final class Intervals {
  static final Intervals NONE = new Intervals(new double[0], new double[0], null);

  private final double[] lower;
  private final double[] upper;
  private final double @Nullable [] counts;
  private final double total;

  Intervals(double[] lower, double[] upper, double @Nullable [] counts) {
    this.lower = lower;
    this.upper = upper;
    this.counts = counts;
    this.total = Times.total(counts, lower.length);
  }

  public int size() {
    return lower.length;
  }

  /** For a left-censored row this is its entry, or minus infinity where it has none. */
  public double[] lower() {
    return lower;
  }

  /** Always finite. */
  public double[] upper() {
    return upper;
  }

  /** The units in each interval, or null where every count is 1. */
  public double @Nullable [] counts() {
    return counts;
  }

  public double count(int index) {
    return counts == null ? 1 : counts[index];
  }

  /** The number of units. */
  public double total() {
    return total;
  }
}
