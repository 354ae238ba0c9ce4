package org.lifetime.estimate;

import org.lifetime.data.Lifetimes;
import org.lifetime.family.Distribution;
import org.lifetime.family.Family;
import org.lifetime.family.Model;
import org.lifetime.family.Range;
import org.lifetime.run.Monitor;

/** Takes from a maximum likelihood estimate the bias that a parametric bootstrap shows. */
final class BiasCorrection {
  private static final int RESAMPLES = 200;

  /** A fall in ln L beyond which the data speak against the corrected model. */
  private static final double DOUBTFUL_FALL = 2;

  private BiasCorrection() {}

  static Estimate apply(
      Distribution distribution, Lifetimes data, Estimate plain, long seed, Monitor monitor) {
    Model model = plain.model();
    if (model == null || distribution.free().length == 0) {
      return plain;
    }
    Fitted fitted = new Fitted(distribution, Method.ML, model, null, data);
    Bootstrap refits = Bootstrap.refits(fitted, RESAMPLES, seed, 1, monitor);
    if (refits.unfitted() > RESAMPLES / 2) {
      return Estimate.none(
          Status.NO_OPTIMUM, refits.message() + " That leaves the bias unknown. Use ml.");
    }
    Family family = model.family();
    double[] values = model.values().clone();
    for (int i : distribution.free()) {
      double mean = refits.models().stream().mapToDouble(m -> m.values()[i]).average().orElse(0);
      if (family.parameters().get(i).range() == Range.REAL) {
        values[i] += values[i] - mean;
      } else if (values[i] > 0) {
        values[i] *= values[i] / mean;
      }
    }
    double objective =
        family.admits(values) ? -Likelihood.of(family.model(values), data) : Double.NaN;
    if (!Double.isFinite(objective)) {
      return Estimate.none(
          Status.NO_OPTIMUM, "The bias correction gives a model that rules out the data. Use ml.");
    }
    String inherited = plain.message().isEmpty() ? "" : "Before the correction: " + plain.message();
    Estimate corrected =
        new Estimate(plain.status(), inherited, family.model(values), objective, null)
            .noting(refits.message());
    return objective - plain.objective() > DOUBTFUL_FALL
        ? corrected.noting(
            "The correction is so large that the model fits clearly worse than ml's. Prefer ml.")
        : corrected;
  }
}
