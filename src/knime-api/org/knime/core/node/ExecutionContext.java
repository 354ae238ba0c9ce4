package org.knime.core.node;

import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainerSettings;

public class ExecutionContext {
  public native void setProgress(double fraction, String message);

  public native void checkCanceled() throws CanceledExecutionException;

  public native BufferedDataContainer createDataContainer(
      DataTableSpec spec, DataContainerSettings settings);
}
