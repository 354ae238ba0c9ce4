package org.lifetime.formula;

import java.util.Arrays;
import org.lifetime.formula.Variants.Workers;

/** Evaluates a {@link SumProgram} on one sample after another. One thread owns an evaluator. */
public final class SumEvaluator {
  private final Sums value;
  private final Sums jet;
  private double[][] columns = new double[0][];
  private int rows;
  private long sample;

  SumEvaluator(SumProgram program) {
    value = new Sums(program.value);
    jet = new Sums(program.jet);
  }

  /** Takes a new sample. The columns are not copied: bind them again if they change. */
  public void bind(double[][] data, int rowCount) {
    columns = data;
    rows = rowCount;
    sample++;
  }

  /** Adds the sum, its gradient and its Hessian's lower triangle by rows, in that order. */
  public void addTo(double[] parameters, double[] into) {
    double[] sums = jet.at(parameters);
    for (int i = 0; i < sums.length; i++) {
      into[i] += sums[i];
    }
  }

  /** The sum alone, which costs less. */
  public double value(double[] parameters) {
    return value.at(parameters)[0];
  }

  private final class Sums {
    private final Workers<Plan, Machine> machines;
    private final Workers<Tape, Frame> frames;
    private final double[] totals;
    private final double[] ofBlock;

    Sums(SumProgram.Code code) {
      machines = new Workers<>(code.quick(), plan -> new Machine(plan, true));
      frames = new Workers<>(code.wide(), Frame::new);
      totals = new double[code.size()];
      ofBlock = new double[code.size()];
    }

    double[] at(double[] parameters) {
      Machine machine = machines.at(parameters);
      machine.start(columns, sample, parameters);
      Arrays.fill(totals, 0);
      double lost = 0;
      for (int block = 0; block < Machine.blocks(rows) && !Double.isNaN(totals[0]); block++) {
        int count = Math.min(Machine.BLOCK, rows - block * Machine.BLOCK);
        if (!sumQuickly(machine, block, count)) {
          sumWidely(parameters, block * Machine.BLOCK, count);
        }
        // An optimiser compares values that differ in their last digits, so rounding is put back.
        lost += ofBlock[0] - ((totals[0] + ofBlock[0]) - totals[0]);
        for (int i = 0; i < totals.length; i++) {
          totals[i] += ofBlock[i];
        }
      }
      totals[0] += Double.isFinite(lost) ? lost : 0;
      return totals;
    }

    private boolean sumQuickly(Machine quick, int block, int count) {
      quick.run(block, count);
      boolean isFinite = true;
      for (int i = 0; i < ofBlock.length; i++) {
        ofBlock[i] = quick.sum(i);
        isFinite &= Double.isFinite(ofBlock[i]);
      }
      return isFinite;
    }

    private void sumWidely(double[] parameters, int first, int count) {
      Frame wide = frames.at(parameters);
      Arrays.fill(ofBlock, 0);
      for (int row = first; row < first + count && !Double.isNaN(ofBlock[0]); row++) {
        wide.run(parameters, columns, row);
        for (int i = 0; i < ofBlock.length; i++) {
          ofBlock[i] += wide.output(i);
        }
      }
    }
  }
}
