package org.lifetime.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.lifetime.data.Lifetimes;
import org.lifetime.family.Model;
import org.lifetime.run.Monitor;
import org.lifetime.run.Parallel;
import org.lifetime.sampling.RandomStreams;
import org.lifetime.sampling.Resampler;

/**
 * The models of a parametric bootstrap, each sample refitted as the data were.
 *
 * @param unfitted how many samples gave no model
 */
public record Bootstrap(List<Model> models, int unfitted) {
  private static final long STREAM = RandomStreams.key("bootstrap");
  private static final int SAMPLES_PER_TASK = 16;

  /** The fit must come with its data. The result is the same for any number of threads. */
  public static Bootstrap refits(
      Fitted fitted, int resamples, long seed, int threads, Monitor monitor) {
    Lifetimes data = Objects.requireNonNull(fitted.data());
    Resampler resampler = new Resampler(data, fitted.model());
    List<Model> models = new ArrayList<>(resamples);
    Parallel.<List<Model>>forEachOrdered(
        (resamples + SAMPLES_PER_TASK - 1) / SAMPLES_PER_TASK,
        threads,
        monitor,
        () -> {
          Estimator estimator = new Estimator(fitted.distribution(), fitted.method(), monitor);
          return task -> {
            List<Model> batch = new ArrayList<>();
            int end = Math.min(resamples, (task + 1) * SAMPLES_PER_TASK);
            for (int sample = task * SAMPLES_PER_TASK; sample < end; sample++) {
              monitor.checkCancelled();
              UniformRandomProvider random = RandomStreams.of(seed, STREAM, sample);
              Lifetimes drawn = resampler.draw(random);
              Model model = estimator.fitFrom(drawn, fitted.model(), random.nextLong()).model();
              if (model != null) {
                batch.add(model);
              }
            }
            return batch;
          };
        },
        models::addAll);
    return new Bootstrap(models, resamples - models.size());
  }

  /** A sentence on the samples that gave no model; empty where all gave one. */
  public String message() {
    return unfitted == 0
        ? ""
        : unfitted + " of " + (unfitted + models.size()) + " bootstrap samples gave no estimate.";
  }
}
