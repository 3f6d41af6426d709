package dev.descm.cli;

/**
 * Adds the Vector API to this JVM once a command knows that it will pay. Naming the module on the
 * command line would print a warning and slow the start of every command.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** From this many levels on, vectors repay the seconds that their compilation takes. */
  private static final int LEVELS_FOR_VECTORS = 200_000;

  static void loadFor(double levels) {
    if (levels >= LEVELS_FOR_VECTORS) {
      load();
    }
  }

  static void load() {
    Preloading.finish();
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        // The jar's manifest exports this package to us.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
    } catch (ReflectiveOperationException e) {
      // This JDK does not allow it, so auto uses another back end.
    }
  }
}
