package org.lifetime.formula;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.lifetime.formula.Step.Kind;

/**
 * Chooses between the plain kernels and those on the Vector API, which give the same bits. Until
 * the JIT has compiled it, a vector kernel is far the slower. So a long computation exercises each
 * now and then on dummy rows, and changes over once it has become fast.
 */
final class Kernels {
  static final Map<Kind, Kernel> PLAIN = new EnumMap<>(PlainKernels.ALL);

  /** In steps times rows: about as much work as compiling the vector kernels costs. */
  private static final long FIRST_TRIAL = 30_000_000;

  private static final int MOST_TRIALS = 40;
  private static final int TRIAL_ROWS = 100;

  // Unguarded on purpose: a lost update only delays a trial.
  private static long work;
  private static long nextTrial = FIRST_TRIAL;

  private static volatile boolean isSettled;
  private static volatile Map<Kind, Kernel> current = PLAIN;
  private static int trials;

  private Kernels() {}

  /** The kernels for a caller about to run this many steps times rows. */
  static Map<Kind, Kernel> forWork(int more) {
    if (!isSettled) {
      work += more;
      if (work >= nextTrial) {
        nextTrial = work + work / 4;
        tryVectors();
      }
    }
    return current;
  }

  /** Empty where the JVM lacks the incubator module, or the processor lacks wide vectors. */
  static Map<Kind, Kernel> vector() {
    Map<Kind, Kernel> kernels = new EnumMap<>(Kind.class);
    try {
      Class<?> type = Class.forName(Kernels.class.getPackageName() + ".VectorKernels");
      Supplier<?> supplier = (Supplier<?>) type.getDeclaredConstructor().newInstance();
      ((Map<?, ?>) supplier.get())
          .forEach((kind, kernel) -> kernels.put((Kind) kind, (Kernel) kernel));
      return kernels;
    } catch (ReflectiveOperationException | LinkageError absent) {
      return Map.of();
    }
  }

  private static synchronized void tryVectors() {
    Map<Kind, Kernel> chosen = new EnumMap<>(current);
    boolean isWaiting = false;
    // The first trial makes enough calls to have the kernels compiled.
    int rounds = trials == 0 ? 300 : 20;
    for (Map.Entry<Kind, Kernel> candidate : vector().entrySet()) {
      Kind kind = candidate.getKey();
      Kernel plain = Objects.requireNonNull(PLAIN.get(kind));
      if (plain.equals(chosen.get(kind))) {
        if (bestTime(kind, candidate.getValue(), rounds) <= 2 * bestTime(kind, plain, 20)) {
          chosen.put(kind, candidate.getValue());
        } else {
          isWaiting = true;
        }
      }
    }
    current = chosen;
    isSettled = !isWaiting || ++trials == MOST_TRIALS;
  }

  /** Takes every branch of the kernel, so that the JIT has no cause to compile it twice. */
  private static long bestTime(Kind kind, Kernel kernel, int rounds) {
    List<Step> steps =
        List.of(Op.EXP, Op.EXPM1, Op.ODDS, Op.LOG, Op.LOG1P).stream()
            .map(op -> new Step(kind, op, 2, 0, 0, 0, 0, op == Op.ODDS ? 1 : 0, 0, null))
            .toList();
    double[][] buffers = new double[3][Machine.BLOCK];
    Arrays.fill(buffers[Step.ONES], 1);
    double[] registers = {1, -1, 0};
    long best = Long.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      for (Step step : steps) {
        kernel.run(step, buffers, registers, TRIAL_ROWS);
      }
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
