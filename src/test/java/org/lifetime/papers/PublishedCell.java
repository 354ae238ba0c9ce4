package org.lifetime.papers;

import java.nio.file.Path;
import java.util.List;
import org.lifetime.operation.Ran;
import org.lifetime.operation.Ran.Row;

/** A published mean and MSE, beside ours. */
record PublishedCell(Row published, Row ours) {
  private static final double STANDARD_ERRORS = 3.5;

  /** The tables print four decimals, which leaves an MSE of 0.0001 with one digit. */
  private static final double ROUNDING = 0.00005;

  /** Every published cell that the study has a row for, in the papers' order. */
  static List<PublishedCell> of(Ran study) {
    return Ran.rows(Ran.csv(Path.of("src/test/resources/reference/published-studies.csv"))).stream()
        .flatMap(
            row ->
                study
                    .rows(
                        "summary",
                        "model",
                        row.text("model"),
                        "n",
                        row.text("n"),
                        "method",
                        row.text("method"),
                        "parameter",
                        row.text("parameter"))
                    .stream()
                    .map(ours -> new PublishedCell(row, ours)))
        .toList();
  }

  /** Whether the sample is large enough, and the scenario identified, for an MSE to settle. */
  boolean isSettled() {
    String model = published.text("model");
    return model.startsWith("weibull-lindley")
        ? published.number("n") >= 200 && !model.contains("alpha=1,")
        : published.number("n") >= 50;
  }

  boolean agrees() {
    return agrees(ROUNDING);
  }

  boolean agrees(double rounding) {
    return agrees("mean", "bias_mcse", rounding) && agrees("mse", "mse_mcse", rounding);
  }

  /** The papers give no standard errors, so theirs is ours, scaled to their replicates. */
  private boolean agrees(String figure, String error, double rounding) {
    double combined =
        ours.number(error) * Math.sqrt(1 + ours.number("used") / published.number("replicates"));
    return Math.abs(ours.number(figure) - published.number(figure))
        <= STANDARD_ERRORS * combined + rounding;
  }
}
