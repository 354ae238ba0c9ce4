package org.lifetime.data;

import java.util.Arrays;
import org.lifetime.run.InputException;

/**
 * Maximises the nonparametric likelihood of interval-censored data over the cumulative hazard
 * {@code h[j] >= 0} of each cell:
 *
 * <pre>
 *   sum over intervals of count * ln(1 - exp(-(sum of its cells' h)))  -  sum of survivors[j] * h[j]
 * </pre>
 *
 * <p>In this form it is concave even with late entry, so a vanishing projected gradient proves the
 * maximum. Each round takes an EM step, which settles narrow intervals at once, and a step of the
 * iterative convex minorant, which settles wide ones and empties cells exactly. If those are slow,
 * Newton steps join them.
 */
final class CellHazards {
  private static final double TOLERANCE = 1e-9;
  private static final double ACCEPTABLE = 1e-6;
  private static final int NEWTON_FROM = 60;
  private static final int PATIENCE = 50;
  private static final int MOST_ROUNDS = 20_000;
  private static final int MOST_HALVINGS = 40;

  private final int cells;
  private final double[] survivors;
  private final int[] first;
  private final int[] end;
  private final double[] counts;
  private int intervals;

  private double[] hazard;
  private final double[] cumulative;
  private final double[] gradient;

  /** Per interval, count / (exp(its hazard) - 1): its share of the gradient. */
  private final double[] pull;

  CellHazards(double[] survivors, int mostIntervals) {
    this.cells = survivors.length;
    this.survivors = survivors;
    first = new int[mostIntervals];
    end = new int[mostIntervals];
    counts = new double[mostIntervals];
    pull = new double[mostIntervals];
    hazard = new double[cells];
    cumulative = new double[cells + 1];
    gradient = new double[cells + 1];
  }

  /**
   * Adds units that failed in one of the cells from firstCell up to, but not including, endCell.
   */
  void addInterval(int firstCell, int endCell, double count) {
    first[intervals] = firstCell;
    end[intervals] = endCell;
    counts[intervals++] = count;
  }

  double[] solve(int mostRounds) {
    start();
    double best = Double.POSITIVE_INFINITY;
    int bestRound = 0;
    for (int round = 0; round < mostRounds; round++) {
      double violation = violation();
      if (violation < best) {
        best = violation;
        bestRound = round;
      }
      // With millions of cells, rounding errors in the gradient can exceed the tolerance.
      boolean stalled = round - bestRound > PATIENCE || round == MOST_ROUNDS;
      if (violation <= TOLERANCE || (stalled && violation <= ACCEPTABLE)) {
        break;
      }
      if (round == MOST_ROUNDS) {
        throw new InputException("Turnbull's estimate did not converge on these intervals.");
      }
      expectationStep();
      minorantStep();
      if (round >= NEWTON_FROM) {
        newtonStep();
      }
    }
    return hazard;
  }

  /** Spreads each interval's units evenly over its cells. */
  private void start() {
    double[] change = new double[cells + 1];
    for (int i = 0; i < intervals; i++) {
      double share = counts[i] / (end[i] - first[i]);
      change[first[i]] += share;
      change[end[i]] -= share;
    }
    double failures = 0;
    for (int cell = 0; cell < cells; cell++) {
      failures += change[cell];
      hazard[cell] = Math.log1p(Math.max(failures, 1.0 / cells) / survivors[cell]);
    }
    differentiate(hazard);
  }

  /** Sets the gradient. Returns false where some interval is impossible. */
  private boolean differentiate(double[] at) {
    for (int cell = 0; cell < cells; cell++) {
      cumulative[cell + 1] = cumulative[cell] + at[cell];
    }
    Arrays.fill(gradient, 0);
    for (int i = 0; i < intervals; i++) {
      double sum =
          end[i] - first[i] == 1 ? at[first[i]] : cumulative[end[i]] - cumulative[first[i]];
      if (!(sum > 0)) {
        return false;
      }
      pull[i] = counts[i] / Math.expm1(sum);
      gradient[first[i]] += pull[i];
      gradient[end[i]] -= pull[i];
    }
    double covering = 0;
    for (int cell = 0; cell < cells; cell++) {
      covering += gradient[cell];
      gradient[cell] = covering - survivors[cell];
    }
    gradient[cells] = 0;
    return true;
  }

