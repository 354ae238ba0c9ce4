package org.lifetime.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A tape's registers. What depends on the parameters alone is kept while they stay the same. */
final class Frame {
  private final Tape tape;
  private final double[] registers;
  private double @Nullable [] current;

  Frame(Tape tape) {
    this.tape = tape;
    registers = tape.newRegisters();
  }

  Frame run(double[] parameters, double[][] columns, int row) {
    if (!Arrays.equals(current, parameters)) {
      current = parameters.clone();
      tape.setParameters(registers, parameters);
    }
    tape.runRow(registers, columns, row);
    return this;
  }

  double output(int which) {
    // Adding zero turns −0 into 0.
    return tape.output(registers, which) + 0.0;
  }
}
