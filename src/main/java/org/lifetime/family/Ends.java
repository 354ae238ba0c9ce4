package org.lifetime.family;

/** A model's cumulative hazard at the two ends of its support: 0 and ∞ unless it has mass there. */
record Ends(double startHazard, double endHazard) {
  private static final Ends PROPER = new Ends(0, Double.POSITIVE_INFINITY);

  /** Distances that lead to an end at 0, and whose inverses lead to one at infinity. */
  private static final double[] STEPS = {
    1e-300, 1e-250, 1e-150, 1e-100, 1e-60, 1e-30, 1e-15, 1e-8, 1e-4, 1e-2
  };

  /** Less than this is what rounding leaves of a formula whose terms cancel at the end. */
  private static final double LOG_LEAST_MASS = Math.log(1e-14);

  static Ends of(Model model) {
    if (!model.family().definition().mayHoldMassAtEnds) {
      return PROPER;
    }
    double least = model.family().isTyped() ? LOG_LEAST_MASS : Double.NEGATIVE_INFINITY;
    double logStart = limit(model, Curve.LOG_CDF, model.lower());
    double logEnd = limit(model, Curve.LOG_SURVIVAL, model.upper());
    return new Ends(
        logStart > least && logStart < 0 ? Scales.mirror(-logStart) : 0,
        logEnd > least && logEnd < 0 ? -logEnd : Double.POSITIVE_INFINITY);
  }

  /**
   * A curve's limit at an end. Where the formula has no value there (0 × ∞), it is read from the
   * two nearest times that have one: their value if they agree, and infinite if it is still moving.
   */
  static double limit(Model model, Curve curve, double end) {
    FamilyCurves curves = model.family().curves();
    double nearest = curves.at(curve, model.values(), end);
    if (!Double.isNaN(nearest)) {
      return nearest;
    }
    double inwards = end == model.lower() ? 1 : -1;
    double last = end;
    for (double step : STEPS) {
      double x =
          Double.isInfinite(end)
              ? -inwards / step
              : end + inwards * step * (end == 0 ? 1 : Math.abs(end));
      double value = x == last ? Double.NaN : curves.at(curve, model.values(), x);
      last = x;
      if (Double.isNaN(nearest)) {
        nearest = value;
      } else if (!Double.isNaN(value)) {
        return Double.isInfinite(nearest) || Math.abs(nearest - value) < 1e-6
            ? nearest
            : Math.copySign(Double.POSITIVE_INFINITY, nearest - value);
      }
    }
    return nearest;
  }
}
