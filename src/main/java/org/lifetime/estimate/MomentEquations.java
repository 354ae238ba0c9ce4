package org.lifetime.estimate;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.FastMath;
import org.lifetime.data.Times;
import org.lifetime.family.Family;
import org.lifetime.family.Model;

/** The equations of {@code mom} and {@code mme} on a complete sample, one per free parameter. */
final class MomentEquations implements Residuals.Source {
  private final boolean modified;
  private final double smallest;
  private final double n;
  private final double mean;
  private final double deviation;

  /** The standardised central moments, by order. */
  private final double[] shape;

  MomentEquations(Times times, int equations, boolean modified) {
    this.modified = modified;
    smallest = times.times()[0];
    n = times.total();
    mean = smallest + average(times, smallest, 1, 1);
    deviation = Math.sqrt(average(times, mean, 1, 2));
    shape = new double[equations + 1];
    for (int order = 3; order <= equations; order++) {
      shape[order] = average(times, mean, deviation, order);
    }
  }

  private static double average(Times times, double centre, double unit, int power) {
    double total = 0;
    for (int i = 0; i < times.size(); i++) {
      total += times.count(i) * Math.pow((times.times()[i] - centre) / unit, power);
    }
    return total / times.total();
  }

  @Override
  public void write(Model model, double[] residuals) {
    int first = modified ? 1 : 0;
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = i < first ? smallestResidual(model) : momentResidual(model, i - first + 1);
    }
  }

  private double smallestResidual(Model model) {
    return model.logCdf(smallest) + Math.log1p(n);
  }

  private double momentResidual(Model model, int order) {
    if (order == 1) {
      double unit = deviation > 0 ? deviation : Math.max(Math.abs(mean), Double.MIN_NORMAL);
      return compressed((model.mean() - mean) / unit);
    }
    Model unshifted = withoutThreshold(model);
    if (order == 2) {
      double variance = deviation * deviation * (modified ? n / (n - 1) : 1);
      return Math.log(unshifted.variance() / variance) / 2;
    }
    return compressed(standardisedMoment(unshifted, order)) - compressed(shape[order]);
  }

  /** The inverse hyperbolic sine: it keeps a far-off moment from swamping the other equations. */
  private static double compressed(double value) {
    return FastMath.asinh(value);
  }

  /** A threshold doesn't change central moments, and would cancel their digits away. */
  private static Model withoutThreshold(Model model) {
    Family parent = model.family().unshifted().orElse(null);
    return parent == null
        ? model
        : parent.model(Arrays.copyOf(model.values(), parent.parameters().size()));
  }

  private static double standardisedMoment(Model model, int order) {
    double centre = model.mean();
    double total = Math.pow(-centre, order);
    for (int power = 1; power <= order; power++) {
      total +=
          CombinatoricsUtils.binomialCoefficientDouble(order, power)
              * model.moment(power)
              * Math.pow(-centre, order - power);
    }
    return total / Math.pow(model.variance(), order / 2.0);
  }
}
