package org.lifetime.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7})
  void resultsArriveInOrder(int threads) {
    List<Integer> seen = new ArrayList<>();
    Parallel.<Integer>forEachOrdered(500, threads, Monitor.SILENT, () -> task -> task, seen::add);
    assertThat(seen).isEqualTo(IntStream.range(0, 500).boxed().toList());
  }

  @Test
  void workerErrorReachesTheCallerAsItself() {
    InputException error = new InputException("row 3");
    assertThatThrownBy(
            () ->
                Parallel.forEachOrdered(
                    9,
                    3,
                    Monitor.SILENT,
                    () ->
                        task -> {
                          throw error;
                        },
                    result -> {}))
        .isSameAs(error);
  }

  @Test
  void cancellingStopsTheRemainingTasks() {
    AtomicInteger started = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {
            if (started.get() >= 10) {
              throw new CancellationException();
            }
          }
        };
    assertThatThrownBy(
            () ->
                Parallel.forEachOrdered(
                    1000, 3, monitor, () -> task -> started.incrementAndGet(), result -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(started.get()).isBetween(10, 12);
  }
}
