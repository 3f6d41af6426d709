package dev.descm.nativeconfig;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a process fail if native code ends it. LAPACK's error handler is a Fortran STOP, whose
 * status is 0.
 *
 * <p>The C library runs exit handlers last first. Ours print a line and leave with status 1. An
 * orderly shutdown of the JVM puts one in front of them that leaves with the true status. All are
 * functions of the C library, since Java cannot safely run that late. This needs glibc.
 */
public final class ExitGuard {
  private static final int FAILED = 1;
  private static final int PAUSE_MICROSECONDS = 50_000;

  /** Null unless a guard was requested and is yet to be armed. */
  private static @Nullable String lastWords;

  private ExitGuard() {}

  /** For a program that owns its process. Nothing happens until a native library loads. */
  public static synchronized void request(String message) {
    lastWords = message;
  }

  static synchronized void armIfRequested() {
    String text = lastWords;
    if (text == null || !Platform.isLinux()) {
      return;
    }
    lastWords = null;
    NativeLibrary c = NativeLibrary.getProcess();
    Function leave = c.getFunction("_exit");
    Function withArgument = c.getFunction("__cxa_atexit");
    Function withStatus;
    try {
      withStatus = c.getFunction("on_exit");
    } catch (UnsatisfiedLinkError notGlibc) {
      return;
    }
    // Never freed: it is read as the process ends.
    Pointer message = new Pointer(Native.malloc(text.length() + 1L));
    message.setString(0, text);
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> withStatus.invokeInt(new Object[] {leave, null})));
    withArgument.invokeInt(new Object[] {leave, new Pointer(FAILED), null});
    // Threads that exit together share out the handlers. The others pause while one prints.
    Function pause = c.getFunction("usleep");
    for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
      withArgument.invokeInt(new Object[] {pause, new Pointer(PAUSE_MICROSECONDS), null});
    }
    withArgument.invokeInt(new Object[] {c.getFunction("warnx"), message, null});
  }
}
