package org.lifetime.harness;

import java.nio.file.Path;
import java.util.List;

/** Writes the workflows that the benchmarks time in batch. */
record Benchmarks(Path project) {
  void write() throws Exception {
    Flow.write(project.resolve("benchmarks/workflows/kies-study"), Benchmarks::kiesStudy);
    Flow.write(project.resolve("benchmarks/workflows/many-groups"), Benchmarks::manyGroups);
  }

  private static void kiesStudy(Flow flow) throws Exception {
    flow.annotate("A long study on one thread", "The variable replicates sets its length.");
    flow.variable("replicates", 100);
    flow.lifetime("MonteCarlo", "")
        .set(
            "models/form",
            "TEXT",
            "models/text",
            "exponentiated-reduced-kies(alpha=3, beta=1.5)",
            "sizes",
            "100",
            "fitting/methods",
            List.of("ml", "cvm", "ad", "rad"),
            "start",
            "truth",
            "run/threads",
            1)
        .bind("replicates", "replicates");
  }

  private static void manyGroups(Flow flow) throws Exception {
    flow.annotate(
        "A Weibull for each group, on one thread", "Run a copy, with data/groups.csv replaced.");
    Step reader =
        BaseNodes.reader(flow, "groups.csv", "part,time,event\nA,1.5,1\nA,2.5,1\nA,4.5,0\n");
    flow.lifetime("Fitter", "", reader.out(1))
        .set(
            "data/time",
            "time",
            "data/event",
            "event",
            "data/groups",
            List.of("part"),
            "fitting/distributions",
            List.of("weibull"),
            "run/threads",
            1);
  }
}
