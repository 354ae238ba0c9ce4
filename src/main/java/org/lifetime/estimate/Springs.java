package org.lifetime.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifetime.data.Lifetimes;
import org.lifetime.estimate.Endpoint.Ending;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;
import org.lifetime.run.Monitor;

/**
 * Finds points of a profile likelihood. A spring pulls a target towards a goal while ln L pulls
 * back. Wherever the two balance lies on the profile, so no constraint need be solved.
 */
final class Springs {
  /**
   * Where a spring came to rest.
   *
   * @param root the root of the likelihood ratio there; NaN where no balance was found
   */
  record Balance(double[] values, double energy, double root, boolean outOfRange) {}

  /** With fewer free parameters a second hill is too rare to be worth the search. */
  private static final int FEWEST_FOR_RIVALS = 3;

  private final Fitted fitted;
  private final Monitor monitor;
  private final Landscape likelihood;
  private final NewtonSearch search;
  private final Starts starts;
  private final double optimum;
  private final List<double[]> outposts = new ArrayList<>();

  Springs(Fitted fitted, Lifetimes data, Monitor monitor) {
    this.fitted = fitted;
    this.monitor = monitor;
    Coordinates coordinates = new Coordinates(fitted.distribution());
    Terms terms = new Terms(coordinates.family(), coordinates.variables());
    Likelihood.bind(terms, coordinates.family(), data);
    likelihood = new Landscape(coordinates, terms, Extent.of(data));
    search = new NewtonSearch(coordinates, monitor);
    starts = new Starts(fitted.distribution(), coordinates, search, monitor);
    optimum = likelihood.value(fitted.model().values());
  }

  Model estimate() {
    return fitted.model();
  }

  Landscape likelihood() {
    return likelihood;
  }

  /** Keeps a point on the rim of the confidence region, to look for rivals from. */
  void addOutpost(double[] values) {
    outposts.add(values);
  }

  List<double[]> outposts() {
    return outposts;
  }

  /** How far ln L is below its maximum. */
  double fall(double[] values) {
    return likelihood.value(values) - optimum;
  }

  /** The spring's energy is the square of its stretch. */
  Balance balance(ToDoubleFunction<Model> stretch, double[] start) {
    Coordinates coordinates = likelihood.coordinates();
    Objective spring =
        new Residuals(
            coordinates,
            likelihood.extent(),
            1,
            1e-2,
            false,
            (model, residual) -> residual[0] = stretch.applyAsDouble(model));
    Landscape both =
        new Landscape(coordinates, new Sum(likelihood.objective(), spring), likelihood.extent());
    Endpoint end = search.run(both, start, NewtonSearch.ORDINARY * 1e-2);
    double fall = fall(end.values());
    // Where other parameters run away to a limit, the value there is the profile's.
    boolean atLimit = end.ending() == Ending.FLAT || end.ending() == Ending.OUT_OF_RANGE;
    boolean found = end.isRegular() || (atLimit && fall > -1e-6);
    return new Balance(
        end.values(),
        end.value(),
        found ? Math.sqrt(2 * Math.max(fall, 0)) : Double.NaN,
        end.ending() == Ending.OUT_OF_RANGE);
  }

  /**
   * A lower balance of the same spring elsewhere: on another hill, or across a fold of the target.
   */
  @Nullable Balance rival(Target target, ToDoubleFunction<Model> stretch, Balance known) {
    for (double[] start : rivalStarts(target.parameter(), known)) {
      Balance other = balance(stretch, start);
      if (other.energy() < known.energy() - 1e-4
          && other.root() < known.root()
          && !likelihood.isNearSpike(other.values())) {
        return other;
      }
    }
    return null;
  }

  private List<double[]> rivalStarts(int parameter, Balance known) {
    boolean hilly = likelihood.coordinates().size() >= FEWEST_FOR_RIVALS;
    if (parameter < 0) {
      return hilly
          ? Stream.concat(outposts.stream(), starts.round(0, likelihood).stream()).toList()
          : outposts;
    }
    if (!hilly) {
      return List.of();
    }
    Distribution held = fitted.distribution().hold(parameter, known.values()[parameter]);
    Model best = new Estimator(held, Method.ML, monitor).fit(likelihood.extent().data(), 0).model();
    return best == null ? List.of() : List.of(best.values());
  }

  private record Sum(Objective main, Objective extra) implements Objective {
    @Override
    public double value(double[] values) {
      return main.value(values) + extra.value(values);
    }

    @Override
    public void jet(double[] values, double[] jet) {
      double[] more = new double[jet.length];
      main.jet(values, jet);
      extra.jet(values, more);
      for (int i = 0; i < jet.length; i++) {
        jet[i] += more[i];
      }
    }

    @Override
    public double size() {
      return main.size();
    }
  }
}
