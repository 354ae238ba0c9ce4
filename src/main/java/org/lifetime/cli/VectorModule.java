package org.lifetime.cli;

/**
 * Loads {@code jdk.incubator.vector} once Java is running. Asked for with {@code --add-modules}, it
 * would make Java print a warning at every start.
 */
final class VectorModule {
  private VectorModule() {}

  /**
   * Needs {@code java.base/jdk.internal.module} exported, which the start scripts do. Without the
   * module, the results are the same and come more slowly.
   *
   * @return whether the module was loaded
   */
  static boolean load() {
    if ("false".equals(System.getProperty("lifetime.vector"))) {
      return false;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
