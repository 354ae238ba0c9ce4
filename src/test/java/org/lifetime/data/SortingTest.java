package org.lifetime.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SortingTest {
  @Property(tries = 300, seed = "1")
  void agreesWithTheJdkAndCarriesTheRowsAlong(
      @ForAll long seed,
      @ForAll @IntRange(max = 5000) int size,
      @ForAll @IntRange(max = 4) int shape) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] original = new double[size];
    Arrays.setAll(original, i -> key(random, shape));
    double[] expected = original.clone();
    Arrays.sort(expected);

    double[] keys = original.clone();
    int[] order = IntStream.range(0, size).toArray();
    Sorting.sort(keys, order, 0, size);

    assertThat(Arrays.equals(keys, expected)).isTrue();
    assertThat(
            Arrays.equals(Arrays.stream(order).mapToDouble(i -> original[i]).toArray(), expected))
        .isTrue();
    assertThat(Arrays.stream(order).distinct().count()).isEqualTo(size);
  }

  private static double key(SplittableRandom random, int shape) {
    return switch (shape) {
      case 0 -> random.nextExponential();
      case 1 -> random.nextGaussian() * Math.exp(100 * random.nextGaussian());
      case 2 -> random.nextInt(7);
      case 3 -> 1 + random.nextInt(50) * Math.ulp(1.0);
      default -> random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : random.nextDouble(1e300);
    };
  }
}
