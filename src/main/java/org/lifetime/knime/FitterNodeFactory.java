package org.lifetime.knime;

import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;

/** The Lifetime Distribution Fitter node. */
public final class FitterNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Fits distributions such as the Weibull to times to failure. The data may be censored,
      inspected at intervals, counted, grouped or given as dates. Choose the time column, and the
      event column if some units have not failed: the everyday families are then fitted by maximum
      likelihood and ranked by AICc.</p>
      <p>Fits within 2 of the best AICc are tied: the data cannot tell them apart, though they may
      predict very differently. A fit that has no estimate says why in its <tt>status</tt> and
      <tt>message</tt>, and does not stop the others.</p>
      <p>A fitted model is an ordinary row. Filter or save the fits table as you like, and connect
      it to Goodness-of-Fit, the Lifetime Predictor or the Lifetime Sampler.</p>
      """;

  public FitterNodeFactory() {
    super(
        DefaultNode.create()
            .name("Lifetime Distribution Fitter")
            .icon(Help.icon("fitter"))
            .shortDescription("Fits lifetime distributions to failure times, and ranks them.")
            .fullDescription(DESCRIPTION + Help.families() + Help.methods())
            .sinceVersion(5, 8, 0)
            .ports(FitterNodeFactory::addPorts)
            .model(model -> OperationModel.define(model, FitterParameters.class, "data"))
            .addView(view -> ReportView.define(view, "The ranked fits, over plots of the data."))
            .nodeType(NodeType.Learner)
            .keywords(Help.keywords("fit", "maximum likelihood", "B10", "lognormal")));
  }

  private static void addPorts(RequirePorts.PortsAdder ports) {
    ports.addInputTable("Data", Help.DATA_PORT);
    ports.addOutputTable(
        "Fits",
        """
        A row for each group, distribution and method: the model, its status, its rank and its \
        information criteria.\
        """);
    ports.addOutputTable(
        "Parameters",
        "A row for each parameter or target of each fit, with its standard error and bounds.");
    ports.addOutputTable("Report", Help.REPORT_PORT);
  }
}
