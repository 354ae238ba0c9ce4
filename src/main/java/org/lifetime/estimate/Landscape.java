package org.lifetime.estimate;

/** An objective on one sample, made infinite wherever the parameters are not allowed. */
record Landscape(Coordinates coordinates, Objective objective, Extent extent) {
  double value(double[] values) {
    double value = allows(values) ? objective.value(values) : Double.NaN;
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  /** Evaluates the jet, and tells whether all of it is finite outside the {@code fixed} bits. */
  boolean jet(double[] values, double[] jet, int fixed) {
    if (!allows(values)) {
      return false;
    }
    objective.jet(values, jet);
    double total = jet[0];
    for (int i = 0; i < coordinates.size(); i++) {
      if ((fixed >> i & 1) == 0) {
        total += jet[1 + i];
        for (int j = 0; j <= i; j++) {
          total += (fixed >> j & 1) == 0 ? jet[coordinates.hessianAt(i, j)] : 0;
        }
      }
    }
    return Double.isFinite(total);
  }

  private boolean allows(double[] values) {
    for (int c = 0; c < coordinates.size(); c++) {
      double value = values[coordinates.parameter(c)];
      Coordinates.Axis axis = coordinates.axis(c);
      if ((axis == Coordinates.Axis.LOWER_END && value > extent.first())
          || (axis == Coordinates.Axis.UPPER_END && value < extent.last())) {
        return false;
      }
    }
    return coordinates.family().admits(values);
  }

  boolean isNearSpike(double[] values) {
    return coordinates.size() > 1
        && NearSpike.isOne(coordinates.family().model(values), extent.data().failures());
  }

  /** The rounding error to expect in a value. */
  double noise(double value) {
    return 1e-13 * (Math.abs(value) + objective.size());
  }
}
