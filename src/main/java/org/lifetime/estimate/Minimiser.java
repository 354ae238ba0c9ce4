package org.lifetime.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifetime.estimate.Endpoint.Ending;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;
import org.lifetime.run.Monitor;

/** Finds what counts as the estimate: the best regular optimum. One per thread. */
final class Minimiser {
  private final Coordinates coordinates;
  private final NewtonSearch search;
  private final Starts starts;
  private final boolean withCovariance;

  Minimiser(
      Distribution distribution, Coordinates coordinates, boolean withCovariance, Monitor monitor) {
    this.coordinates = coordinates;
    this.withCovariance = withCovariance;
    search = new NewtonSearch(coordinates, monitor);
    starts = new Starts(distribution, coordinates, search, monitor);
  }

  Starts starts() {
    return starts;
  }

  /** One local search, unless the objective can't be evaluated at the start at all. */
  Estimate from(Landscape landscape, double[] start) {
    Endpoint end = search.run(landscape, inside(start, landscape), NewtonSearch.ORDINARY);
    if (end.isRegular()) {
      return estimate(end, landscape);
    }
    return end.ending() == Ending.BAD_START
        ? best(landscape)
        : new Explanations(landscape).noOptimum(List.of(end));
  }

  /** A start from other data may have the end of its support beyond a failure of these. */
  private double[] inside(double[] start, Landscape landscape) {
    double[] inside = start;
    Extent extent = landscape.extent();
    for (int c = 0; c < coordinates.size(); c++) {
      if (coordinates.isEndOfSupport(c)) {
        double outward = coordinates.axis(c) == Coordinates.Axis.LOWER_END ? -1 : 1;
        double wall = coordinates.wall(c, extent);
        if ((start[coordinates.parameter(c)] - wall) * outward < 0) {
          inside = inside.clone();
          inside[coordinates.parameter(c)] = 2 * wall - start[coordinates.parameter(c)];
        }
      }
    }
    return inside;
  }

  Estimate best(Landscape landscape) {
    List<Endpoint> ends = new ArrayList<>();
    for (int round = 0; round < Starts.ROUNDS; round++) {
      if (round == Starts.ROUNDS - 1
          && ends.stream().anyMatch(new Explanations(landscape)::isConclusive)) {
        break;
      }
      for (double[] start : starts.round(round, landscape)) {
        if (isNew(start, ends)) {
          ends.add(search.run(landscape, start, NewtonSearch.ORDINARY));
        }
      }
      Estimate ordinary = confirmBest(ends, false, landscape);
      if (ordinary != null) {
        return ordinary;
      }
    }
    Estimate nearSpike = confirmBest(ends, true, landscape);
    if (nearSpike != null) {
      return nearSpike.noting(Explanations.NEAR_SPIKE);
    }
    return starts.areOutOfRange(landscape.extent().data())
        ? Explanations.outOfRange()
        : new Explanations(landscape).noOptimum(ends);
  }

  private static boolean isNew(double[] start, List<Endpoint> ends) {
    for (Endpoint end : ends) {
      if (Arrays.equals(end.start(), start)) {
        return false;
      }
    }
    return true;
  }

  /** Polishes the best regular optimum. One that doesn't stand that is replaced by where it led. */
  private @Nullable Estimate confirmBest(
      List<Endpoint> ends, boolean nearSpikesToo, Landscape landscape) {
    while (true) {
      Endpoint best = null;
      // The earlier wins a tie, so that rounding doesn't choose between equal optima.
      double margin = 1e-9 * landscape.objective().size();
      for (Endpoint end : ends) {
        if (end.isRegular()
            && (best == null || end.value() < best.value() - margin)
            && (nearSpikesToo || !landscape.isNearSpike(end.values()))) {
          best = end;
        }
      }
      if (best == null) {
        return null;
      }
      Endpoint fine = search.run(landscape, best.values(), NewtonSearch.POLISHED);
      if (fine.isRegular()) {
        return estimate(fine, landscape);
      }
      ends.set(ends.indexOf(best), fine.from(best.start()));
    }
  }

  /** The estimate at the end of the latest search. */
  private Estimate estimate(Endpoint end, Landscape landscape) {
    double[] values = end.values();
    for (int c = 0; c < coordinates.size(); c++) {
      if ((end.undetermined() >> c & 1) == 1 && !coordinates.isEndOfSupport(c)) {
        values[coordinates.parameter(c)] = 1;
      }
    }
    Model model = coordinates.family().model(values);
    if (end.onEdge() != 0) {
      String message = new Explanations(landscape).edge(end);
      return new Estimate(Status.BOUNDARY, message, model, end.value(), null);
    }
    Covariance covariance =
        withCovariance && coordinates.size() > 0 ? search.covariance(landscape) : null;
    return new Estimate(Status.OK, "", model, end.value(), covariance);
  }
}
