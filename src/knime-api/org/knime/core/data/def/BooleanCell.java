package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public final class BooleanCell extends DataCell {
  @Override
  public native String toString();

  public static DataType TYPE;

  public static BooleanCell TRUE;

  public static BooleanCell FALSE;
}
