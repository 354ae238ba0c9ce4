package org.lifetime.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifetime.data.Lifetimes;
import org.lifetime.data.Positions;
import org.lifetime.family.Distribution;
import org.lifetime.family.StartData;
import org.lifetime.run.Monitor;

/** Where searches begin, in rounds: a later round is tried only if the earlier found nothing. */
final class Starts {
  static final int ROUNDS = 3;

  private static final int OUTLINE_POINTS = 24;
  private static final double[] RESCUE_FACTORS = {4, 0.25, 32, 1 / 32.0, 1024, 1 / 1024.0};

  private final Distribution distribution;
  private final Coordinates coordinates;
  private final NewtonSearch search;
  private final Monitor monitor;
  private final Distance paperFit;
  private @Nullable FormulaStarts general;
  private boolean wide;

  Starts(Distribution distribution, Coordinates coordinates, NewtonSearch search, Monitor monitor) {
    this.monitor = monitor;
    this.distribution = distribution;
    this.coordinates = coordinates;
    this.search = search;
    paperFit = new Distance(coordinates, Method.LOGLOG);
  }

  List<double[]> round(int round, Landscape landscape) {
    Lifetimes data = landscape.extent().data();
    int parameters = distribution.family().parameters().size();
    if (coordinates.size() == 0) {
      return round > 0 ? List.of() : List.of(distribution.withHeld(new double[parameters]));
    }
    if (distribution.family().isTyped()) {
      return round == 2 ? List.of() : round == 0 ? typed(landscape) : thorough(landscape);
    }
    List<double[]> own =
        distribution.family().starts(StartData.of(data)).stream()
            .map(distribution::withHeld)
            .toList();
    if (round == 2 || own.isEmpty()) {
      return round == (own.isEmpty() ? 0 : 2) ? thorough(landscape) : List.of();
    }
    if (round == 0 && distribution.hasStarts()) {
      return Stream.concat(own.stream().limit(1).map(distribution::withStarts), own.stream())
          .toList();
    }
    // A family's starts know nothing of held values, so with those they are aligned first.
    boolean anyHeld = coordinates.size() < parameters;
    List<double[]> starts = anyHeld == (round == 0) ? aligned(own, landscape) : own;
    return round == 0 ? starts : starts.stream().map(start -> rescued(start, landscape)).toList();
  }

  /** From now on, a typed formula that may have several optima gets every start at once. */
  void widen() {
    wide = true;
  }

  private List<double[]> typed(Landscape landscape) {
    List<double[]> quick = general().quick(landscape.extent().data());
    return wide && quick.size() > 1
        ? Stream.concat(quick.stream(), thorough(landscape).stream()).toList()
        : quick;
  }

  private List<double[]> thorough(Landscape landscape) {
    return general().thorough(landscape.extent().data()).stream()
        .map(start -> rescued(start, landscape))
        .toList();
  }

  /** Made when first needed, which for a shipped family is seldom. */
  private FormulaStarts general() {
    if (general == null) {
      general = new FormulaStarts(distribution, monitor);
    }
    return general;
  }

  /** Whether a shipped family's starts, which follow the data, have all left a double's range. */
  boolean areOutOfRange(Lifetimes data) {
    return !distribution.family().isTyped()
        && distribution.family().starts(StartData.of(data)).stream()
            .allMatch(start -> Arrays.stream(start).anyMatch(Coordinates::isNearlyOutOfRange));
  }

  /** Moves each start to the nearest good line through the data on log-log paper. */
  private List<double[]> aligned(List<double[]> starts, Landscape landscape) {
    Positions outline = Positions.outline(landscape.extent().data(), OUTLINE_POINTS);
    if (outline.size() < coordinates.size()) {
      return starts;
    }
    Landscape paper = new Landscape(coordinates, paperFit.bind(outline), landscape.extent());
    List<double[]> aligned = new ArrayList<>();
    for (double[] start : starts) {
      Endpoint end = search.run(paper, start, NewtonSearch.ORDINARY);
      boolean better = end.isRegular() && !(landscape.value(end.values()) > landscape.value(start));
      aligned.add(better ? end.values() : start);
    }
    return aligned;
  }

  /** Where the objective isn't finite, as with an infinite variance, stretches one parameter. */
  private double[] rescued(double[] start, Landscape landscape) {
    if (Double.isFinite(landscape.value(start))) {
      return start;
    }
    for (double factor : RESCUE_FACTORS) {
      for (int c = 0; c < coordinates.size(); c++) {
        double[] stretched = start.clone();
        double wall = coordinates.wall(c, landscape.extent());
        stretched[coordinates.parameter(c)] =
            wall + factor * (start[coordinates.parameter(c)] - wall);
        if (Double.isFinite(landscape.value(stretched))) {
          return stretched;
        }
      }
    }
    return start;
  }
}
