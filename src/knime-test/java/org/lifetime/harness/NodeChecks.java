package org.lifetime.harness;

import static org.lifetime.harness.Harness.require;
import static org.lifetime.harness.Harness.requireEqual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.knime.core.node.NodeFactory;
import org.knime.core.webui.node.view.NodeViewManager;

/** How the nodes behave as citizens of a workflow. */
final class NodeChecks {
  private static final long PATIENCE_MILLIS = 60_000;

  private NodeChecks() {}

  static Map<String, Harness.Check> all() {
    return Map.of(
        "every node has an icon, a description and a dialog", NodeChecks::presentation,
        "an executed workflow reopens with its tables and views", NodeChecks::reopening,
        "a node and its pasted copy each show their own view", NodeChecks::copying,
        "cancelling stops a run and frees its threads", NodeChecks::cancelling,
        "two nodes at once give what one gives alone", NodeChecks::atOnce,
        "a group loop gives what group columns give", NodeChecks::groupLoop);
  }

  /** All five nodes, connected, with settings away from their defaults. */
  static List<Step> allNodes(Flow flow) throws Exception {
    Object[] data = {"data/time", "time", "data/event", "event"};
    Step sampler =
        flow.lifetime("Sampler", "")
            .set("size", 60, "censoring/kind", "time", "censoring/time", 1200.0);
    Step fitter =
        flow.lifetime("Fitter", "", sampler.out(1))
            .set(data)
            .set(
                "fitting/distributions", List.of("weibull", "lognormal"),
                "fitting/special/0/held", "shape=2",
                "fitting/targets", "B10",
                "prefer", "weibull",
                "bounds/interval", "profile");
    Step goodness =
        flow.lifetime("Goodness", "", sampler.out(1), fitter.out(1)).set(data).set("bootstrap", 99);
    Step best = BaseNodes.keepRows(flow, fitter.out(1), "rank", 1L);
    Step predictor =
        flow.lifetime("Predictor", "", best.out(1), sampler.out(1))
            .set(data)
            .set(
                "at",
                "100, 500",
                "quantiles",
                "B10",
                "forecast/enabled",
                true,
                "forecast/period",
                100.0);
    Step study = study(flow, 100).set("estimates", true, "censoring/kind", "random");
    return List.of(sampler, fitter, goodness, predictor, study);
  }

  private static Step study(Flow flow, int replicates) throws Exception {
    return flow.lifetime("MonteCarlo", "")
        .set(
            "sizes",
            "20, 50",
            "replicates",
            replicates,
            "fitting/methods",
            List.of("ml", "ad"),
            "run/threads",
            2);
  }

  private static void presentation(Flow flow) throws Exception {
    for (String name : Flow.NODES) {
      Step step = flow.lifetime(name, "");
      require(step.node().getIcon().getPath().contains("icons/"), name + " has no icon.");
      NodeFactory<?> factory = step.node().getNode().getFactory();
      require(
          factory.getXMLDescription().getElementsByTagName("li").getLength() > 30,
          name + " doesn't list the families.");
      require(List.of(factory.getKeywords()).contains("MTTF"), name + " has no keywords.");
      require(step.dialog().contains("\"ui_schema\""), step.dialog());
    }
  }

  private static void reopening(Flow scratch) throws Exception {
    Path folder = scratch.folder().resolve("data/saved");
    Map<Integer, List<Object>> before = new HashMap<>();
    Flow.write(
        folder,
        flow -> {
          List<Step> steps = allNodes(flow);
          flow.execute();
          steps.forEach(step -> before.put(step.node().getID().getIndex(), shown(step)));
        });
    try (Flow reopened = Flow.open(folder)) {
      before.forEach(
          (number, shown) ->
              require(shown(reopened.step(number)).equals(shown), "Node " + number + " changed."));
    }
  }

  /** Every cell of every output, and the view. */
  private static List<Object> shown(Step step) {
    List<Object> shown = new ArrayList<>();
    for (int port = 1; port < step.node().getNrOutPorts(); port++) {
      require(
          step.table(port).size() > 0, step.node().getName() + " left port " + port + " empty.");
      step.table(port).forEach(row -> row.forEach(shown::add));
    }
    if (NodeViewManager.hasNodeView(step.node())) {
      require(step.view().contains("</html>"), step.view());
      shown.add(step.view());
    }
    return shown;
  }

  private static void copying(Flow flow) throws Exception {
    Step sampler = flow.lifetime("Sampler", "");
    Step original =
        flow.lifetime("Fitter", "", sampler.out(1))
            .set("fitting/distributions", List.of("lognormal"));
    flow.execute();
    String before = original.view();
    Step copy =
        flow.copy(original, sampler.out(1)).set("fitting/distributions", List.of("rayleigh"));
    flow.execute();
    require(
        copy.view().contains("rayleigh") && !before.contains("rayleigh"),
        "The copy shows the wrong page.");
    require(original.view().equals(before), "The original shows its copy's page.");
  }

  private static void cancelling(Flow flow) throws Exception {
    Step study = study(flow, 1_000_000).set("sizes", "5000");
    flow.manager().executeAll();
    await(() -> workers() > 0, "The run never started.");

    flow.manager().cancelExecution(study.node());
    await(
        () -> !study.node().getNodeContainerState().isExecutionInProgress() && workers() == 0,
        "The run goes on.");
    await(
        () -> study.node().getNodeContainerState().isConfigured(),
        "The node isn't ready to run again.");
    require(study.message().contains("canceled"), study.message());
  }

  private static void atOnce(Flow flow) throws Exception {
    Step alone = study(flow, 3000);
    flow.execute();
    Step same = study(flow, 3000);
    Step other = study(flow, 3000).set("run/seed", 2L);
    flow.manager().executeAll();
    await(() -> workers() > 2, "The nodes didn't overlap.");
    flow.execute();
    requireEqual(same.column(1, "mse"), alone.column(1, "mse"));
    require(!other.column(1, "mse").equals(alone.column(1, "mse")), "The seed has no effect.");
  }

  private static void groupLoop(Flow flow) throws Exception {
    Step sampler =
        flow.lifetime("Sampler", "")
            .set(
                "models/form",
                "TEXT",
                "models/text",
                "gamma(shape=2, scale=5)\nweibull(shape=3, scale=9)");
    Step grouped = flow.lifetime("Fitter", "", sampler.out(1)).set("data/groups", List.of("model"));
    Step start = BaseNodes.groupLoopStart(flow, sampler.out(1), "model");
    Step end =
        BaseNodes.loopEnd(
            flow, flow.lifetime("Fitter", "", start.out(1)).set("data/time", "time").out(1));
    flow.execute();
    requireEqual(end.table(1).size(), 18L);
    requireEqual(end.column(1, "model"), grouped.column(1, "model"));
  }

  private static long workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("lifetime-worker"))
        .count();
  }

  private static void await(BooleanSupplier condition, String otherwise)
      throws InterruptedException {
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      require(System.currentTimeMillis() < end, otherwise);
      Thread.sleep(5);
    }
  }
}
