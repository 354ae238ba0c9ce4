package org.lifetime.formula;

import org.jspecify.annotations.Nullable;

/**
 * Evaluates a {@link Program} at one time or over whole columns. The two ways agree to rounding,
 * and a row's result never depends on the other rows. One thread owns an evaluator.
 */
public final class Evaluator {
  private final Program program;
  private final Frame quick;
  private final Frame wide;
  private final double[][] point = new double[1][1];
  private @Nullable Machine machine;

  Evaluator(Program program) {
    this.program = program;
    quick = new Frame(program.quick);
    wide = new Frame(program.wide);
  }

  /** The first output, where column 0 is x. */
  public double value(double[] parameters, double x) {
    point[0][0] = x;
    return runQuick(parameters) && Double.isFinite(quick.output(0))
        ? quick.output(0)
        : wide.run(parameters, point, 0).output(0);
  }

  /** Every output, where column 0 is x. */
  public void evaluate(double[] parameters, double x, double[] out) {
    point[0][0] = x;
    boolean isQuick = runQuick(parameters);
    for (int i = 0; i < program.quick.get().outputCount(); i++) {
      isQuick = isQuick && Double.isFinite(quick.output(i));
    }
    Frame frame = isQuick ? quick : wide.run(parameters, point, 0);
    for (int i = 0; i < program.quick.get().outputCount(); i++) {
      out[i] = frame.output(i);
    }
  }

  /** Fills {@code out[output][row]}, which must not be one of the columns. */
  public void evaluate(double[] parameters, double[][] columns, int rows, double[][] out) {
    Plan plan = program.plan.get();
    if (machine == null) {
      machine = new Machine(plan, false);
    }
    boolean isQuick = Tier.isQuickFor(parameters);
    int outputs = plan.outputBuffers.length;
    machine.bind(columns);
    machine.setParameters(parameters);
    for (int block = 0; block < Machine.blocks(rows); block++) {
      int first = block * Machine.BLOCK;
      int count = Math.min(Machine.BLOCK, rows - first);
      machine.run(block, count);
      for (int i = 0; i < outputs; i++) {
        System.arraycopy(machine.column(i), 0, out[i], first, count);
      }
      for (int row = first; row < first + count; row++) {
        if (!isQuick || !isTrusted(out, outputs, row)) {
          wide.run(parameters, columns, row);
          for (int i = 0; i < outputs; i++) {
            out[i][row] = wide.output(i);
          }
        }
      }
    }
  }

  /** The kernels flush what is close to underflow to 0, so a tiny result is computed again. */
  private static boolean isTrusted(double[][] out, int outputs, int row) {
    for (int i = 0; i < outputs; i++) {
      double size = Math.abs(out[i][row]);
      if (!(size >= Tier.TINY && size <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  private boolean runQuick(double[] parameters) {
    quick.run(parameters, point, 0);
    return Tier.isQuickFor(parameters);
  }
}
