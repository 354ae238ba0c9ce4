package org.lifetime.data;

import java.util.Arrays;

/**
 * A nonparametric estimate of F, as ascending steps. Where every unit entered late, it is
 * conditional on surviving to the earliest entry.
 */
public final class StepCurve {
  private final double[] starts;
  private final double[] times;
  private final double[] cdf;
  private final double exhaustedAt;

  private StepCurve(double[] starts, double[] times, double[] cdf, double exhaustedAt) {
    this.starts = starts;
    this.times = times;
    this.cdf = cdf;
    this.exhaustedAt = exhaustedAt;
  }

  public int size() {
    return times.length;
  }

  /**
   * Step i happens somewhere between {@code starts()[i]} and {@code times()[i]}. They are equal for
   * a failure known exactly, and the first start may be minus infinity.
   */
  public double[] starts() {
    return starts;
  }

  /** Where each step is complete. */
  public double[] times() {
    return times;
  }

  /** The top of each step. */
  public double[] cdf() {
    return cdf;
  }

  /** The foot of a step. */
  public double cdfBefore(int step) {
    return step == 0 ? 0 : cdf[step - 1];
  }

  /** The top of the last step that is complete by this time. */
  public double cdfAt(double time) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return cdfBefore(low);
  }

  /**
   * With late entry, every unit being watched may fail before the others enter. The curve then
   * reaches 1 and ignores the later units. This is the time at which it did, or NaN.
   */
  public double exhaustedAt() {
    return exhaustedAt;
  }

  /** Builds a curve from the chance of failing at each step, given survival up to it. */
  static final class Builder {
    private final double[] starts;
    private final double[] times;
    private final double[] cdf;
    private int size;
    private double failed;
    private double survival = 1;

    Builder(int capacity, boolean exact) {
      times = new double[capacity];
      starts = exact ? times : new double[capacity];
      cdf = new double[capacity];
    }

    void step(double start, double time, double chance) {
      if (chance > 0 && survival > 0) {
        failed += survival * chance;
        survival *= 1 - chance;
        starts[size] = start;
        times[size] = time;
        // Each form is the accurate one in its own tail.
        cdf[size++] = survival > 0.5 ? failed : 1 - survival;
      }
    }

    StepCurve build(Times entries) {
      boolean exhausted =
          survival == 0
              && entries.size() > 0
              && entries.times()[entries.size() - 1] >= times[size - 1];
      double[] ends = trimmed(times);
      return new StepCurve(
          starts == times ? ends : trimmed(starts),
          ends,
          trimmed(cdf),
          exhausted ? times[size - 1] : Double.NaN);
    }

    private double[] trimmed(double[] column) {
      return size == column.length ? column : Arrays.copyOf(column, size);
    }
  }
}
