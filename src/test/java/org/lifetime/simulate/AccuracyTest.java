package org.lifetime.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  private final Random random = new Random(1);

  /** R: x = c(1, 2, 4, 9); mean, median, var, sd(x)/2, mean((x−3)^2), sd((x−3)^2)/2. */
  @Test
  void leavesOutReplicatesWithNoEstimate() {
    Accuracy accuracy = Accuracy.of(new double[] {4, Double.NaN, 1, 9, 2}, 3);
    assertThat(accuracy.used()).isEqualTo(4);
    assertThat(accuracy.mean()).isEqualTo(4);
    assertThat(accuracy.median()).isEqualTo(3);
    assertThat(accuracy.bias()).isEqualTo(1);
    assertThat(accuracy.variance()).isCloseTo(12.666667, within(1e-6));
    assertThat(accuracy.biasError()).isCloseTo(1.779513, within(1e-6));
    assertThat(accuracy.mse()).isEqualTo(10.5);
    assertThat(accuracy.mseError()).isCloseTo(8.529361, within(1e-6));
  }

  @Test
  void standardErrorsAreThoseOfNormalTheory() {
    int count = 200_000;
    double[] estimates =
        DoubleStream.generate(() -> 1e9 + 2 * random.nextGaussian()).limit(count).toArray();
    Accuracy accuracy = Accuracy.of(estimates, 1e9);
    assertThat(accuracy.varianceError()).isCloseTo(4 * Math.sqrt(2.0 / count), withinPercentage(2));
    assertThat(accuracy.mseError()).isCloseTo(4 * Math.sqrt(2.0 / count), withinPercentage(2));
    assertThat(accuracy.medianError())
        .isCloseTo(2 * Math.sqrt(Math.PI / 2 / count), withinPercentage(10));
    assertThat(accuracy.carriers()).isZero();
  }

  @Property(seed = "1", tries = 200)
  void theMedianIsThatOfTheSortedValues(
      @ForAll @Size(min = 1, max = 200) List<@IntRange(min = -5, max = 20) Integer> numbers) {
    double[] values = numbers.stream().mapToDouble(i -> i).toArray();
    double median = Accuracy.of(values, 0).median();
    Arrays.sort(values);
    assertThat(median).isEqualTo((values[(values.length - 1) / 2] + values[values.length / 2]) / 2);
  }

  @Test
  void countsTheFewReplicatesThatCarryAnMse() {
    double[] estimates = new double[1000];
    Arrays.fill(estimates, 1);
    Arrays.fill(estimates, 500, 504, 30);
    // Of 996 + 4 × 900, two carry 39% and three 59%.
    assertThat(Accuracy.of(estimates, 0).carriers()).isEqualTo(3);
  }

  @Test
  void anInfiniteEstimateMakesTheMseInfiniteAndLeavesTheMedian() {
    Accuracy accuracy = Accuracy.of(new double[] {1, Double.POSITIVE_INFINITY, 2}, 1);
    assertThat(accuracy.mse()).isInfinite();
    assertThat(accuracy.median()).isEqualTo(2);
    assertThat(accuracy.infinite()).isEqualTo(1);
  }

  @Test
  void noEstimateGivesNoFigure() {
    Accuracy accuracy = Accuracy.of(new double[] {Double.NaN}, 1);
    assertThat(new double[] {accuracy.mean(), accuracy.median(), accuracy.variance()})
        .containsOnly(Double.NaN);
  }

  @Test
  void pairingShowsADifferenceThatSeparateErrorsWouldHide() {
    double[] best = random.doubles(500).map(u -> 100 * u).toArray();
    double[] worse = Arrays.stream(best).map(x -> x + 0.1 + 0.2 * random.nextGaussian()).toArray();
    assertThat(PairedDifference.of(worse, best).clear()).isTrue();
    assertThat(PairedDifference.of(best, best).clear()).isFalse();
  }

  @Test
  void anEstimatorWithNoFiniteMseIsNeverTied() {
    double[] best = random.doubles(1000).toArray();
    double[] wild = random.doubles(1000).map(u -> 1 / (u * u)).toArray();
    PairedDifference difference = PairedDifference.of(wild, best);
    assertThat(difference.mean()).isLessThan(1.96 * difference.error());
    assertThat(difference.clear()).isTrue();
  }

  @Test
  void equalEstimatorsAreRarelyToldApart() {
    int toldApart = 0;
    for (int study = 0; study < 2000; study++) {
      if (PairedDifference.of(squaredNormals(), squaredNormals()).clear()) {
        toldApart++;
      }
    }
    // One tail of a 95% test: 50 of 2,000, with a standard deviation of 7.
    assertThat(toldApart).isBetween(25, 75);
  }

  private double[] squaredNormals() {
    return DoubleStream.generate(random::nextGaussian).map(z -> z * z).limit(200).toArray();
  }
}
