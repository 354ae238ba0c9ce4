package org.lifetime.knime;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lifetime.table.CellText;
import org.lifetime.table.Columns;

/** How simulated samples are censored. */
@LoadDefaultsForAbsentFields
final class CensoringParameters implements NodeParameters {
  private static final String NONE = "none";
  private static final String AT_A_TIME = "time";

  @Widget(
      title = "Censoring",
      description =
          """
          <b>At a time</b> stops the test then (type I). <b>At a count</b> stops it when all but a \
          share have failed (type II). <b>At random</b> gives each unit an end of its own, so that \
          a share is censored on average.\
          """)
  @ChoicesProvider(Kinds.class)
  @ValueReference(KindValue.class)
  String kind = NONE;

  @Widget(title = "Censoring time", description = "When the test stops.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = NeedsTime.class, type = EffectType.SHOW)
  double time = 1000;

  @Widget(title = "Share censored", description = "A fraction, such as 0.3.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  @Effect(predicate = NeedsShare.class, type = EffectType.SHOW)
  double share = 0.3;

  /** The scheme as the command line writes it; null for none. */
  @Nullable String scheme() {
    return switch (Columns.fold(kind)) {
      case NONE, "" -> null;
      case AT_A_TIME -> kind + ":" + CellText.of(time);
      default -> kind.contains(":") ? kind : kind + ":" + CellText.of(share);
    };
  }

  static final class Kinds extends WordChoices {
    Kinds() {
      super(NONE, "<none>", AT_A_TIME, "At a time", "count", "At a count", "random", "At random");
    }
  }

  interface KindValue extends ParameterReference<String> {}

  static final class NeedsTime implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(KindValue.class).isEqualTo(AT_A_TIME);
    }
  }

  static final class NeedsShare implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(KindValue.class).matchesPattern("^(count|random)$");
    }
  }
}
