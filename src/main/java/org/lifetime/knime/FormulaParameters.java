package org.lifetime.knime;

import java.util.ArrayList;
import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.lifetime.run.InputException;

/** A family that the user types. */
@LoadDefaultsForAbsentFields
final class FormulaParameters implements NodeParameters {
  @Widget(title = "The formula gives", description = "The function that the paper prints.")
  @ChoicesProvider(Functions.class)
  String function = "survival";

  @Widget(
      title = "Formula",
      description =
          """
          Written as in R, such as <tt>exp(-(x/s)^k)</tt>. <tt>x</tt> is the time, and every other \
          name is a positive parameter. It is only ever read as mathematics, never run as code.\
          """)
  @TextInputWidget(placeholder = "exp(-(x/s)^k)")
  String expression = "";

  @Widget(
      title = "Support",
      description =
          """
          The range of x, such as <tt>0..1</tt>. An end may be a parameter: <tt>g..inf</tt>.\
          """)
  @TextInputWidget(placeholder = "0..inf")
  String support = "";

  @Widget(
      title = "Parameters of any sign",
      description = "Their names, with commas between.",
      advanced = true)
  @TextInputWidget(placeholder = "None")
  String real = "";

  @Widget(
      title = "Parameters that may be 0",
      description = "Their names, with commas between.",
      advanced = true)
  @TextInputWidget(placeholder = "None")
  String nonnegative = "";

  @Widget(
      title = "Start values",
      description = "Where a fit begins its search, such as <tt>mu=5</tt>. Seldom needed.",
      advanced = true)
  @TextInputWidget(placeholder = "Find them from the data")
  String start = "";

  /** A family and some named values in model notation; the formula counts if it is a typed one. */
  String notation(String family, String values) {
    List<String> arguments = new ArrayList<>();
    if (family.equals(WordChoices.TYPED)) {
      if (expression.isBlank()) {
        throw new InputException("The formula is empty. Type one, or pick a family.");
      }
      addQuoted(arguments, function, expression);
      addQuoted(arguments, "support", support);
      addQuoted(arguments, "real", real);
      addQuoted(arguments, "nonnegative", nonnegative);
      addQuoted(arguments, "start", start);
    }
    if (!values.isBlank()) {
      arguments.add(values);
    }
    return arguments.isEmpty() ? family : family + "(" + String.join(", ", arguments) + ")";
  }

  private static void addQuoted(List<String> arguments, String name, String text) {
    if (text.contains("\"")) {
      throw new InputException("Leave the quotation marks out of " + text + ".");
    }
    if (!text.isBlank()) {
      arguments.add(name + "=\"" + text + "\"");
    }
  }

  static final class Functions extends WordChoices {
    Functions() {
      super(
          "survival", "Survival function S(x)",
          "cdf", "Distribution function F(x)",
          "cumulative_hazard", "Cumulative hazard H(x)");
    }
  }
}
