package org.lifetime.formula;

import java.util.Arrays;

/** A tape's registers. What depends on the parameters alone is kept while they stay the same. */
final class Frame {
  private static final double[] UNSET = {};

  private final Lazy<Tape> tape;
  private double[] registers = UNSET;
  private double[] current = UNSET;

  Frame(Lazy<Tape> tape) {
    this.tape = tape;
  }

  Frame run(double[] parameters, double[][] columns, int row) {
    Tape code = tape.get();
    boolean isNew = registers.length == 0;
    if (isNew) {
      registers = code.newRegisters();
    }
    if (isNew || !Arrays.equals(current, parameters)) {
      current = current.length == parameters.length ? current : new double[parameters.length];
      System.arraycopy(parameters, 0, current, 0, parameters.length);
      code.setParameters(registers, parameters);
    }
    code.runRow(registers, columns, row);
    return this;
  }

  double output(int which) {
    // Adding zero turns −0 into 0.
    return tape.get().output(registers, which) + 0.0;
  }
}
