package org.lifetime.goodness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.lifetime.data.Lifetimes;
import org.lifetime.data.Times;

/** Notices times that were rounded without saying so, which a test would hold against any model. */
public final class Ties {
  private static final double LEAST_REPEATED_SHARE = 0.2;

  /** A tie of m adds up to m/(2√n) to √n × KS, whose 5% point is about 0.9. */
  private static final double LEAST_TIE_PER_ROOT_N = 0.2;

  private static final MathContext DIGITS = new MathContext(12);
  private static final int MOST_LOOKED_AT = 1000;

  private Ties() {}

  /** Where ties are heavy enough to sway a test, the step that the times seem rounded to. */
  public static OptionalDouble suggestedResolution(Lifetimes data) {
    Times failures = data.failures();
    double[] times = failures.times();
    double largest = 0;
    double tie = 0;
    for (int i = 0; i < times.length; i++) {
      tie = failures.count(i) + (i > 0 && times[i] == times[i - 1] ? tie : 0);
      largest = Math.max(largest, tie);
    }
    boolean heavy =
        failures.distinct() > 1
            && failures.distinct() <= (1 - LEAST_REPEATED_SHARE) * failures.total()
            && largest - 1 >= LEAST_TIE_PER_ROOT_N * Math.sqrt(failures.total());
    return heavy ? OptionalDouble.of(commonStep(times)) : OptionalDouble.empty();
  }

  /** The greatest common divisor of the times' differences, as decimals. */
  private static double commonStep(double[] times) {
    BigDecimal first = BigDecimal.valueOf(times[0]).round(DIGITS);
    BigDecimal step = BigDecimal.ZERO;
    double smallestGap = Double.POSITIVE_INFINITY;
    for (int i = 1, seen = 0; i < times.length && seen < MOST_LOOKED_AT; i++) {
      if (times[i] != times[i - 1]) {
        seen++;
        smallestGap = Math.min(smallestGap, times[i] - times[i - 1]);
        step = gcd(step, BigDecimal.valueOf(times[i]).round(DIGITS).subtract(first));
      }
    }
    // A step such as 1/12 has no short decimal, but shows as the gap between neighbours.
    return step.doubleValue() > smallestGap / 1000
        ? step.doubleValue()
        : BigDecimal.valueOf(smallestGap).round(DIGITS).doubleValue();
  }

  private static BigDecimal gcd(BigDecimal first, BigDecimal second) {
    int scale = Math.max(first.scale(), second.scale());
    BigInteger common =
        first.setScale(scale).unscaledValue().gcd(second.setScale(scale).unscaledValue());
    return new BigDecimal(common, scale);
  }
}
