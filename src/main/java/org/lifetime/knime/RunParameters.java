package org.lifetime.knime;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.lifetime.operation.RunSettings;

/** The seed and the threads. */
@LoadDefaultsForAbsentFields
final class RunParameters implements NodeParameters {
  @Widget(
      title = "Random seed",
      description = "The same seed gives the same results, on any number of threads.")
  long seed = RunSettings.DEFAULT.seed();

  @Widget(title = "Threads", description = "0 uses every core.")
  @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
  int threads = RunSettings.DEFAULT.threads();

  RunSettings settings() {
    return new RunSettings(seed, threads);
  }
}
