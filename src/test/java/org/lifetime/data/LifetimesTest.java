package org.lifetime.data;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifetime.run.InputException;

class LifetimesTest {
  @Test
  void sortsRowsIntoTheirKinds() {
    Lifetimes data =
        Lifetimes.builder()
            .add(5, 5, NaN, 2)
            .failure(3)
            .add(7, NaN, 1, 4)
            .add(0, 2, 0, 1)
            .add(NaN, 6, 1.5, 3)
            .add(9, 9, 0, 0)
            .build();

    assertThat(data.failures().times()).containsExactly(3, 5);
    assertThat(data.failures().counts()).containsExactly(1, 2);
    assertThat(data.rightCensored().times()).containsExactly(7);
    assertThat(data.intervals().lower()).containsExactly(NEGATIVE_INFINITY, 1.5);
    assertThat(data.intervals().upper()).containsExactly(2, 6);
    assertThat(data.entries().times()).containsExactly(1, 1.5);
    assertThat(data.entries().counts()).containsExactly(4, 3);
    assertThat(data.n()).isEqualTo(11);
    assertThat(data.failureCount()).isEqualTo(7);
    assertThat(data.earliestEntry()).isNaN();
    assertThat(data.smallestTime()).isEqualTo(1.5);
    assertThat(data.largestTime()).isEqualTo(7);
  }

  @Property(tries = 200, seed = "2")
  void neitherRowOrderNorCountingChangesAnything(@ForAll long seed) {
    Random random = new Random(seed);
    Lifetimes.Builder counted = Lifetimes.builder();
    List<double[]> copies = new ArrayList<>();
    for (int row = random.nextInt(80); row >= 0; row--) {
      double[] ends = RandomRows.next(random, true, true);
      int count = 1 + random.nextInt(3);
      counted.add(ends[0], ends[1], ends[2], count);
      copies.addAll(Collections.nCopies(count, ends));
    }
    Collections.shuffle(copies, random);
    Lifetimes.Builder copied = Lifetimes.builder();
    copies.forEach(ends -> copied.add(ends[0], ends[1], ends[2], 1));

    Lifetimes first = counted.build();
    Lifetimes second = copied.build();

    assertThat(second.digest()).isEqualTo(first.digest());
    assertThat(second.curve().cdf()).containsExactly(first.curve().cdf());
  }

  @Test
  void theDigestTellsDataApartButNotHowTheyWereBuilt() {
    long plain = Lifetimes.builder().add(2, 2, 0, 2).failure(1).build().digest();

    assertThat(Lifetimes.complete(new double[] {2, 1, 2}).digest()).isEqualTo(plain);
    assertThat(
            List.of(
                plain,
                Lifetimes.complete(new double[] {1, 1, 2}).digest(),
                Lifetimes.rightCensored(new double[] {1}, new double[] {2, 2}).digest(),
                Lifetimes.builder().add(2, 2, 0.5, 2).failure(1).build().digest(),
                Lifetimes.builder().add(2, 2, 0, 2).failure(1).resolution(1).build().digest()))
        .doesNotHaveDuplicates();
  }

  @Test
  void roundedTimesAreIntervalsCutAtZeroAndAtTheEntry() {
    Lifetimes data =
        Lifetimes.builder().resolution(2).failure(0).failure(2).add(6, 6, 5.5, 1).build();

    assertThat(data.failures().size()).isZero();
    assertThat(data.intervals().lower()).containsExactly(NEGATIVE_INFINITY, 1, 5.5);
    assertThat(data.intervals().upper()).containsExactly(1, 3, 7);
  }

  @Test
  void neighbouringRoundedTimesShareTheirEdgeToTheBit() {
    Lifetimes.Builder builder = Lifetimes.builder().resolution(0.1);
    for (int tenths = 1; tenths <= 500; tenths++) {
      builder.failure(tenths / 10.0);
    }
    Intervals cells = builder.build().intervals();

    for (int i = 1; i < cells.size(); i++) {
      assertThat(cells.lower()[i]).isEqualTo(cells.upper()[i - 1]);
    }
  }

  @Test
  void hugeCountsStayCounts() {
    Lifetimes data =
        Lifetimes.builder().add(1, 1, 0, 3e9).add(2, POSITIVE_INFINITY, 0, 9e9).build();

    assertThat(data.curve().cdf()).containsExactly(0.25);
    assertThat(Positions.outline(data, 10).value()).containsExactly(0.125);
    assertThatThrownBy(() -> Positions.steps(data))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("3,000,000,000 failures")
        .hasMessageContaining("20,000,000");
  }

  @ParameterizedTest
  @CsvSource({
    "5, 4, 0, 1, ends earlier",
    "5, 5, 6, 1, before its entry",
    "5, NaN, 6, 1, before its entry",
    "1, 5, 5, 1, over by its entry",
    "NaN, NaN, 0, 1, finite",
    "Infinity, Infinity, 0, 1, finite",
    "5, 5, -1, 1, entry",
    "5, 5, 0, 1.5, whole number",
    "5, 5, 0, NaN, whole number",
    "5, 5, 0, 1e16, limit"
  })
  void refusesRowsThatCannotBe(double lower, double upper, double entry, double count, String why) {
    assertThatThrownBy(() -> Lifetimes.builder().add(lower, upper, entry, count))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }
}
