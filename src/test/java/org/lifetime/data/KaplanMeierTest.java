package org.lifetime.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The expected values are those of survfit in R's survival package. */
class KaplanMeierTest {
  private static final double[] TIMES = {3, 5, 5, 5, 8, 8, 10, 12, 12, 15};
  private static final int[] EVENTS = {1, 1, 1, 0, 0, 1, 1, 0, 1, 0};

  @Test
  void rightCensoringWithTies() {
    assertCurve(
        data(new double[10]),
        new double[] {0.9, 0.7, 0.583333333333, 0.4375, 0.291666666667},
        new double[] {
          0.0948683298051, 0.144913767462, 0.16101529718, 0.174739389282, 0.166579838494
        });
  }

  @Test
  void lateEntry() {
    assertCurve(
        data(new double[] {0, 0, 0, 1, 2, 3, 5, 5, 6, 9}),
        new double[] {0.8, 0.48, 0.384, 0.288, 0.192},
        new double[] {
          0.1788854382, 0.205523721259, 0.185489622351, 0.162066652955, 0.133482583134
        });
  }

  @Test
  void aUnitThatFailsOnEnteringIsAtRiskForThatInstant() {
    Lifetimes data = Lifetimes.builder().add(4, 4, 4, 1).rightCensored(9).build();

    assertThat(data.curve().cdf()).containsExactly(0.5);
  }

  @Test
  void saysWhenLateEntryLeavesNobodyAtRisk() {
    Lifetimes data = Lifetimes.builder().add(2, 2, 1, 1).add(5, 5, 3, 1).add(6, 6, 3, 1).build();

    assertThat(data.curve().exhaustedAt()).isEqualTo(2);
    assertThat(Positions.outline(data, 10).times()).containsExactly(2, 5, 6);
    assertThat(Lifetimes.complete(new double[] {1, 2}).curve().exhaustedAt()).isNaN();
  }

  private static Lifetimes data(double[] entries) {
    Lifetimes.Builder builder = Lifetimes.builder();
    for (int i = 0; i < TIMES.length; i++) {
      builder.add(TIMES[i], EVENTS[i] == 1 ? TIMES[i] : Double.NaN, entries[i], 1);
    }
    return builder.build();
  }

  private static void assertCurve(Lifetimes data, double[] survival, double[] errors) {
    assertThat(data.curve().times()).containsExactly(3, 5, 8, 10, 12);
    assertThat(Arrays.stream(data.curve().cdf()).map(p -> 1 - p).toArray())
        .containsExactly(survival, within(1e-11));
    assertThat(Arrays.stream(KaplanMeier.variance(data)).map(Math::sqrt).toArray())
        .containsExactly(errors, within(1e-10));
  }
}
