package org.lifetime.operation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifetime.estimate.Covariance;
import org.lifetime.estimate.Method;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;
import org.lifetime.family.Notation;
import org.lifetime.run.InputException;
import org.lifetime.table.CellText;
import org.lifetime.table.Table;

/** Reads the rows of a {@code fits} table, of whose columns only {@code model} is needed. */
final class ModelRowReader {
  private final Table fits;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<String, Distribution> distributions = new HashMap<>();

  ModelRowReader(Table fits) {
    this.fits = fits;
  }

  ModelRow read(int row) {
    try {
      return parse(row);
    } catch (InputException e) {
      throw new InputException("In the fits table, " + fits.rowLabel(row) + ": " + e.getMessage());
    }
  }

  private ModelRow parse(int row) {
    String notation = text("model", row);
    Model model = notation.isEmpty() ? null : Notation.parseModel(notation);
    String distribution = text("distribution", row);
    String message = text("message", row);
    return new ModelRow(
        row,
        distribution.isEmpty() && model != null ? model.family().id() : distribution,
        text("method", row),
        model,
        text("status", row),
        message.isEmpty() && model == null ? "This row has no model." : message,
        text("time_unit", row),
        CellText.parseNumber(text("failures", row)),
        model == null ? null : origin(row, model));
  }

  private ModelRow.@Nullable Origin origin(int row, Model model) {
    String asked = text("distribution", row);
    String method = text("method", row);
    if (asked.isEmpty() || method.isEmpty()) {
      return null;
    }
    Distribution distribution = distributions.computeIfAbsent(asked, Notation::parseDistribution);
    if (!canGive(distribution, model)) {
      return null;
    }
    String triangle = text("covariance", row);
    Covariance covariance = triangle.isEmpty() ? null : Covariance.parse(triangle);
    if (covariance != null && covariance.size() != distribution.free().length) {
      throw new InputException(
          "The covariance is for %s, but %s has %d free."
              .formatted(
                  Wording.count(covariance.size(), "parameter"),
                  asked,
                  distribution.free().length));
    }
    return new ModelRow.Origin(
        distribution, Method.parse(method), covariance, text("fingerprint", row));
  }

  /** False where the model was edited into something that the row's fit could not have given. */
  private static boolean canGive(Distribution distribution, Model model) {
    double[] values = model.values();
    return distribution.family().id().equals(model.family().id())
        && distribution.family().formula().equals(model.family().formula())
        && distribution.family().parameters().equals(model.family().parameters())
        && IntStream.range(0, values.length)
            .allMatch(i -> !distribution.isHeld(i) || distribution.held(i) == values[i]);
  }

  private String text(String column, int row) {
    int index = indices.computeIfAbsent(column, fits::indexOf);
    return index < 0 ? "" : fits.text(index, row).strip();
  }
}
