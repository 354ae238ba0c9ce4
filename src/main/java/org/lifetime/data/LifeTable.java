package org.lifetime.data;

/**
 * The actuarial estimate, for rounded times. Without censoring or entry inside a rounding cell it
 * is Turnbull's. With it, Turnbull's would let a unit censored at the rounded time t fail within
 * t's own cell, and a test stopped at t would seem to end with every unit failed. Here such a unit
 * is at risk for the part of the cell that it was watched.
 */
final class LifeTable {
  private LifeTable() {}

  /** Whether every interval is a rounded time, and no two cells overlap. */
  static boolean suits(Lifetimes data) {
    if (data.resolution() == 0 || data.rows().intervals().size() > 0) {
      return false;
    }
    RowBlock failures = data.rows().failures();
    for (int row = 1; row < failures.size(); row++) {
      double time = failures.time(row);
      double previous = failures.time(row - 1) + data.resolution() / 2;
      if (time != failures.time(row - 1)
          && Rounding.lowerEdge(time, data.resolution(), previous) < previous) {
        return false;
      }
    }
    return true;
  }

  static StepCurve estimate(Lifetimes data, double extraAtRisk) {
    RowBlock failures = data.rows().failures();
    StepCurve.Builder curve = new StepCurve.Builder(failures.size(), false);
    Exposure censored = new Exposure(data.rightCensored());
    Exposure entered = new Exposure(data.entries());
    double unfailed = data.n() - data.entries().total();
    double upper = Double.NaN;
    int row = 0;
    while (row < failures.size()) {
      double time = failures.time(row);
      double lower = Rounding.lowerEdge(time, data.resolution(), upper);
      upper = time + data.resolution() / 2;
      double failed = 0;
      for (; row < failures.size() && failures.time(row) == time; row++) {
        failed += failures.count(row);
      }
      double from = Double.isFinite(lower) ? lower : 0;
      double atRisk = unfailed + entered.within(from, upper) - censored.within(from, upper);
      curve.step(lower, upper, failed / (Math.max(failed, atRisk) + extraAtRisk));
      unfailed -= failed;
    }
    return curve.build(data.entries());
  }

  /** Counts units by the share of a cell that lies after their time, for ascending cells. */
  private static final class Exposure {
    private final Times times;
    private int next;
    private double passed;

    Exposure(Times times) {
      this.times = times;
    }

    double within(double from, double to) {
      double share = passed;
      for (; next < times.size() && times.times()[next] < to; next++) {
        share += times.count(next) * Math.min(1, (to - times.times()[next]) / (to - from));
        passed += times.count(next);
      }
      return share;
    }
  }
}
