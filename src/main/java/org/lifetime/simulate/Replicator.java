package org.lifetime.simulate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lifetime.data.Lifetimes;
import org.lifetime.estimate.Bound;
import org.lifetime.estimate.Bounds;
import org.lifetime.estimate.BoundsRequest;
import org.lifetime.estimate.Estimate;
import org.lifetime.estimate.Estimator;
import org.lifetime.estimate.Fitted;
import org.lifetime.estimate.Method;
import org.lifetime.estimate.Status;
import org.lifetime.family.Model;
import org.lifetime.run.Monitor;
import org.lifetime.sampling.RandomStreams;

/** One thread's work: draws samples and fits them. */
final class Replicator {
  private static final Estimate OVERFLOW =
      new Estimate(
          Status.FAILED, "A drawn time is beyond the range of a double.", null, Double.NaN, null);

  private final long seed;
  private final Monitor monitor;
  private List<Contender> contenders = List.of();
  private Estimator[] estimators = new Estimator[0];

  Replicator(long seed, Monitor study) {
    this.seed = seed;
    // What a single fit has to say is summed up by status, not passed on a million times.
    this.monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {
            study.checkCancelled();
          }
        };
  }

  Block fill(Block block) {
    prepare(block.scenario().contenders());
    boolean[] failed = new boolean[block.scenario().n()];
    for (int offset = 0; offset < block.size(); offset++) {
      replicate(block, offset, failed);
    }
    return block;
  }

  private void prepare(List<Contender> next) {
    boolean sameFits = fitsOf(next).equals(fitsOf(contenders));
    contenders = next;
    if (!sameFits) {
      estimators =
          next.stream()
              .map(c -> new Estimator(c.distribution(), c.method(), monitor))
              .toArray(Estimator[]::new);
    }
  }

  private static List<List<?>> fitsOf(List<Contender> contenders) {
    return contenders.stream().<List<?>>map(c -> List.of(c.distribution(), c.method())).toList();
  }

  private void replicate(Block block, int offset, boolean[] failed) {
    Scenario scenario = block.scenario();
    long name =
        RandomStreams.key(seed, scenario.test().key(), scenario.n(), block.first() + offset);
    double[] times = new double[scenario.n()];
    int failures = scenario.test().run(RandomStreams.of(name), times, failed, monitor);
    Lifetimes sample = lifetimes(times, failed, failures);
    long fitSeed = RandomStreams.key(name, 1);
    for (int c = 0; c < estimators.length; c++) {
      monitor.checkCancelled();
      Estimate estimate = sample == null ? OVERFLOW : fit(c, sample, fitSeed);
      block.setStatus(c, offset, estimate.status());
      store(estimate, contenders.get(c), block.outcomes(c), offset);
    }
  }

  private Estimate fit(int contender, Lifetimes sample, long fitSeed) {
    Model start = contenders.get(contender).start();
    return start == null
        ? estimators[contender].fit(sample, fitSeed)
        : estimators[contender].fitFrom(sample, start, fitSeed);
  }

  private static @Nullable Lifetimes lifetimes(double[] times, boolean[] failed, int failures) {
    for (double time : times) {
      if (!Double.isFinite(time)) {
        return null;
      }
    }
    if (failures == times.length) {
      return Lifetimes.complete(times);
    }
    double[] failureTimes = new double[failures];
    double[] censoredTimes = new double[times.length - failures];
    int next = 0;
    for (int i = 0; i < times.length; i++) {
      if (failed[i]) {
        failureTimes[next++] = times[i];
      } else {
        censoredTimes[i - next] = times[i];
      }
    }
    return Lifetimes.rightCensored(failureTimes, censoredTimes);
  }

  private void store(Estimate estimate, Contender contender, Outcomes outcomes, int offset) {
    Model model = estimate.model();
    List<Estimand> estimands = contender.estimands();
    for (int e = 0; e < estimands.size(); e++) {
      outcomes.estimates[e][offset] =
          model == null ? Double.NaN : estimands.get(e).target().value(model);
    }
    if (model == null) {
      outcomes.explain(estimate.message());
    } else if (contender.method() == Method.ML && estimate.covariance() != null) {
      Fitted fitted =
          new Fitted(contender.distribution(), Method.ML, model, estimate.covariance(), null);
      countCoverage(
          Bounds.of(fitted, BoundsRequest.DEFAULT, seed, 1, monitor), estimands, outcomes);
    }
  }

  private static void countCoverage(Bounds bounds, List<Estimand> estimands, Outcomes outcomes) {
    for (int e = 0; e < estimands.size(); e++) {
      Bound bound = bounds.on(estimands.get(e).target());
      double truth = estimands.get(e).truth();
      if (bound.lower() <= bound.upper()) {
        outcomes.intervals[e]++;
        outcomes.covered[e] += bound.lower() <= truth && truth <= bound.upper() ? 1 : 0;
      }
    }
  }
}
