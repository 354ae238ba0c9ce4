package org.knime.core.node;

public final class NodeLogger {
  public static native NodeLogger getLogger(Class<?> owner);

  public native void info(Object message);

  public native void warn(Object message);
}