  /** The largest relative breach of the conditions for a maximum. */
  private double violation() {
    double worst = 0;
    for (int cell = 0; cell < cells; cell++) {
      double slope = gradient[cell] / survivors[cell];
      worst = Math.max(worst, hazard[cell] > 0 ? Math.abs(slope) : slope);
    }
    return worst;
  }

  /**
   * Sets each cell's chance of failure to its expected failures over its expected units at risk.
   */
  private void expectationStep() {
    double[] change = new double[cells + 1];
    for (int i = 0; i < intervals; i++) {
      change[first[i]] += counts[i] + pull[i];
      change[end[i]] -= pull[i];
    }
    double[] next = new double[cells];
    double reaching = 0;
    for (int cell = 0; cell < cells; cell++) {
      reaching = Math.max(0, reaching + change[cell]);
      double failures = -reaching * Math.expm1(-hazard[cell]);
      reaching -= failures;
      double outliving = Math.max(survivors[cell], reaching - gradient[cell]);
      next[cell] = Math.log1p(failures / outliving);
    }
    if (differentiate(next)) {
      hazard = next;
    } else {
      differentiate(hazard);
    }
  }

  private void minorantStep() {
    double[] direction = minorantTarget();
    for (int cell = 0; cell < cells; cell++) {
      direction[cell] -= hazard[cell];
    }
    climb(direction, 1);
  }

  /** Goes no further than to where a first cell is emptied. */
  private void newtonStep() {
    double[] curvature = new double[intervals];
    Arrays.setAll(curvature, this::curvature);
    double[] direction = new CellNewton(first, end, curvature).direction(hazard, gradient);
    double longest = 1;
    for (int cell = 0; cell < cells; cell++) {
      if (direction[cell] < 0) {
        longest = Math.min(longest, Math.nextUp(hazard[cell] / -direction[cell]));
      }
    }
    climb(direction, longest);
  }

  private double curvature(int interval) {
    return pull[interval] * (1 + pull[interval] / counts[interval]);
  }

  private void climb(double[] direction, double longest) {
    double slope = slopeAlong(direction);
    double[] trial = new double[cells];
    double length = longest;
    for (int halving = 0; slope > 0 && halving < MOST_HALVINGS; halving++, length /= 2) {
      for (int cell = 0; cell < cells; cell++) {
        trial[cell] = Math.max(0, hazard[cell] + length * direction[cell]);
      }
      // Slopes judge the step: near the maximum, likelihoods differ by less than their rounding.
      if (differentiate(trial) && slopeAlong(direction) >= -slope / 2) {
        hazard = trial;
        return;
      }
    }
    differentiate(hazard);
  }

  private double slopeAlong(double[] direction) {
    double slope = 0;
    for (int cell = 0; cell < cells; cell++) {
      slope += direction[cell] * gradient[cell];
    }
    return slope;
  }

  /** A diagonal Newton step in the running sums of the hazards, kept ascending by pooling. */
  private double[] minorantTarget() {
    double[] curvature = new double[cells + 1];
    for (int i = 0; i < intervals; i++) {
      double second = curvature(i);
      curvature[first[i]] += second;
      curvature[end[i]] += second;
    }
    double[] levels = new double[cells];
    double[] weights = new double[cells];
    int[] firstCells = new int[cells];
    int pools = 0;
    for (int cell = 0; cell < cells; cell++) {
      double weight = Math.max(curvature[cell + 1], 1e-3 * survivors[cell]);
      double level = cumulative[cell + 1] + (gradient[cell] - gradient[cell + 1]) / weight;
      int firstCell = cell;
      while (pools > 0 && levels[pools - 1] >= level) {
        pools--;
        level += (levels[pools] - level) * weights[pools] / (weights[pools] + weight);
        weight += weights[pools];
        firstCell = firstCells[pools];
      }
      levels[pools] = level;
      weights[pools] = weight;
      firstCells[pools++] = firstCell;
    }
    double[] target = new double[cells];
    double reached = 0;
    for (int pool = 0; pool < pools; pool++) {
      if (levels[pool] > reached) {
        target[firstCells[pool]] = levels[pool] - reached;
        reached = levels[pool];
      }
    }
    return target;
  }
}
