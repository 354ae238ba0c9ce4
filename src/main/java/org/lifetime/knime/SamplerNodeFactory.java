package org.lifetime.knime;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;
import org.knime.node.RequirePorts;

/** The Lifetime Sampler node. */
public final class SamplerNodeFactory extends DefaultNodeFactory {
  private static final String DESCRIPTION =
      """
      <p>Draws random lifetimes from each model, whether it is built in or typed as a formula. Use
      it to plan a test, to feed a simulation, or to try an analysis on data whose truth you
      know.</p>
      """;

  public SamplerNodeFactory() {
    super(
        DefaultNode.create()
            .name("Lifetime Sampler")
            .icon(Help.icon("sampler"))
            .shortDescription("Draws random lifetimes from a model, censored if you like.")
            .fullDescription(DESCRIPTION + Help.families())
            .sinceVersion(5, 8, 0)
            .ports(SamplerNodeFactory::addPorts)
            .model(model -> OperationModel.define(model, SamplerParameters.class, "fits"))
            .nodeType(NodeType.Source)
            .keywords(Help.keywords("random", "simulate", "generate")));
  }

  private static void addPorts(RequirePorts.PortsAdder ports) {
    ports.addInputPort("Fits", Help.FITS_PORT, BufferedDataTable.TYPE_OPTIONAL);
    ports.addOutputTable(
        "Samples", "A row for each draw: its <tt>model</tt>, <tt>time</tt> and <tt>event</tt>.");
  }
}
