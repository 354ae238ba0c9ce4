package org.lifetime.family;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Moments of any model, as integrals of its tails: k ∫ t^(k−1) S(c + t) dt above a time c, and the
 * same with F below it. They are taken in ln t, in panels that end at quantiles, so that no scale
 * or narrow peak is missed. What lies past the largest double follows from the tail's last slope.
 */
final class Moments {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);

  /** How far the tail's log-probability has fallen at the ends of the panels. */
  private static final double[] DROPS = {1e-13, 1e-8, 1e-4, 0.01, 0.15, 0.7, 2, 5, 12, 36};

  private static final int MEDIAN = 5;
  private static final double LOG_LARGEST = Math.log(1e300);
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_PANELS = 2000;

  private final Model model;
  private final double centre;
  private final int side;
  private final int order;
  private final Curve tail;
  private final double logTailAtCentre;
  private final double[] times = new double[RULE.getNumberOfPoints()];
  private final double[] logTails = new double[times.length];

  /** ln of the median distance. The integrand is divided by its k-th power, and so is near 1. */
  private double logUnit;

  private int panels;

  private Moments(Model model, double centre, int side, int order) {
    this.model = model;
    this.centre = centre;
    this.side = side;
    this.order = order;
    tail = side > 0 ? Curve.LOG_SURVIVAL : Curve.LOG_CDF;
    logTailAtCentre = model.value(tail, centre);
  }

  static double raw(Model model, int k) {
    if (k == 1 && model.lower() != 0) {
      double median = model.quantile(0.5);
      return Double.isFinite(median) ? median + about(model, median, 1) : median;
    }
    return about(model, 0, k);
  }

  static double variance(Model model) {
    double median = model.quantile(0.5);
    double second = Double.isFinite(median) ? about(model, median, 2) : Double.POSITIVE_INFINITY;
    return Double.isInfinite(second) ? second : second - Math.pow(about(model, median, 1), 2);
  }

  private static double about(Model model, double centre, int k) {
    double above = model.survival(centre);
    double below = centre > model.lower() ? model.cdf(centre) : 0;
    return (above > 0 ? above * beyond(model, centre, 1, k) : 0)
        + (below > 0 ? (k % 2 == 0 ? below : -below) * beyond(model, centre, -1, k) : 0);
  }

  /** The mean of |X − centre|^k, given that X lies on this side (+1 or −1) of the centre. */
  static double beyond(Model model, double centre, int side, int k) {
    if (side > 0 && model.massAtEnd() > 0 && !Double.isNaN(centre)) {
      return Double.POSITIVE_INFINITY;
    }
    return new Moments(model, centre, side, k).integrate();
  }

  private double integrate() {
    if (!(logTailAtCentre > Double.NEGATIVE_INFINITY)) {
      return Double.NaN;
    }
    double end =
        Math.min(
            LOG_LARGEST, Math.log(side * ((side > 0 ? model.upper() : model.lower()) - centre)));
    double[] cuts = cuts(end);
    logUnit = cuts[MEDIAN];
    if (logUnit < Math.log(1e-8 * Math.abs(centre))
        && model.hazard(centre) > 0
        && side > 0
        && logTailAtCentre < -40) {
      // So far out, centre + t no longer resolves t, and the hazard is constant over what life is
      // left.
      return Scales.rising(1, order, 1 / model.hazard(centre));
    }
    double from = Math.max(cuts[0], logUnit - 36.0 / order);
    double sum = Math.exp(order * (from - logUnit));
    for (double cut : cuts) {
      if (cut > from) {
        sum += refine(from, cut, panel(from, cut), sum);
        from = cut;
      }
    }
    double width = Math.min(1, Math.max(1e-15, cuts[cuts.length - 1] - cuts[cuts.length - 2]));
    for (; from < end && !isSpent(from, width, sum); width *= 2) {
      double to = Math.min(end, from + width);
      if (Double.isNaN(logIntegrand(to))) {
        // The formula overflows there.
        return finish(sum + remainder(from));
      }
      sum += refine(from, to, panel(from, to), sum);
      from = to;
    }
    return finish(from == LOG_LARGEST ? sum + remainder(from) : sum);
  }

  private double finish(double sum) {
    return Math.exp(order * logUnit + Math.log(sum));
  }

  /** ln t at each drop, ascending and finite. */
  private double[] cuts(double end) {
    double[] cuts = new double[DROPS.length];
    Arrays.setAll(
        cuts,
        i -> side > 0 ? DROPS[i] - logTailAtCentre : Scales.mirror(DROPS[i] - logTailAtCentre));
    model.invertHazards(cuts);
    double least = Math.log(Math.ulp(centre));
    Arrays.setAll(
        cuts,
        i -> Math.min(end, Math.max(least, Math.log(Math.max(0, side * (cuts[i] - centre))))));
    return cuts;
  }

  /** Whether the rest is nothing. A faint but heavier tail further out would show at the probes. */
  private boolean isSpent(double y, double width, double sum) {
    double negligible = Math.log(sum) - 40;
    return !(logIntegrand(y) > negligible
        || logIntegrand(Math.min(LOG_LARGEST, y + 8 * width)) > negligible
        || logIntegrand((y + LOG_LARGEST) / 2) > negligible);
  }

  /** The integral from y on, were the tail a power of t from there: infinite unless it falls. */
  private double remainder(double y) {
    double span = Math.min(10, (y - logUnit) / 2);
    double last = logIntegrand(y);
    double fall = (logIntegrand(y - span) - last) / span;
    if (last == Double.NEGATIVE_INFINITY) {
      return 0;
    }
    return fall > 1e-9 ? Math.exp(last) / fall : Double.POSITIVE_INFINITY;
  }

  private double refine(double from, double to, double whole, double soFar) {
    double middle = (from + to) / 2;
    double left = panel(from, middle);
    double right = panel(middle, to);
    double size = soFar + left + right;
    if (!(Math.abs(left + right - whole) > TOLERANCE * size) || panels > MOST_PANELS) {
      return left + right;
    }
    return refine(from, middle, left, size) + refine(middle, to, right, size);
  }

  private double panel(double from, double to) {
    panels++;
    double half = (to - from) / 2;
    for (int i = 0; i < times.length; i++) {
      times[i] = centre + side * Math.exp(from + half * (1 + RULE.getPoint(i)));
    }
    model.values(tail, times, logTails, times.length);
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      double y = from + half * (1 + RULE.getPoint(i));
      sum += RULE.getWeight(i) * Math.exp(order * (y - logUnit) + logTails[i] - logTailAtCentre);
    }
    return order * half * sum;
  }

  private double logIntegrand(double y) {
    double logTail = model.value(tail, centre + side * Math.exp(y));
    return Math.log(order) + order * (y - logUnit) + logTail - logTailAtCentre;
  }
}
