package org.lifetime.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps what the user would have been told. */
public final class RecordingMonitor implements Monitor {
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  public final List<String> remarks = new CopyOnWriteArrayList<>();

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void inform(String message) {
    remarks.add(message);
  }
}
