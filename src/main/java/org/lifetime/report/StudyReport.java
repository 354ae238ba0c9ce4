package org.lifetime.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The Monte Carlo page. It takes cells as they are made, and keeps a bounded number. */
public final class StudyReport {
  static final int MOST_SCENARIOS = 50;
  static final int MOST_CELLS = 2_000;

  private final long seed;
  private final boolean fromTruth;
  private final Map<List<String>, List<StudyCell>> scenarios = new LinkedHashMap<>();
  private long offered;
  private int kept;

  public StudyReport(long seed, boolean fromTruth) {
    this.seed = seed;
    this.fromTruth = fromTruth;
  }

  public void add(StudyCell cell) {
    offered++;
    List<String> key = List.of(cell.model(), cell.censor(), cell.distribution());
    if (kept < MOST_CELLS && (scenarios.size() < MOST_SCENARIOS || scenarios.containsKey(key))) {
      scenarios.computeIfAbsent(key, unused -> new ArrayList<>()).add(cell);
      kept++;
    }
  }

  public String html(Notes notes) {
    String intro =
        "Simulated samples, from seed %s. Every method is given the same samples, and its search starts from %s."
            .formatted(seed, fromTruth ? "the true values" : "the data");
    Page page = new Page("Estimator Monte Carlo", intro, "Scenario");
    if (kept < offered) {
      page.leaveOut(
          "This page shows %s of the ranking's %s rows. The output tables hold them all."
              .formatted(Numerals.count(kept), Numerals.count((double) offered)));
    }
    List<String> methods =
        scenarios.values().stream()
            .flatMap(List::stream)
            .map(StudyCell::method)
            .distinct()
            .toList();
    for (List<StudyCell> cells : scenarios.values()) {
      page.add(new StudySection(cells).toSection(methods));
    }
    return page.html(notes, "study-view");
  }
}
