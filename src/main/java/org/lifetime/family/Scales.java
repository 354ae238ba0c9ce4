package org.lifetime.family;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.lifetime.formula.Elementary;

/** The small functions that the families' closed forms share. h is a cumulative hazard. */
final class Scales {
  private static final double LOG_TWO = 0.6931471805599453;

  private Scales() {}

  static double[] values(double... values) {
    return values;
  }

  static double hazard(double p) {
    return -Elementary.log1p(-p);
  }

  static double logHazard(double p) {
    return Elementary.log(hazard(p));
  }

  static double logit(double p) {
    return Elementary.log(p / (1 - p));
  }

  static double probit(double p) {
    return -Math.sqrt(2) * InverseErfc.value(2 * p);
  }

  /** The largest extreme value's standard quantile. */
  static double gumbel(double p) {
    return -Elementary.log(-Elementary.log(p));
  }

  /** −ln(1 − e^−h): turns −ln S into −ln F, and back. */
  static double mirror(double h) {
    return -Elementary.log1mexp(-h);
  }

  static double root(double x, double degree) {
    return Elementary.exp(Elementary.log(x) / degree);
  }

  static double logitAt(double h) {
    return h - mirror(h);
  }

  static double probitAt(double h) {
    return h < LOG_TWO ? probit(-Elementary.expm1(-h)) : -probit(Elementary.exp(-h));
  }

  static double logistic(double logit) {
    double odds = Elementary.exp(-Math.abs(logit));
    return (logit < 0 ? odds : 1) / (1 + odds);
  }

  /** scale^k × Γ(a₁)Γ(a₂)..., the form of many moments; infinite where an a is not positive. */
  static double gammaMoment(double scale, int k, double logDivisor, double... arguments) {
    double log = k * Elementary.log(scale) - logDivisor;
    for (double argument : arguments) {
      log += argument > 0 ? LogGamma.value(argument) : Double.POSITIVE_INFINITY;
    }
    return Elementary.exp(log);
  }

  /** a (a+1) ... (a+k−1), each factor times the scale: the k-th moment of a gamma variable. */
  static double rising(double a, int k, double scale) {
    double product = 1;
    for (int j = 0; j < k; j++) {
      product *= (a + j) * scale;
    }
    return product;
  }

  static ContinuousSampler gamma(UniformRandomProvider random, double shape) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1);
  }

  /** A gamma variable of the first shape with the given probability, otherwise of the second. */
  static ContinuousSampler gammaMixture(
      UniformRandomProvider random, double probability, double first, double second) {
    ContinuousSampler one = gamma(random, first);
    ContinuousSampler other = gamma(random, second);
    return () -> random.nextDouble() < probability ? one.sample() : other.sample();
  }
}
