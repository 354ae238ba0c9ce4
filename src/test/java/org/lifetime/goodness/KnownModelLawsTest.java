package org.lifetime.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownModelLawsTest {
  /** Expected: the law behind SciPy's cramervonmises, which sums Bessel functions. */
  @ParameterizedTest
  @CsvSource({
    "5, 0.03, 0.9869269484",
    "10, 0.1, 0.5939998760",
    "10, 0.461, 0.0480165525",
    "30, 0.9, 0.0038802925",
    "200, 0.05, 0.8768137697",
    "200, 1.5, 0.0001659034"
  })
  void cramerVonMises(int n, double statistic, double p) {
    assertThat(KnownModelLaws.cvm(statistic, n)).isCloseTo(p, within(1e-7));
  }

  /** Expected: the share of 4 million uniform samples in NumPy. Allowed: 4 standard errors. */
  @ParameterizedTest
  @CsvSource({
    "5, 0.3, 0.93735",
    "5, 1, 0.35281",
    "5, 2.5, 0.05193",
    "20, 0.2, 0.99064",
    "20, 0.7, 0.55685",
    "20, 2.5, 0.04999",
    "20, 5, 0.00294"
  })
  void andersonDarling(int n, double statistic, double p) {
    assertThat(KnownModelLaws.ad(statistic, n))
        .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / 4e6)));
  }

  @Property(tries = 500, seed = "1")
  void aLargerDistanceIsNeverMoreLikely(
      @ForAll @IntRange(min = 5, max = 100_000) int n,
      @ForAll @DoubleRange(min = -6, max = 7) double logStatistic) {
    double statistic = Math.exp(logStatistic);

    assertThat(KnownModelLaws.cvm(1.1 * statistic, n))
        .isBetween(0.0, KnownModelLaws.cvm(statistic, n) * (1 + 1e-6));
    assertThat(KnownModelLaws.ad(1.1 * statistic, n))
        .isBetween(0.0, KnownModelLaws.ad(statistic, n) * (1 + 1e-6));
  }
}
