package org.knime.core.data.time.period;

import java.time.Period;
import org.knime.core.data.DataValue;

public interface PeriodValue extends DataValue {
  Period getPeriod();
}
