package org.lifetime.goodness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifetime.estimate.Method;
import org.lifetime.family.Model;
import org.lifetime.family.Notation;

/** Prints the rows of the tables in docs/goodness-of-fit.md. */
@Tag("study")
class SizeAndPowerStudyTest {
  private static final Model WEIBULL = Notation.parseModel("weibull(shape=1.5, scale=100)");
  private static final Model LOGNORMAL = Notation.parseModel("lognormal(meanlog=4.3, sdlog=0.7)");

  @ParameterizedTest
  @CsvSource({
    "COMPLETE, ML", "COMPLETE, AD",
    "RANDOM_END, ML", "RANDOM_END, AD",
    "FIXED_END, ML", "FIXED_END, AD",
    "ROUNDED, ML", "ROUNDED, AD"
  })
  void aTrueModelIsRejectedOneTimeInTwenty(Watching watching, Method method) {
    Rejections size = measure(WEIBULL, watching, 40, method, 5000, 99);

    for (Statistic statistic : Statistic.values()) {
      assertThat(size.percent(statistic)).as("%s", statistic).isBetween(3.5, 6.5);
    }
  }

  /**
   * Where much of the watching must be inferred, the tests may reject too seldom, but not too
   * often.
   */
  @ParameterizedTest
  @CsvSource({
    "ROUNDED_RANDOM_END, 100, 3.5",
    "ROUNDED_FIXED_END, 100, 3.5",
    "DETECTION_LIMIT, 40, 3.5",
    "TIMETABLE, 100, 3.5",
    "UNEVEN_TIMETABLE, 100, 3.5",
    "LATE_ENTRY, 40, 1.5",
    "SINGLE_LOOK, 100, 1.5",
    "OWN_VISITS, 60, 1.5",
    "TWO_VISITS, 60, 1.5"
  })
  void harderDataAreNotRejectedTooOften(Watching watching, int n, double least) {
    Rejections size = measure(WEIBULL, watching, n, Method.ML, 2000, 39);

    for (Statistic statistic : Statistic.values()) {
      assertThat(size.percent(statistic)).as("%s", statistic).isBetween(least, 6.5);
    }
  }

  /** An independent program gave 44% for complete samples. Less information must cost power. */
  @ParameterizedTest
  @CsvSource({"COMPLETE, 40, 48", "RANDOM_END, 10, 44", "FIXED_END, 10, 44", "ROUNDED, 10, 44"})
  void aWeibullFittedToLognormalLivesIsOftenRejected(Watching watching, double least, double most) {
    Rejections power = measure(LOGNORMAL, watching, 40, Method.ML, 2000, 199);

    assertThat(power.percent(Statistic.AD)).isBetween(least, most);
  }

  private static Rejections measure(
      Model truth, Watching watching, int n, Method method, int samples, int bootstrap) {
    Rejections rejections = new Rejections(truth, watching, n, method, samples, bootstrap);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | `%s` | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
        watching.description(),
        n,
        method.id(),
        rejections.percent(Statistic.KS),
        rejections.percent(Statistic.CVM),
        rejections.percent(Statistic.AD),
        rejections.percent(Statistic.RAD),
        rejections.naiveKsPercent());
    assertThat(rejections.tested()).isGreaterThan(samples * 99 / 100);
    return rejections;
  }
}
