package org.lifetime.goodness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lifetime.data.Lifetimes;
import org.lifetime.data.Times;

/** Notices times that were rounded without saying so, which a test would hold against any model. */
public final class Ties {
  private static final double LEAST_REPEATED_SHARE = 0.2;

  /** Ties of m add about m/(2√n) to √n × KS, whose 5% point is about 0.9. */
  private static final double LEAST_TIE_PER_ROOT_N = 0.15;

  private static final MathContext DIGITS = new MathContext(12);
  private static final int ENOUGH_TIED_TIMES = 6;
  private static final int MOST_LOOKED_AT = 1000;

  private Ties() {}

  /** Where ties are heavy enough to sway a test, the step that the times seem rounded to. */
  public static OptionalDouble suggestedResolution(Lifetimes data) {
    Times failures = data.failures();
    double[] times = failures.times();
    double pairs = 0;
    double earlier = 0;
    for (int i = 0; i < times.length; i++) {
      double count = failures.count(i);
      earlier = i > 0 && times[i] == times[i - 1] ? earlier : 0;
      pairs += count * (earlier + (count - 1) / 2);
      earlier += count;
    }
    double meanTiedWith = 2 * pairs / failures.total();
    boolean heavy =
        failures.distinct() > 1
            && failures.distinct() <= (1 - LEAST_REPEATED_SHARE) * failures.total()
            && meanTiedWith >= LEAST_TIE_PER_ROOT_N * Math.sqrt(failures.total());
    return heavy ? OptionalDouble.of(commonStep(telling(failures))) : OptionalDouble.empty();
  }

  /** The tied times if there are enough, since a few others may have been noted more finely. */
  private static double[] telling(Times failures) {
    double[] times = failures.times();
    double[] tied =
        IntStream.range(0, times.length)
            .filter(i -> failures.count(i) > 1 || (i > 0 && times[i] == times[i - 1]))
            .mapToDouble(i -> times[i])
            .distinct()
            .limit(MOST_LOOKED_AT)
            .toArray();
    return tied.length >= ENOUGH_TIED_TIMES ? tied : times;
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
