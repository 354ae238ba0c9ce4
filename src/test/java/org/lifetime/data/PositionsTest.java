package org.lifetime.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lifetime.run.InputException;

class PositionsTest {
  @Test
  void aCompleteSampleHasTheTextbookPositions() {
    Lifetimes data = Lifetimes.builder().add(7, 7, 0, 3).failure(2).build();

    assertThat(Positions.steps(data).times()).containsExactly(2, 7, 7, 7);
    assertThat(Positions.steps(data).value()).containsExactly(0.125, 0.375, 0.625, 0.875);
    assertThat(Positions.steps(data).weight()).containsOnly(1);
    assertThat(Positions.ranks(data).value()).containsExactly(1, 2, 3, 4);
  }

  /** Johnson's rank is the mean order of a failure, over all the ways that the rest could end. */
  @Test
  void johnsonsRanksAreMeanOrders() {
    // Failed, running, failed, running, failed: the second is 2nd in 6 of 8 orders and else 3rd;
    // the third is 3rd in 2, 4th in 3 and 5th in 3.
    Lifetimes data = Lifetimes.rightCensored(new double[] {1, 3, 5}, new double[] {2, 4});

    assertThat(Positions.ranks(data).value())
        .containsExactly(new double[] {1, 18 / 8.0, 33 / 8.0}, within(1e-14));
  }

  @Test
  void tiedFailuresShareTheirStepEqually() {
    // The steps, by hand: 1/5 at 1, then two thirds of the remaining 4/5 at 3.
    Lifetimes data = Lifetimes.rightCensored(new double[] {1, 3, 3}, new double[] {2, 3});

    assertThat(Positions.steps(data).value())
        .containsExactly(new double[] {0.1, 1 / 3.0, 0.6}, within(1e-14));
    assertThat(Positions.steps(data).weight())
        .containsExactly(new double[] {1, 4 / 3.0, 4 / 3.0}, within(1e-14));
  }

  @Test
  void ranksRefuseWhatTheyCannotRank() {
    assertThatThrownBy(() -> Positions.ranks(Lifetimes.builder().add(1, 2, 0, 1).build()))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Positions.ranks(Lifetimes.builder().add(2, 2, 1, 1).build()))
        .isInstanceOf(InputException.class);
  }

  @Property(tries = 300, seed = "3")
  void theWeightsAddUpToTheCurve(
      @ForAll long seed, @ForAll boolean intervals, @ForAll boolean lateEntry) {
    Lifetimes data = RandomRows.sample(new Random(seed), intervals, lateEntry);
    Positions steps = Positions.steps(data);

    assertThat(steps.value()).isSorted();
    assertThat(Arrays.stream(steps.weight()).sum() / data.n())
        .isCloseTo(data.curve().cdfAt(RandomRows.LARGEST), within(1e-12));
  }

  @Property(tries = 300, seed = "4")
  void anOutlineIsShortAndStrictlyInside(
      @ForAll long seed, @ForAll boolean intervals, @ForAll boolean lateEntry) {
    Lifetimes data = RandomRows.sample(new Random(seed), intervals, lateEntry);
    Positions outline = Positions.outline(data, 6);

    assertThat(outline.size()).isBetween(data.failureCount() > 0 ? 1 : 0, 6);
    assertThat(outline.times()).isSorted();
    assertThat(outline.value()).isSorted();
    assertThat(Arrays.stream(outline.value()).allMatch(p -> p > 0 && p < 1)).isTrue();
  }
}
