package org.lifetime.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.lifetime.run.InputException;
import org.lifetime.run.Monitor;
import org.lifetime.run.Parallel;

/**
 * Runs scenarios in blocks of replicates. Threads run on into the next scenario while the calling
 * thread sums one up, and only that one's estimates are kept.
 */
public final class Study {
  /** Times fitted per block: some milliseconds of work, so that handing over costs nothing. */
  private static final int TIMES_PER_BLOCK = 200_000;

  /** So that a short scenario of slow fits still spreads over the cores. */
  private static final int FEWEST_BLOCKS = 32;

  private static final int MOST_REPLICATES_PER_BLOCK = 500;

  private final List<Scenario> scenarios;

  /** The number of each scenario's first block, and last the number of blocks. */
  private final int[] firstBlocks;

  private Outcomes[] gathered = new Outcomes[0];
  private int blocksDone;

  public Study(List<Scenario> scenarios) {
    this.scenarios = scenarios;
    firstBlocks = new int[scenarios.size() + 1];
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario scenario = scenarios.get(s);
      long next = firstBlocks[s] + 1L + (scenario.replicates() - 1) / blockSize(scenario);
      if (next > Integer.MAX_VALUE) {
        throw new InputException(
            "The study is too large for one run. Split the scenarios: the results stay the same.");
      }
      firstBlocks[s + 1] = (int) next;
    }
  }

  /** Hands every block, and after each scenario its results, to the calling thread in order. */
  public void run(
      long seed,
      int threads,
      Monitor monitor,
      Consumer<Block> onBlock,
      Consumer<ScenarioResult> onResult) {
    int blocks = firstBlocks[scenarios.size()];
    blocksDone = 0;
    Parallel.forEachOrdered(
        blocks,
        threads,
        monitor,
        () -> worker(new Replicator(seed, monitor)),
        block -> {
          onBlock.accept(block);
          gather(block);
          if (block.first() + block.size() == block.scenario().replicates()) {
            onResult.accept(Judging.of(block.scenario(), gathered, monitor));
            gathered = new Outcomes[0];
          }
          String what = "Scenario " + (scenarioOf(blocksDone) + 1) + " of " + scenarios.size();
          monitor.progress(++blocksDone / (double) blocks, what);
        });
  }

  private IntFunction<Block> worker(Replicator replicator) {
    return block -> {
      int index = scenarioOf(block);
      Scenario scenario = scenarios.get(index);
      int size = blockSize(scenario);
      int first = (block - firstBlocks[index]) * size;
      return replicator.run(scenario, first, Math.min(size, scenario.replicates() - first));
    };
  }

  private int scenarioOf(int block) {
    int found = Arrays.binarySearch(firstBlocks, block);
    return found >= 0 ? found : -found - 2;
  }

  private static int blockSize(Scenario scenario) {
    long byWork = TIMES_PER_BLOCK / ((long) scenario.n() * scenario.contenders().size());
    int bySpread = Math.min(MOST_REPLICATES_PER_BLOCK, scenario.replicates() / FEWEST_BLOCKS);
    return (int) Math.max(1, Math.min(byWork, bySpread));
  }

  private void gather(Block block) {
    Scenario scenario = block.scenario();
    if (block.first() == 0) {
      gathered =
          scenario.contenders().stream()
              .map(contender -> new Outcomes(contender, scenario.replicates()))
              .toArray(Outcomes[]::new);
    }
    for (int c = 0; c < gathered.length; c++) {
      gathered[c].include(block.outcomes(c), block.first());
    }
  }
}
