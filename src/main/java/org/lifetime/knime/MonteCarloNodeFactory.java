package org.lifetime.knime;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;

/** The Estimator Monte Carlo node. */
public final class MonteCarloNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Answers "which method should I use at my sample size?". It draws many samples from each
      true model, fits every one by each method, and reports bias, mean squared error and coverage,
      each with its Monte Carlo standard error. All methods see the same samples, so the ranking can
      tell a real lead from a tie.</p>
      <p>With no distribution chosen, each sample is fitted with its own family. To see what a wrong
      family costs, choose the distributions to fit and give a target such as B10.</p>
      <p>A replicate depends only on the seed and its scenario, so a scenario table may be split
      over a loop or over machines with no change in the results.</p>
      """;

  public MonteCarloNodeFactory() {
    super(
        DefaultNode.create()
            .name("Estimator Monte Carlo")
            .icon(Help.icon("monte-carlo"))
            .shortDescription("Compares estimation methods on simulated samples.")
            .fullDescription(DESCRIPTION + Help.families() + Help.methods())
            .sinceVersion(5, 8, 0)
            .ports(MonteCarloNodeFactory::addPorts)
            .model(model -> OperationModel.define(model, MonteCarloParameters.class, "scenarios"))
            .addView(view -> ReportView.define(view, "Bias and MSE against n, and the ranking."))
            .nodeType(NodeType.Other)
            .keywords(Help.keywords("simulation", "bias", "MSE")));
  }

  private static void addPorts(RequirePorts.PortsAdder ports) {
    ports.addInputPort(
        "Scenarios",
        """
        Optional, in place of the dialog's models and sizes: the columns <tt>model</tt> and \
        <tt>n</tt>, and if you like <tt>replicates</tt>, <tt>known</tt> and <tt>censor</tt>.\
        """,
        BufferedDataTable.TYPE_OPTIONAL);
    ports.addOutputTable(
        "Summary", "Bias, variance, MSE and coverage for each scenario, method and parameter.");
    ports.addOutputTable(
        "Ranking", "The methods in each scenario, ranked by the sum of their MSEs.");
    ports.addOutputTable(
        "Estimates", "Every replicate's estimates if the dialog asks for them; otherwise empty.");
    ports.addOutputTable("Report", Help.REPORT_PORT);
  }
}
