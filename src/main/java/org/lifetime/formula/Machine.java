package org.lifetime.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs a plan on one block of rows at a time, in buffers that it reuses. One thread owns it. */
final class Machine {
  /** Short enough that a plan's buffers stay in the fastest cache. */
  static final int BLOCK = 256;

  /** Past this many, the work on the data alone is repeated rather than held in memory. */
  private static final int MOST_KEPT_NUMBERS = 1 << 21;

  /** What the data steps gave for one block. */
  private record Kept(double[][] buffers, double[] totals) {}

  private final Plan plan;
  private final double[] registers;
  private final double[][] buffers;
  private final List<Kept> kept = new ArrayList<>();
  private final int mostKeptBlocks;
  private double[][] columns = new double[0][];
  private long sample = -1;
  private int preparedBlocks;
  private int currentBlock = -1;

  Machine(Plan plan, boolean keepsBlocks) {
    this.plan = plan;
    registers = plan.tape.newRegisters();
    buffers = new double[plan.bufferCount][BLOCK];
    Arrays.fill(buffers[Step.ONES], 1);
    mostKeptBlocks = keepsBlocks ? MOST_KEPT_NUMBERS / BLOCK / (plan.keptBuffers.length + 1) : 0;
  }

  static int blocks(int rows) {
    return (rows + BLOCK - 1) / BLOCK;
  }

  /**
   * Begins an evaluation. The work on the data is kept while the sample's number stays the same.
   */
  void start(double[][] data, long sampleNumber, double[] parameters) {
    if (sampleNumber != sample) {
      sample = sampleNumber;
      columns = data;
      preparedBlocks = 0;
      currentBlock = -1;
    }
    plan.tape.setParameters(registers, parameters);
  }

  /** Blocks must be run in order from the first, each time with the same number of rows. */
  void run(int block, int rows) {
    if (block != currentBlock) {
      enter(block, rows);
    }
    run(plan.steps, block, rows);
    plan.tape.finish(registers);
  }

  double sum(int output) {
    return plan.tape.output(registers, output);
  }

  double[] column(int output) {
    return buffers[plan.outputBuffers[output]];
  }

  private void enter(int block, int rows) {
    int slot = Math.min(block, mostKeptBlocks);
    if (slot == kept.size()) {
      kept.add(
          new Kept(
              new double[plan.keptBuffers.length][BLOCK], new double[plan.keptRegisters.length]));
    }
    Kept results = kept.get(slot);
    for (int i = 0; i < plan.keptBuffers.length; i++) {
      buffers[plan.keptBuffers[i]] = results.buffers[i];
    }
    if (block < preparedBlocks) {
      for (int i = 0; i < plan.keptRegisters.length; i++) {
        registers[plan.keptRegisters[i]] = results.totals[i];
      }
    } else {
      run(plan.dataSteps, block, rows);
      for (int i = 0; i < plan.keptRegisters.length; i++) {
        results.totals[i] = registers[plan.keptRegisters[i]];
      }
      preparedBlocks = Math.min(block + 1, mostKeptBlocks);
    }
    currentBlock = block;
  }

  private void run(Step[] steps, int block, int rows) {
    Map<Step.Kind, Kernel> kernels = Kernels.forWork(steps.length * rows);
    for (Step step : steps) {
      if (step.kind() == Step.Kind.LOAD) {
        System.arraycopy(columns[step.a()], block * BLOCK, buffers[step.result()], 0, rows);
      } else {
        Objects.requireNonNull(kernels.get(step.kind())).run(step, buffers, registers, rows);
      }
    }
  }
}
