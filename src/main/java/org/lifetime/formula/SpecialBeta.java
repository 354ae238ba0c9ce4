package org.lifetime.formula;

import org.apache.commons.numbers.gamma.LogBeta;

/** The regularised incomplete beta function of two shapes, at the x whose logit is t. */
final class SpecialBeta implements SpecialShape {
  private static final double TOLERANCE = 1e-15;

  /** The fraction needs about √(smaller shape) terms at the mode; past this the result is NaN. */
  private static final int MOST_TERMS = 20_000;

  /** The error grows as 1e-16 times the sum of the shapes; past this there is no answer. */
  private static final double LARGEST_TOTAL = 1e11;

  private final SpecialJet a;
  private final SpecialJet b;
  private final SpecialJet logBeta;

  SpecialBeta(double first, double second) {
    a = SpecialJet.first(first);
    b = SpecialJet.second(second);
    SpecialJet sum =
        SpecialSeries.logGamma(a)
            .plus(SpecialSeries.logGamma(b))
            .minus(SpecialSeries.logGamma(a.plus(b)));
    logBeta = sum.through(LogBeta.value(first, second), 1, 0);
  }

  @Override
  public void evaluate(double t, SpecialTails out) {
    if (!Double.isFinite(logBeta.value())
        || a.value() + b.value() > LARGEST_TOTAL
        || Double.isNaN(t)) {
      out.setUndefined();
      return;
    }
    boolean lower = t < Elementary.log((a.value() + 1) / (b.value() + 1));
    int tail = lower ? SpecialTails.LOWER : SpecialTails.UPPER;
    SpecialJet near = lower ? a : b;
    if (Double.isInfinite(t)) {
      out.set(tail, SpecialJet.constant(Double.NEGATIVE_INFINITY), Elementary.log(near.value()));
      return;
    }
    double softPart = Elementary.log1p(Elementary.exp(-Math.abs(t)));
    double logX = Math.min(t, 0) - softPart;
    double logRest = Math.min(-t, 0) - softPart;
    SpecialJet logSlope =
        fraction(near, lower ? b : a, Elementary.exp(lower ? logX : logRest)).times(near).log();
    SpecialJet logDensity = a.times(logX).plus(b.times(logRest)).minus(logBeta);
    out.set(tail, logDensity.minus(logSlope), logSlope.value());
  }

  /** 1 + d₁/(1 + d₂/(1 + ...)) of DLMF 8.17.22, by Steed's method. */
  private static SpecialJet fraction(SpecialJet p, SpecialJet q, double x) {
    SpecialJet total = p.plus(q);
    SpecialJet step = total.times(p.plus(1).inverse()).times(-x);
    SpecialJet sum = step.plus(1);
    SpecialJet d = SpecialJet.constant(1);
    for (int n = 2; n < MOST_TERMS; n++) {
      int m = n / 2;
      SpecialJet numerator =
          n % 2 == 0 ? q.plus(-m).times(m * x) : p.plus(m).times(total.plus(m)).times(-x);
      SpecialJet g = numerator.times(p.plus(n - 1).times(p.plus(n)).inverse()).times(d);
      d = g.plus(1).inverse();
      double before = step.size();
      step = step.times(g).times(d).times(-1);
      sum = sum.plus(step);
      if (!(before + step.size() > TOLERANCE * Math.abs(sum.value()))) {
        return sum;
      }
    }
    return SpecialJet.constant(Double.NaN);
  }
}
