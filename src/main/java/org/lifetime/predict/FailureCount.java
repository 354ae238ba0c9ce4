package org.lifetime.predict;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The distribution of the number of failures to come. Given the parameters, the count is taken as
 * the binomial with its mean and variance, which is exact for units of one age. That is averaged
 * over the doubt about the mean: a normal on the scale ln(−ln(1 − share failing)), with its own
 * width on each side. So the bounds tend to the binomial's for a well-known model, and to the
 * confidence bounds on the mean for a large fleet.
 */
final class FailureCount {
  static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24);
  private static final double FARTHEST_Z = 7;

  /** A share of 0 or 1 has no place on the scale, so these stand for them. */
  private static final double LOWEST_LINK = -700;

  private static final double HIGHEST_LINK = 4;

  private final double units;
  private final double expected;
  private final double trials;
  private final double centre;
  private final double widthBelow;
  private final double widthAbove;

  /**
   * How far the mean may be off, on the scale of {@link #link}.
   *
   * @param shift from the estimate to the middle of the doubt
   * @param below the standard deviation on the low side
   */
  record Doubt(double shift, double below, double above) {
    static final Doubt NONE = new Doubt(0, 0, 0);

    /** From confidence bounds on the share failing that lie {@code z} standard deviations out. */
    static Doubt through(double lower, double estimate, double upper, double z) {
      // A bootstrap's bounds need not hold the estimate.
      double middle = link(Math.max(lower, Math.min(estimate, upper)));
      return new Doubt(
          middle - link(estimate), (middle - link(lower)) / z, (link(upper) - middle) / z);
    }
  }

  /**
   * @param expected the sum of the units' chances of failing
   * @param squares the sum of their squares
   */
  FailureCount(double units, double expected, double squares, Doubt doubt) {
    this.units = units;
    this.expected = expected;
    trials = squares > 0 ? Math.min(units, expected * (expected / squares)) : units;
    centre = link(expected / units) + doubt.shift();
    widthBelow = doubt.below();
    widthAbove = doubt.above();
  }

  /** The smallest count whose {@link #cdf} reaches p. */
  double quantile(double p) {
    double z = NORMAL.inverseCumulativeProbability(p);
    double fromChance = z * Math.sqrt(Math.max(0, expected * (1 - expected / trials)));
    double guess = expected + Math.copySign(Math.hypot(fromChance, meanAt(z) - expected), z);
    double high = Double.isNaN(guess) ? 0 : Math.max(0, Math.floor(guess));
    double low = high - 1;
    for (double step = 1; low >= 0 && cdf(low) >= p; step *= 2) {
      high = low;
      low = Math.max(-1, low - step);
    }
    for (double step = 1; cdf(high) < p; step *= 2) {
      low = high;
      high += step;
    }
    for (double middle = Math.floor((low + high) / 2);
        low < middle && middle < high;
        middle = Math.floor((low + high) / 2)) {
      if (cdf(middle) >= p) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.min(high, units);
  }

  /** The chance of no more than {@code count} failures. */
  double cdf(double count) {
    if (count >= units) {
      return 1;
    }
    // Only means near the count leave the outcome open. A rule over all of them would step past it.
    double reach = 7 * Math.sqrt(Math.min(count, units - count) + 1) + 15;
    double from = zOf(count - reach);
    double to = zOf(count + reach);
    return NORMAL.cumulativeProbability(from)
        + integrate(count, from, Math.min(to, 0))
        + integrate(count, Math.max(from, 0), to);
  }

  private double integrate(double count, double from, double to) {
    if (from >= to) {
      return 0;
    }
    if ((from < 0 ? widthBelow : widthAbove) == 0) {
      return NORMAL.probability(from, to) * cdfGiven(count, meanAt(0));
    }
    double half = (to - from) / 2;
    return half
        * RULE.integrate(
            t -> {
              double z = from + half * (t + 1);
              return NORMAL.density(z) * cdfGiven(count, meanAt(z));
            });
  }

  private double cdfGiven(double count, double mean) {
    // As the mean rises towards the whole fleet, the units' chances even out.
    double rise = mean > expected ? (mean - expected) / (units - expected) : 0;
    double size = trials + (units - trials) * rise;
    return count >= size
        ? 1
        : RegularizedBeta.complement(Math.min(1, mean / size), count + 1, size - count);
  }

  private double meanAt(double z) {
    return units * -Math.expm1(-Math.exp(centre + z * (z < 0 ? widthBelow : widthAbove)));
  }

  private double zOf(double mean) {
    if (mean <= 0 || mean >= units) {
      return mean <= 0 ? -FARTHEST_Z : FARTHEST_Z;
    }
    double distance = link(mean / units) - centre;
    double z = distance == 0 ? 0 : distance / (distance < 0 ? widthBelow : widthAbove);
    return Math.max(-FARTHEST_Z, Math.min(FARTHEST_Z, z));
  }

  private static double link(double share) {
    double link = Math.log(-Math.log1p(-Math.min(1, share)));
    return Math.max(LOWEST_LINK, Math.min(HIGHEST_LINK, link));
  }
}
