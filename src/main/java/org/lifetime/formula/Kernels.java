package org.lifetime.formula;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lifetime.formula.Step.Kind;

/**
 * Chooses between the plain kernels and those on the Vector API, which give the same bits. The
 * latter are slow until the JIT has compiled them, so only a long computation changes over.
 */
final class Kernels {
  /** About as much work as compiling the vector kernels costs. */
  private static final long ROW_STEPS_BEFORE_VECTORS = 50_000_000;

  static final Map<Kind, Kernel> PLAIN = table(Map.of());

  // Unguarded on purpose: a lost update only delays the change, and either table is right.
  private static long rowSteps;
  private static volatile Map<Kind, Kernel> current = PLAIN;

  private Kernels() {}

  /** The kernels for a caller about to do this much work. */
  static Map<Kind, Kernel> forWork(int work) {
    if (rowSteps < ROW_STEPS_BEFORE_VECTORS) {
      rowSteps += work;
      if (rowSteps >= ROW_STEPS_BEFORE_VECTORS) {
        current = vector().orElse(PLAIN);
      }
    }
    return current;
  }

  /** Empty where the JVM lacks the incubator module, or the processor lacks wide vectors. */
  static Optional<Map<Kind, Kernel>> vector() {
    try {
      Class<?> type = Class.forName(Kernels.class.getPackageName() + ".VectorKernels");
      Supplier<?> supplier = (Supplier<?>) type.getDeclaredConstructor().newInstance();
      Map<?, ?> kernels = (Map<?, ?>) supplier.get();
      return kernels.isEmpty() ? Optional.empty() : Optional.of(table(kernels));
    } catch (ReflectiveOperationException | LinkageError absent) {
      return Optional.empty();
    }
  }

  private static Map<Kind, Kernel> table(Map<?, ?> preferred) {
    Map<Kind, Kernel> table = new EnumMap<>(PlainKernels.ALL);
    preferred.forEach((kind, kernel) -> table.put((Kind) kind, (Kernel) kernel));
    return table;
  }
}
