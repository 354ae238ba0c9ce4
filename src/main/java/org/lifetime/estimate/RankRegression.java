package org.lifetime.estimate;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.lifetime.data.Positions;
import org.lifetime.family.Distribution;
import org.lifetime.family.Family;
import org.lifetime.family.Model;
import org.lifetime.family.Paper;

/** Median-rank regression on a family's probability paper, for one sample. */
final class RankRegression {
  private final Distribution distribution;
  private final Family unshifted;
  private final Paper paper;
  private final double[] times;
  private final double[] heights;

  RankRegression(Distribution distribution, Positions ranks) {
    this.distribution = distribution;
    unshifted = distribution.family().unshifted().orElse(distribution.family());
    paper = unshifted.paper().orElseThrow();
    times = ranks.times();
    heights =
        Arrays.stream(ranks.value())
            .map(rank -> paper.probability((rank - 0.3) / (ranks.n() + 0.4)))
            .toArray();
  }

  static boolean suits(Family family) {
    return family.unshifted().orElse(family).paper().isPresent();
  }

  /** Whether a failure lies where the paper doesn't reach: at 0 on a log scale. */
  boolean isOffPaper() {
    int threshold = distribution.family().support().lowerParameter();
    if (threshold >= 0 && !distribution.isHeld(threshold)) {
      return false;
    }
    return !Double.isFinite(
        paper.time(times[0] - (threshold < 0 ? 0 : distribution.held(threshold))));
  }

  /** The plain least-squares line, where slope and intercept are both free; otherwise null. */
  @Nullable Estimate closedForm(boolean onTime) {
    if (distribution.family().unshifted().isPresent() || distribution.free().length != 2) {
      return null;
    }
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < times.length; i++) {
      double time = paper.time(times[i]);
      line.addData(onTime ? heights[i] : time, onTime ? time : heights[i]);
    }
    double[] values =
        onTime
            ? paper.values(-line.getIntercept() / line.getSlope(), 1 / line.getSlope())
            : paper.values(line.getIntercept(), line.getSlope());
    return unshifted.admits(values)
        ? new Estimate(Status.OK, "", unshifted.model(values), line.getSumSquaredErrors(), null)
        : null;
  }

  /** The squared residuals along the time axis, or along the probability axis. */
  Objective squares(Coordinates coordinates, Extent extent, boolean onTime, double unit) {
    return new Residuals(
        coordinates,
        extent,
        times.length,
        2e-5,
        false,
        (model, residuals) -> {
          Paper.Line line = line(model);
          double threshold = threshold(model);
          double perHeight = onTime ? 1 / (line.slope() * unit) : 1;
          for (int i = 0; i < times.length; i++) {
            double fitted = line.intercept() + line.slope() * paper.time(times[i] - threshold);
            residuals[i] = (heights[i] - fitted) * perHeight;
          }
        });
  }

  /** The failures' range on the paper's time scale, or 1: a unit for the residuals along it. */
  double timeUnit() {
    int parameter = distribution.family().support().lowerParameter();
    double threshold = parameter < 0 ? 0 : distribution.held(parameter);
    double range =
        paper.time(times[times.length - 1] - threshold) - paper.time(times[0] - threshold);
    return range > 0 ? range : 1;
  }

  private Paper.Line line(Model model) {
    return paper.line(
        unshifted.model(Arrays.copyOf(model.values(), unshifted.parameters().size())));
  }

  private double threshold(Model model) {
    return distribution.family().unshifted().isPresent() ? model.lower() : 0;
  }
}
