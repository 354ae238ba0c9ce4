package org.lifetime.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lifetime.estimate.Status;
import org.lifetime.run.Monitor;
import org.lifetime.simulate.ScenarioResult.Cell;
import org.lifetime.simulate.ScenarioResult.Standing;
import org.lifetime.simulate.ScenarioResult.Summary;

/** Sums up a scenario's replicates, and ranks its contenders by DEF. */
final class Judging {
  private Judging() {}

  static ScenarioResult of(Scenario scenario, Outcomes[] outcomes, Monitor monitor) {
    List<Contender> contenders = scenario.contenders();
    Moments[] defs = new Moments[outcomes.length];
    int best = 0;
    for (int c = 0; c < defs.length; c++) {
      monitor.checkCancelled();
      defs[c] = Moments.ofPresent(losses(contenders.get(c), outcomes[c]));
      best = Double.compare(defs[c].mean(), defs[best].mean()) < 0 ? c : best;
    }
    double[] bestLosses = losses(contenders.get(best), outcomes[best]);
    List<Cell> cells = new ArrayList<>();
    for (int c = 0; c < defs.length; c++) {
      Contender contender = contenders.get(c);
      List<Summary> summaries = summaries(contender, outcomes[c], monitor);
      double def = defs[c].mean();
      Standing standing =
          new Standing(
              def,
              defs[c].meanError(),
              Double.isNaN(def) ? 0 : 1 + countBelow(defs, def),
              c == best && Double.isFinite(def)
                  ? PairedDifference.NONE
                  : PairedDifference.of(losses(contender, outcomes[c]), bestLosses),
              Remarks.onStanding(outcomes[c], summaries));
      int boundary = outcomes[c].countOf(Status.BOUNDARY);
      cells.add(new Cell(contender, outcomes[c].used(), boundary, standing, summaries));
    }
    return new ScenarioResult(scenario, cells);
  }

  private static int countBelow(Moments[] defs, double def) {
    return (int) Arrays.stream(defs).filter(other -> other.mean() < def).count();
  }

  /** Each replicate's sum of squared errors. */
  private static double[] losses(Contender contender, Outcomes outcomes) {
    double[] losses = new double[outcomes.replicates()];
    for (int e = 0; e < outcomes.estimates.length; e++) {
      Estimand estimand = contender.estimands().get(e);
      if (estimand.judged()) {
        addSquaredErrors(outcomes.estimates[e], estimand.truth(), losses);
      }
    }
    return losses;
  }

  private static void addSquaredErrors(double[] estimates, double truth, double[] losses) {
    for (int r = 0; r < losses.length; r++) {
      double error = estimates[r] - truth;
      losses[r] += error * error;
    }
  }

  private static List<Summary> summaries(Contender contender, Outcomes outcomes, Monitor monitor) {
    List<Summary> summaries = new ArrayList<>();
    for (int e = 0; e < outcomes.estimates.length; e++) {
      monitor.checkCancelled();
      Estimand estimand = contender.estimands().get(e);
      Accuracy accuracy = Accuracy.of(outcomes.estimates[e], estimand.truth());
      int intervals = outcomes.intervals[e];
      double coverage = outcomes.covered[e] / (double) intervals;
      summaries.add(
          new Summary(
              estimand,
              accuracy,
              coverage,
              Math.sqrt(coverage * (1 - coverage) / intervals),
              Remarks.onSummary(outcomes, accuracy, intervals)));
    }
    return summaries;
  }
}
