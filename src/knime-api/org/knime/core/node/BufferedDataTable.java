package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

public final class BufferedDataTable implements PortObject {
  public static PortType TYPE_OPTIONAL;

  public native long size();

  public native DataTableSpec getDataTableSpec();

  public native CloseableRowIterator iterator();
}
