package org.lifetime.operation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifetime.data.Lifetimes;
import org.lifetime.estimate.Covariance;
import org.lifetime.estimate.Fingerprint;
import org.lifetime.estimate.Fitted;
import org.lifetime.estimate.Method;
import org.lifetime.family.Distribution;
import org.lifetime.family.Model;

/**
 * A row of a {@code fits} table, or a model from the settings. A missing text is empty.
 *
 * @param row the index in the table, or in the settings' list
 * @param distribution as asked for; for a model set by hand, its family's id
 * @param model null where the fit gave none, and the message says why
 * @param failures NaN where the row doesn't say
 * @param origin null where the row doesn't say how its model was fitted
 */
record ModelRow(
    int row,
    String distribution,
    String method,
    @Nullable Model model,
    String status,
    String message,
    String timeUnit,
    double failures,
    @Nullable Origin origin) {

  /** How a model was fitted, and to what. */
  record Origin(
      Distribution distribution,
      Method method,
      @Nullable Covariance covariance,
      String fingerprint) {}

  static ModelRow byHand(int row, Model model) {
    return new ModelRow(row, model.family().id(), "", model, "", "", "", Double.NaN, null);
  }

  /** The cells {@code distribution}, {@code method} and {@code model}, followed by the others. */
  @Nullable Object[] cells(@Nullable Object... others) {
    @Nullable Object[] key = {
      distribution.isEmpty() ? null : distribution,
      method.isEmpty() ? null : method,
      model == null ? null : model.toString()
    };
    return GroupColumns.row(key, others);
  }

  /** Whether this very model was fitted to these very data, so that it may be refitted. */
  boolean wasFittedTo(Lifetimes data) {
    return model != null
        && origin != null
        && origin.fingerprint().equals(Fingerprint.of(model, data));
  }

  /** The fit, which holds the data only if it was fitted to them. Empty for a model set by hand. */
  Optional<Fitted> fitted(@Nullable Lifetimes data) {
    if (model == null || origin == null) {
      return Optional.empty();
    }
    Lifetimes own = data != null && wasFittedTo(data) ? data : null;
    return Optional.of(
        new Fitted(origin.distribution(), origin.method(), model, origin.covariance(), own));
  }

  /** Such as "weibull by ml", for a warning. */
  String describe() {
    String name = origin == null && model != null ? model.toString() : distribution;
    return method.isEmpty() ? name : name + " by " + method;
  }
}
