package org.lifetime.operation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lifetime.report.Notes;
import org.lifetime.report.StudyReport;
import org.lifetime.run.Monitor;
import org.lifetime.simulate.Design;
import org.lifetime.simulate.Scenario;
import org.lifetime.simulate.ScenarioResult;
import org.lifetime.simulate.ScenarioResult.Cell;
import org.lifetime.simulate.Study;
import org.lifetime.table.Column;
import org.lifetime.table.RowSink;
import org.lifetime.table.Table;

/** Estimator Monte Carlo: measures estimators on samples drawn from known models. */
public final class SimulateOperation implements Operation {
  public static final String SCENARIOS = "scenarios";
  public static final String SUMMARY = "summary";
  public static final String RANKING = "ranking";
  public static final String ESTIMATES = "estimates";

  private final SimulateSettings settings;

  public SimulateOperation(SimulateSettings settings) {
    this.settings = settings;
  }

  @Override
  public Map<String, List<Column>> configure(Map<String, List<Column>> inputs) {
    SimulateScenarios reader = new SimulateScenarios(settings);
    List<Column> table = inputs.get(SCENARIOS);
    if (table == null) {
      reader.fromSettings();
    } else {
      SimulateScenarios.check(table);
    }
    Map<String, List<Column>> outputs = new LinkedHashMap<>();
    outputs.put(SUMMARY, SimulateTables.SUMMARY);
    outputs.put(RANKING, SimulateTables.RANKING);
    outputs.put(ESTIMATES, SimulateTables.ESTIMATES);
    outputs.put(REPORT, List.of(Column.text("html")));
    return outputs;
  }

  @Override
  public void run(Map<String, Table> inputs, Map<String, RowSink> outputs, Monitor monitor) {
    Notes notes = new Notes(monitor);
    SimulateScenarios reader = new SimulateScenarios(settings);
    Table table = inputs.get(SCENARIOS);
    List<Scenario> scenarios = table == null ? reader.fromSettings() : reader.from(table, notes);
    explainOtherFamilies(scenarios, reader.design(), notes);
    RowSink estimates = requireNonNull(outputs.get(ESTIMATES));
    boolean writesEstimates = settings.estimates() && estimates != RowSink.DISCARD;
    Results results =
        new Results(outputs, new StudyReport(settings.run().seed(), reader.design().fromTruth()));
    new Study(scenarios)
        .run(
            settings.run().seed(),
            settings.run().threads(),
            notes,
            block -> {
              if (writesEstimates) {
                SimulateTables.writeEstimates(block, estimates);
              }
            },
            results::add);
    results.finish(notes);
  }

  private static void explainOtherFamilies(List<Scenario> scenarios, Design design, Notes notes) {
    if (scenarios.stream().anyMatch(Scenario::fitsAnotherFamily)) {
      notes.inform(
          "Where a family other than the true one is fitted, the ranking is by "
              + (design.targets().isEmpty()
                  ? "the MSE of B10, as no target is given."
                  : "the MSEs of the targets.")
              + (design.fromTruth() ? " Such a family starts from the data." : ""));
    }
  }

  /** Writes each scenario's rows as it ends, and keeps only what the warnings need. */
  private static final class Results {
    private final Map<String, RowSink> outputs;
    private final StudyReport page;
    private final Set<String> unsettledMethods = new TreeSet<>();
    private double fits;
    private double lostFits;

    Results(Map<String, RowSink> outputs, StudyReport page) {
      this.outputs = outputs;
      this.page = page;
    }

    void add(ScenarioResult result) {
      Scenario scenario = result.scenario();
      for (Cell cell : result.cells()) {
        SimulateTables.writeSummary(scenario, cell, requireNonNull(outputs.get(SUMMARY)));
        SimulateTables.writeRanking(scenario, cell, requireNonNull(outputs.get(RANKING)));
        page.add(SimulateTables.forPage(scenario, cell));
        fits += scenario.replicates();
        lostFits += scenario.replicates() - cell.used();
        if (cell.summaries().stream().anyMatch(summary -> summary.accuracy().carriers() > 0)) {
          unsettledMethods.add(cell.contender().method().id());
        }
      }
    }

    void finish(Notes notes) {
      if (lostFits > 0) {
        notes.warn(
            "No estimate came from %s of %s. The figures leave those replicates out, which can flatter a method. The summary's messages say where and why."
                .formatted(Wording.count(lostFits, "fit"), Wording.count(fits, "fit")));
      }
      if (!unsettledMethods.isEmpty()) {
        notes.warn(
            "A few replicates carry most of an MSE of %s, so it may never settle. The summary's messages say where."
                .formatted(Wording.list(unsettledMethods)));
      }
      RowSink report = requireNonNull(outputs.get(REPORT));
      if (report != RowSink.DISCARD) {
        report.add(page.html(notes));
      }
    }
  }
}
