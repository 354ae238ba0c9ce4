package org.knime.core.data.time.zoneddatetime;

import java.time.ZonedDateTime;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public final class ZonedDateTimeCellFactory {
  public static DataType TYPE;

  public static native DataCell create(ZonedDateTime value);
}
