package org.lifetime.knime;

import java.nio.charset.StandardCharsets;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page.InputStreamSupplier;
import org.knime.node.DefaultView;
import org.knime.node.DefaultView.RequireViewParameters;

/** A node's view: a fixed frame that asks KNIME for the page in the node's report. */
final class ReportView {
  private ReportView() {}

  static DefaultView define(RequireViewParameters view, String description) {
    // Not fromFile, which needs the bundle unpacked: a jar in dropins/ is not.
    InputStreamSupplier frame = () -> ReportView.class.getResourceAsStream("view.html");
    return view.withoutParameters()
        .description(description)
        .page(page -> page.fromString(frame, StandardCharsets.UTF_8).relativePath("view.html"))
        .initialData(data -> data.data(input -> pageOfCurrentNode()));
  }

  /**
   * The view's own input holds the tables of whichever node its factory made last, which after copy
   * and paste is the copy. The context names the node that is being viewed.
   */
  private static String pageOfCurrentNode() {
    NativeNodeContainer node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
    PortObject[] kept = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
    if (kept == null || kept.length == 0) {
      return "";
    }
    try (CloseableRowIterator rows = ((BufferedDataTable) kept[0]).iterator()) {
      return rows.hasNext() ? ((StringValue) rows.next().getCell(0)).getStringValue() : "";
    }
  }
}
