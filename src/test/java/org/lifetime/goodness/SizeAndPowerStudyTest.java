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
  private static final int SAMPLES = 2000;

  @ParameterizedTest
  @CsvSource({
    "COMPLETE, 40, ML", "COMPLETE, 40, AD",
    "RANDOM_END, 40, ML", "RANDOM_END, 40, AD",
    "FIXED_END, 40, ML", "FIXED_END, 40, AD",
    "ROUNDED, 40, ML", "ROUNDED, 40, AD"
  })
  void aTrueModelIsRejectedOneTimeInTwenty(Watching watching, int n, Method method) {
    Rejections size = measure(WEIBULL, watching, n, method, 99);

    for (Statistic statistic : Statistic.values()) {
      assertThat(size.percent(statistic)).as("%s", statistic).isBetween(3.5, 6.5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ROUNDED_RANDOM_END, 100",
    "ROUNDED_FIXED_END, 100",
    "LATE_ENTRY, 40",
    "DETECTION_LIMIT, 40",
    "TIMETABLE, 100",
    "UNEVEN_TIMETABLE, 100",
    "SINGLE_LOOK, 100",
    "OWN_VISITS, 60",
    "TWO_VISITS, 60"
  })
  void harderDataKeepTheSize(Watching watching, int n) {
    Rejections size = measure(WEIBULL, watching, n, Method.ML, 39);

    for (Statistic statistic : Statistic.values()) {
      assertThat(size.percent(statistic)).as("%s", statistic).isBetween(3.5, 6.5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "COMPLETE, 40, 40, 48",
    "RANDOM_END, 40, 10, 44",
    "FIXED_END, 40, 10, 44",
    "ROUNDED, 40, 10, 48"
  })
  void aWeibullFittedToLognormalLivesIsOftenRejected(
      Watching watching, int n, int least, int most) {
    Rejections power = measure(LOGNORMAL, watching, n, Method.ML, 199);

    assertThat(power.percent(Statistic.AD)).isBetween((double) least, (double) most);
  }

  private static Rejections measure(
      Model truth, Watching watching, int n, Method method, int bootstrap) {
    Rejections rejections = new Rejections(truth, watching, n, method, SAMPLES, bootstrap);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | `%s` | %.1f | %.1f | %.1f | %.1f | %.1f |%n",
        truth.family().id(),
        watching.description(),
        n,
        method.id(),
        rejections.percent(Statistic.KS),
        rejections.percent(Statistic.CVM),
        rejections.percent(Statistic.AD),
        rejections.percent(Statistic.RAD),
        rejections.naiveKsPercent());
    assertThat(rejections.tested()).isGreaterThan(SAMPLES * 99 / 100);
    return rejections;
  }
}
