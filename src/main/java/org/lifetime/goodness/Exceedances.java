package org.lifetime.goodness;

import java.util.EnumMap;
import java.util.Map;

/** Counts the bootstrap samples that lie at least as far from their model as the data do. */
final class Exceedances {
  /**
   * Coarse data repeat their statistics, and the last digits of a fit must not break such a tie.
   */
  private static final double TIE = 1e-6;

  private final Map<Statistic, Double> thresholds = new EnumMap<>(Statistic.class);
  private final Map<Statistic, Integer> counts = new EnumMap<>(Statistic.class);
  private int samples;

  Exceedances(Distances observed, double n) {
    for (Statistic statistic : Statistic.values()) {
      double value = observed.get(statistic);
      double size = statistic == Statistic.KS ? Math.max(value, 1 / Math.sqrt(n)) : value;
      if (!Double.isNaN(value)) {
        thresholds.put(statistic, Double.isFinite(value) ? value - TIE * size : value);
      }
    }
  }

  /** A sample with a statistic that can't be computed is not counted. */
  void add(Distances sample) {
    if (!Double.isNaN(sample.ks() + sample.cvm() + sample.ad())) {
      samples++;
      thresholds.forEach(
          (statistic, threshold) ->
              counts.merge(statistic, sample.get(statistic) >= threshold ? 1 : 0, Integer::sum));
    }
  }

  int samples() {
    return samples;
  }

  /** The data count as one more sample, which makes the test exact for any number of them. */
  double p(Statistic statistic) {
    Integer count = counts.get(statistic);
    if (count == null) {
      return Double.NaN;
    }
    // A threshold fitted at the first failure makes ad infinite for good and bad samples alike.
    boolean blind =
        Double.isInfinite(thresholds.getOrDefault(statistic, 0.0)) && 2 * count > samples;
    return blind ? Double.NaN : (1.0 + count) / (1 + samples);
  }
}
