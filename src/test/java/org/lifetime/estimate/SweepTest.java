package org.lifetime.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lifetime.estimate.Truths.DataKind;
import org.lifetime.family.Catalogue;
import org.lifetime.family.Family;
import org.lifetime.family.Model;
import org.lifetime.sampling.RandomStreams;

/** Every family, method and kind of data, from 1 to 1,000 rows and in units from 1e-9 to 1e9. */
class SweepTest {
  private static final int[] SIZES = {1, 2, 5, 20, 100, 1000};

  @Test
  void aSampleOfTheSweep() {
    sweep(0.06, 100);
  }

  @Test
  @Tag("study")
  void theWholeSweep() {
    sweep(1, 1000);
  }

  private static void sweep(double share, int largest) {
    Tally tally = new Tally();
    for (Family family : Catalogue.all()) {
      for (Method method : Method.values()) {
        for (DataKind kind : DataKind.values()) {
          for (int n : SIZES) {
            String cell = family.id() + " " + method.id() + " " + kind + " " + n;
            UniformRandomProvider random = RandomStreams.of(1, RandomStreams.key(cell));
            if (random.nextDouble() < share && n <= largest) {
              Truths truths = new Truths(random);
              Model truth = truths.model(family, Math.pow(10, random.nextInt(-9, 10)));
              tally.fit(family, method, truths.data(truth, kind, n), n + " " + kind + " " + truth);
            }
          }
        }
      }
    }
    System.out.println("Sweep: " + tally.statuses());
    tally.failed().forEach(System.out::println);
    assertThat(tally.faults()).isEmpty();
    int applicable = tally.total() - tally.statuses().get(Status.NOT_APPLICABLE);
    assertThat(tally.failed()).hasSizeLessThan((int) Math.ceil(0.005 * applicable));
    assertThat(tally.statuses().get(Status.OK)).isGreaterThan(applicable / 2);
  }
}
