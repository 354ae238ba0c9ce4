package org.lifetime.report;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lifetime.estimate.Bound;
import org.lifetime.estimate.Bounds;
import org.lifetime.estimate.BoundsRequest;
import org.lifetime.estimate.Fitted;
import org.lifetime.estimate.IntervalKind;
import org.lifetime.estimate.Target;
import org.lifetime.family.Model;
import org.lifetime.run.Monitor;

/** A model's functions and their Wald bands, given survival to an age unless that is NaN. */
final class ModelCurves {
  private final Model model;
  private final double age;
  private final double logSurvivalAtAge;
  private final @Nullable Bounds bounds;

  ModelCurves(Model model, @Nullable Fitted fitted, double age, BoundsRequest request) {
    this.model = model;
    this.age = age;
    logSurvivalAtAge = Double.isNaN(age) ? 0 : model.logSurvival(age);
    bounds =
        fitted == null || fitted.covariance() == null || request.kind() == IntervalKind.NONE
            ? null
            : Bounds.of(fitted, request.withKind(IntervalKind.WALD), 0, 1, Monitor.SILENT);
  }

  Model model() {
    return model;
  }

  double cdf(double time) {
    return -Math.expm1(Math.min(0, model.logSurvival(time) - logSurvivalAtAge));
  }

  double quantile(double share) {
    return Target.quantile(share, age).value(model);
  }

  /** Each function has {@code y}, and {@code low} and {@code high} where it has a band. */
  Json toJson(double[] times, boolean withDensityBand) {
    Json failed = new Json().probabilities("y", DoubleStream.of(times).map(this::cdf).toArray());
    Json density = new Json().numbers("y", DoubleStream.of(times).map(this::density).toArray());
    Json hazard = new Json().numbers("y", DoubleStream.of(times).map(model::hazard).toArray());
    if (bounds != null) {
      double[][] reliability = band(bounds, times, time -> Target.reliability(time, age));
      failed.probabilities("low", complements(reliability[1]));
      failed.probabilities("high", complements(reliability[0]));
      putBand(hazard, band(bounds, times, Target::hazard));
      if (withDensityBand) {
        putBand(density, band(bounds, times, time -> Target.density(time, age)));
      }
    }
    return new Json()
        .put("family", model.family().id())
        .put("failed", failed)
        .put("density", density)
        .put("hazard", hazard);
  }

  private double density(double time) {
    return Math.exp(model.logDensity(time) - logSurvivalAtAge);
  }

  private static double[][] band(Bounds bounds, double[] times, DoubleFunction<Target> target) {
    double[][] ends = new double[2][times.length];
    for (int i = 0; i < times.length; i++) {
      Bound bound = bounds.on(target.apply(times[i]));
      ends[0][i] = bound.lower();
      ends[1][i] = bound.upper();
    }
    return ends;
  }

  private static void putBand(Json curve, double[][] ends) {
    curve.numbers("low", ends[0], 4).numbers("high", ends[1], 4);
  }

  private static double[] complements(double[] shares) {
    return DoubleStream.of(shares).map(share -> 1 - share).toArray();
  }
}
