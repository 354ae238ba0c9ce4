package org.lifetime.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.lifetime.predict.FailureCount.Doubt;

class FailureCountTest {
  private static final double Z_95 = 1.6448536269514722;

  @Property(seed = "1", tries = 100)
  void aKnownModelAndOneAgeGiveTheBinomial(
      @ForAll @IntRange(min = 1, max = 100_000) int units,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double chance) {
    FailureCount count =
        new FailureCount(units, units * chance, units * chance * chance, Doubt.NONE);
    BinomialDistribution binomial = BinomialDistribution.of(units, chance);
    for (double p : new double[] {0.0251, 0.9501}) {
      assertThat(count.quantile(p)).isEqualTo(binomial.inverseCumulativeProbability(p));
    }
  }

  @Property(seed = "2", tries = 100)
  void mixedAgesAreWithinOneOfTheExactConvolution(
      @ForAll @IntRange(min = 1, max = 300) int units, @ForAll long seed) {
    Random random = new Random(seed);
    double power = 1 + 8 * random.nextDouble();
    double[] chances = random.doubles(units).map(u -> Math.pow(u, power)).toArray();
    FailureCount count =
        new FailureCount(
            units,
            Arrays.stream(chances).sum(),
            Arrays.stream(chances).map(p -> p * p).sum(),
            Doubt.NONE);
    for (double p : new double[] {0.025, 0.05, 0.95, 0.975}) {
      assertThat(count.quantile(p)).isCloseTo(exactQuantile(chances, p), within(1.0));
    }
  }

  @Test
  void aHugeFleetHasTheConfidenceBoundsOfItsMean() {
    double units = 1e11;
    FailureCount count =
        new FailureCount(units, units * 0.02, units * 4e-4, Doubt.through(0.01, 0.02, 0.07, Z_95));
    assertThat(count.quantile(0.05) / units).isCloseTo(0.01, within(1e-6));
    assertThat(count.quantile(0.95) / units).isCloseTo(0.07, within(1e-6));
  }

  /** SciPy: quad of norm.pdf(z) * binom.cdf(y, 400, 1 − exp(−exp(ln(−ln 0.95) + 0.4 z))). */
  @Test
  void bothSourcesOfDoubtMixAsTheIntegralSays() {
    FailureCount count = new FailureCount(400, 20, 1, new Doubt(0, 0.4, 0.4));
    assertThat(count.cdf(5)).isCloseTo(0.009411733, within(1e-6));
    assertThat(count.cdf(20)).isCloseTo(0.523299271, within(1e-6));
    assertThat(count.cdf(45)).isCloseTo(0.977375605, within(1e-6));
  }

  @Test
  void certainOutcomesHaveNoWidth() {
    assertThat(new FailureCount(50, 0, 0, Doubt.NONE).quantile(0.975)).isZero();
    assertThat(new FailureCount(50, 50, 50, Doubt.NONE).quantile(0.025)).isEqualTo(50);
    assertThat(new FailureCount(0, 0, 0, Doubt.NONE).quantile(0.975)).isZero();
  }

  @Test
  void confidenceBoundsThatSayNothingGiveTheWholeRange() {
    FailureCount count = new FailureCount(80, 4, 0.2, Doubt.through(0, 0.05, 1, Z_95));
    assertThat(count.quantile(0.05)).isZero();
    assertThat(count.quantile(0.95)).isEqualTo(80);
  }

  private static double exactQuantile(double[] chances, double p) {
    double[] mass = new double[chances.length + 1];
    mass[0] = 1;
    for (double chance : chances) {
      for (int k = chances.length; k >= 0; k--) {
        mass[k] = mass[k] * (1 - chance) + (k > 0 ? mass[k - 1] * chance : 0);
      }
    }
    int count = 0;
    for (double sum = mass[0]; sum < p; sum += mass[count]) {
      count++;
    }
    return count;
  }
}
