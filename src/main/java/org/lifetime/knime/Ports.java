package org.lifetime.knime;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;

/** What a shared part of a dialog needs to know of its node's inputs. */
final class Ports {
  private Ports() {}

  /** The data are the first input, except in the Predictor, where the optional fits come first. */
  static Optional<DataTableSpec> data(NodeParametersInput input) {
    return input.getInTableSpec(startsWithModels(input) ? 1 : 0);
  }

  private static boolean startsWithModels(NodeParametersInput input) {
    return input.getInPortTypes()[0].isOptional();
  }

  /** Whether the node has a table of data, or must have one. */
  static final class HasData implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(input -> !startsWithModels(input) || data(input).isPresent());
    }
  }

  /** Whether a table of fits or scenarios replaces the dialog's models. */
  static final class HasModels implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getConstant(
          input -> input.getInTableSpec(startsWithModels(input) ? 0 : 1).isPresent());
    }
  }
}
