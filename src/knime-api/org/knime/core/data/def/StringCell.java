package org.knime.core.data.def;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public final class StringCell extends DataCell {
  @Override
  public native String toString();

  public static DataType TYPE;

  public StringCell(String value) {}
}
