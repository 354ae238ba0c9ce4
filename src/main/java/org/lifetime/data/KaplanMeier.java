package org.lifetime.data;

import java.util.Arrays;

/**
 * The product-limit estimate. At one time, failures come first, then censoring, then entry; but a
 * unit that fails at its own entry is at risk for that instant.
 */
public final class KaplanMeier {
  private KaplanMeier() {}

  /** Receives each distinct failure time, in order. */
  public interface Visitor {
    void visit(double time, double failures, double atRisk);
  }

  static StepCurve estimate(Lifetimes data) {
    return estimate(data, 0);
  }

  /** With extra units at risk throughout, the curve cannot reach 1. */
  static StepCurve estimate(Lifetimes data, double extraAtRisk) {
    StepCurve.Builder curve = new StepCurve.Builder(data.failures().distinct(), true);
    sweep(data, (time, failed, atRisk) -> curve.step(time, time, failed / (atRisk + extraAtRisk)));
    return curve.build(data.entries());
  }

  /**
   * Greenwood's variance of each step of {@link Lifetimes#curve()}: NaN where the curve has reached
   * 1, and throughout for data with intervals, to which it does not apply.
   */
  public static double[] variance(Lifetimes data) {
    double[] cdf = data.curve().cdf();
    double[] variance = new double[cdf.length];
    if (data.hasIntervals()) {
      Arrays.fill(variance, Double.NaN);
      return variance;
    }
    sweep(
        data,
        new Visitor() {
          private int step;
          private double sum;

          @Override
          public void visit(double time, double failures, double atRisk) {
            if (step < cdf.length) {
              sum += failures / (atRisk * (atRisk - failures));
              variance[step] = (1 - cdf[step]) * (1 - cdf[step]) * sum;
              step++;
            }
          }
        });
    return variance;
  }

  /** Visits the failures known exactly, whether or not the curve has already reached 1. */
  public static void sweep(Lifetimes data, Visitor visitor) {
    Times.Tally censored = data.rightCensored().tally();
    Times.Tally entered = data.entries().tally();
    RowBlock failures = data.rows().failures();
    double unfailed = data.n() - data.entries().total();
    int row = 0;
    while (row < failures.size()) {
      double time = failures.time(row);
      double atRisk = unfailed + entered.before(time) - censored.before(time);
      double failed = 0;
      for (; row < failures.size() && failures.time(row) == time; row++) {
        failed += failures.count(row);
        atRisk += time > 0 && failures.entry(row) == time ? failures.count(row) : 0;
      }
      visitor.visit(time, failed, atRisk);
      unfailed -= failed;
    }
  }
}
