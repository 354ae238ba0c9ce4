package org.lifetime.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;
import org.knime.shared.workflow.def.AnnotationDataDef;

/** A workflow that is being put together, laid out from left to right. */
final class Flow implements AutoCloseable {
  static final List<String> NODES =
      List.of("Fitter", "Goodness", "MonteCarlo", "Predictor", "Sampler");

  private static final int STEP = 170;

  /** An output port; 0 is the hidden one for flow variables. */
  record Port(Step step, int index) {}

  private final WorkflowManager manager;
  private final Path folder;
  private final Map<Integer, Integer> rowsUsed = new HashMap<>();

  private Flow(WorkflowManager manager, Path folder) {
    this.manager = manager;
    this.folder = folder;
  }

  /** An empty workflow, in place of whatever the folder held. */
  static Flow create(Path folder) throws IOException {
    FileUtil.deleteRecursively(folder.toFile());
    Files.createDirectories(folder.resolve("data"));
    WorkflowCreationHelper helper =
        new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
    return new Flow(
        WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper), folder);
  }

  /**
   * Builds a workflow and saves it as it stands, which is unexecuted unless the steps execute it.
   */
  static void write(Path folder, Harness.Check steps) throws Exception {
    try (Flow flow = create(folder)) {
      steps.run(flow);
      flow.save();
    }
    // What only KNIME Hub and much older versions read.
    FileUtil.deleteRecursively(folder.resolve(".artifacts").toFile());
    Files.delete(folder.resolve("workflowset.meta"));
  }

  static Flow open(Path folder) throws Exception {
    WorkflowLoadHelper helper =
        new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
    WorkflowLoadResult loaded =
        WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
    Harness.require(!loaded.hasErrors(), loaded);
    return new Flow(loaded.getWorkflowManager(), folder);
  }

  Path folder() {
    return folder;
  }

  WorkflowManager manager() {
    return manager;
  }

  /** Adds one of {@link #NODES}. A null input stays unconnected. */
  Step lifetime(String node, String label, Port... inputs) throws Exception {
    return add("org.lifetime.knime." + node + "NodeFactory", label, inputs);
  }

  Step add(String factory, String label, Port... inputs) throws Exception {
    return add(
        NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow(), label, inputs);
  }

  Step add(NodeFactory<?> factory, String label, Port... inputs) {
    Step step = step(manager.createAndAddNode(factory).getIndex());
    int column = 0;
    for (int i = 0; i < inputs.length; i++) {
      if (inputs[i] != null) {
        connect(inputs[i], step, i + 1);
        column =
            Math.max(column, inputs[i].step().node().getUIInformation().getBounds()[0] / STEP + 1);
      }
    }
    place(step, column);
    step.node().getNodeAnnotation().getData().setText(label);
    return step;
  }

  /** Passes one node's flow variables to another, which moves to its right if it has no inputs. */
  void passVariables(Step from, Step to) {
    if (manager.getIncomingConnectionsFor(to.node().getID()).isEmpty()) {
      rowsUsed.merge(0, -1, Integer::sum);
      place(to, from.node().getUIInformation().getBounds()[0] / STEP + 1);
    }
    connect(from.out(1), to, 0);
  }

  Step step(int number) {
    return new Step(
        (NativeNodeContainer) manager.getNodeContainer(manager.getID().createChild(number)));
  }

  /** Copy and paste, with the same node feeding the copy. */
  Step copy(Step original, Port input) {
    WorkflowCopyContent content =
        WorkflowCopyContent.builder().setNodeIDs(original.node().getID()).build();
    Step copy = step(manager.copyFromAndPasteHere(manager, content).getNodeIDs()[0].getIndex());
    connect(input, copy, 1);
    return copy;
  }

  void variable(String name, String value) {
    manager.addWorkflowVariables(false, new FlowVariable(name, value));
  }

  void variable(String name, int value) {
    manager.addWorkflowVariables(false, new FlowVariable(name, value));
  }

  /** Executes every node, all of which must succeed. */
  void execute() {
    Harness.require(
        manager.executeAllAndWaitUntilDone(),
        manager.getNodeMessages(NodeMessage.Type.ERROR, NodeMessage.Type.WARNING));
  }

  /** Puts a note above the nodes. */
  void annotate(String title, String text) {
    AnnotationData note = new AnnotationData();
    note.setContentType(AnnotationDataDef.ContentTypeEnum.HTML);
    note.setText(
        "<h4>"
            + title
            + "</h4><p>"
            + text.strip().replace("\n\n", "</p><p>").replace('\n', ' ')
            + "</p>");
    note.setDimension(0, -240, 5 * STEP, 220);
    note.setBgColor(0xFFFFFF);
    note.setBorderColor(0xC0C4C6);
    note.setBorderSize(2);
    manager.addWorkflowAnnotation(note, -1);
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  @Override
  public void close() throws IOException {
    WorkflowManager.ROOT.removeProject(manager.getID());
    Files.deleteIfExists(folder.resolve(".knimeLock"));
  }

  private void connect(Port from, Step to, int port) {
    manager.addConnection(from.step().node().getID(), from.index(), to.node().getID(), port);
  }

  private void place(Step step, int column) {
    int row = rowsUsed.merge(column, 1, Integer::sum) - 1;
    step.node()
        .setUIInformation(
            NodeUIInformation.builder()
                .setNodeLocation(column * STEP + 60, row * STEP + 60, -1, -1)
                .build());
  }
}
