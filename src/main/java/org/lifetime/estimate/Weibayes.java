package org.lifetime.estimate;

import java.util.Optional;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.lifetime.data.Lifetimes;
import org.lifetime.family.Distribution;
import org.lifetime.family.Family;
import org.lifetime.family.Model;
import org.lifetime.family.Range;

/**
 * The one-sided bound that data without a failure give where one parameter is free: the model under
 * which all units survive with probability 1 − level. For a Weibull of known shape it is Weibayes.
 */
public final class Weibayes implements Bounds {
  private static final String KIND = "weibayes";

  private final Model worst;
  private final Model better;
  private final Sides sides;

  private Weibayes(Model worst, Model better, Sides sides) {
    this.worst = worst;
    this.better = better;
    this.sides = sides;
  }

  /** Empty where some unit failed, more than one parameter is free, or no model is that bad. */
  public static Optional<Bounds> of(
      Distribution distribution, Lifetimes data, BoundsRequest request) {
    if (data.failureCount() > 0 || distribution.free().length != 1 || !(data.largestTime() > 0)) {
      return Optional.empty();
    }
    Path path = new Path(distribution, data);
    double wanted = Math.log(-Math.log1p(-request.level()));
    for (double reach = 1e-3; reach < 700; reach *= 1.5) {
      for (double end : new double[] {reach, -reach}) {
        if ((path.logHazard(end) - wanted) * (path.logHazard(0) - wanted) <= 0) {
          double at =
              new BrentSolver(1e-15, 1e-15, 0)
                  .findRoot(t -> path.logHazard(t) - wanted, Math.min(0, end), Math.max(0, end));
          double longer = at + (path.logHazard(at + 1e-3) < wanted ? 1e-3 : -1e-3);
          return Optional.of(new Weibayes(path.model(at), path.model(longer), request.sides()));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Bound on(Target target) {
    double bound = target.value(worst);
    double inside = target.value(better);
    boolean lower = inside > bound && sides != Sides.UPPER;
    boolean upper = inside < bound && sides != Sides.LOWER;
    return lower || upper
        ? new Bound(Double.NaN, lower ? bound : Double.NaN, upper ? bound : Double.NaN, KIND, "")
        : Bound.NONE;
  }

  /** The distribution's models in the order of its free parameter, over all magnitudes. */
  private static final class Path {
    private final Distribution distribution;
    private final Family family;
    private final Lifetimes data;
    private final double[] origin;
    private final boolean real;

    Path(Distribution distribution, Lifetimes data) {
      this.distribution = distribution;
      this.data = data;
      family = distribution.family();
      origin = distribution.withHeld(new double[family.parameters().size()]);
      real = family.parameters().get(distribution.free()[0]).range() == Range.REAL;
    }

    private double[] values(double place) {
      double[] values = origin.clone();
      values[distribution.free()[0]] = real ? Math.sinh(place) : Math.exp(place);
      return values;
    }

    Model model(double place) {
      return family.model(values(place));
    }

    /** The log of the failures to expect, kept finite for the root finder. */
    double logHazard(double place) {
      if (!family.admits(values(place))) {
        return Double.NaN;
      }
      return Math.max(-1e3, Math.min(1e3, Math.log(0 - Likelihood.of(model(place), data))));
    }
  }
}
