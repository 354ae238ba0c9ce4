package org.lifetime.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lifetime.data.Lifetimes;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;
import org.lifetime.family.Notation;
import org.lifetime.run.Monitor;

/** A typed family with several optima, against the shipped one and its own starts. */
class TypedOptimaTest {
  private static final int SAMPLES = 300;

  @Test
  void theFittersWiderSearchMissesFewerOptima() {
    Model truth = Notation.parseModel("weibull-lindley(alpha=2, beta=0.5, lambda=2)");
    Distribution typed =
        Notation.parseDistribution(TypedFitsTest.AS_PRINTED.get("weibull-lindley"));
    Estimator shipped = new Estimator(Distribution.of(truth.family()), Method.ML, Monitor.SILENT);
    Estimator quick = new Estimator(typed, Method.ML, Monitor.SILENT);
    Estimator thorough = Estimator.thorough(typed, Method.ML, Monitor.SILENT);
    int quickMisses = 0;
    int thoroughMisses = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Lifetimes data = Fits.sample(truth, 100, sample);
      double best = shipped.fit(data, 1).objective() + 1e-4;
      quickMisses += quick.fit(data, 1).objective() <= best ? 0 : 1;
      thoroughMisses += thorough.fit(data, 1).objective() <= best ? 0 : 1;
    }
    System.out.println("Missed of " + SAMPLES + ": " + quickMisses + " and " + thoroughMisses);
    assertThat(thoroughMisses).isLessThan(quickMisses);
    assertThat(quickMisses).isLessThan(SAMPLES / 10);
  }
}
