package org.lifetime.run;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs numbered tasks on several threads, with results that don't depend on how many. */
public final class Parallel {
  /** Bounds the results that wait in memory, yet lets threads run on past one slow task. */
  private static final int TASKS_AHEAD_PER_THREAD = 16;

  private Parallel() {}

  /**
   * Runs tasks 0 to count − 1 and hands their results, in that order, to the calling thread. Each
   * thread gets its own worker, which may keep buffers. No thread outlives the call. A task should
   * take from a tenth of a millisecond to a fraction of a second, or check for cancelling itself.
   *
   * @param threads 0 for all cores
   */
  public static <T> void forEachOrdered(
      int count,
      int threads,
      Monitor monitor,
      Supplier<IntFunction<T>> workerPerThread,
      Consumer<T> inOrder) {
    int used = Math.min(count, resolve(threads));
    if (used > 1) {
      runPooled(count, used, monitor, ThreadLocal.withInitial(workerPerThread), inOrder);
      return;
    }
    IntFunction<T> worker = workerPerThread.get();
    for (int task = 0; task < count; task++) {
      monitor.checkCancelled();
      inOrder.accept(worker.apply(task));
    }
  }

  /** The number of threads that a setting stands for: 0 is all cores. */
  public static int resolve(int threads) {
    return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
  }

  private static <T> void runPooled(
      int count,
      int threads,
      Monitor monitor,
      ThreadLocal<IntFunction<T>> workers,
      Consumer<T> inOrder) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::newThread);
    try {
      Queue<Future<T>> pending = new ArrayDeque<>();
      int submitted = 0;
      while (submitted < count || !pending.isEmpty()) {
        while (submitted < count && pending.size() < threads * TASKS_AHEAD_PER_THREAD) {
          int task = submitted++;
          pending.add(
              pool.submit(
                  () -> {
                    monitor.checkCancelled();
                    return workers.get().apply(task);
                  }));
        }
        inOrder.accept(await(pending.remove()));
      }
    } finally {
      stop(pool);
    }
  }

  private static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    }
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    // KNIME cancels by interrupting, which would cut the wait short.
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "lifetime-worker");
    thread.setDaemon(true);
    return thread;
  }
}
