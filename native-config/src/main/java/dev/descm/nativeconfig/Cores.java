package dev.descm.nativeconfig;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The processors that Linux lets this process use, and a way to move a thread between them. */
public final class Cores {
  private static final Path CPUS = Path.of("/sys/devices/system/cpu");

  /** A mask of this many longs holds the 8192 processors that a kernel can be built for. */
  private static final int MASK_LONGS = 128;

  private final Function setAffinity;
  private final BitSet allowed;
  private final BitSet neighbours;
  private int latest;

  private Cores(NativeLibrary libc) {
    setAffinity = libc.getFunction("sched_setaffinity");
    long[] mask = new long[MASK_LONGS];
    libc.getFunction("sched_getaffinity").invokeInt(maskOfThisThread(mask));
    allowed = BitSet.valueOf(mask);
    latest = libc.getFunction("sched_getcpu").invokeInt(new Object[0]);
    neighbours = parse(read("cpu" + latest + "/cache/index3/shared_cpu_list"));
    neighbours.and(allowed);
  }

  /** Those of the calling thread; empty on other systems, and where JNA cannot start. */
  public static Optional<Cores> ofThisThread() {
    try {
      Loader.startJna();
      return Platform.isLinux()
          ? Optional.of(new Cores(NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)))
          : Optional.empty();
    } catch (LibraryUnavailableException | UnsatisfiedLinkError unavailable) {
      return Optional.empty();
    }
  }

  /**
   * Moves the calling thread to the next allowed processor, and leaves it free to move again. It
   * stays under one third-level cache, so that its memory is as near as before.
   */
  public void moveOn() {
    if (neighbours.cardinality() > 1) {
      int next = neighbours.nextSetBit(latest + 1);
      latest = next < 0 ? neighbours.nextSetBit(0) : next;
      BitSet only = new BitSet();
      only.set(latest);
      for (BitSet mask : List.of(only, allowed)) {
        setAffinity.invokeInt(maskOfThisThread(Arrays.copyOf(mask.toLongArray(), MASK_LONGS)));
      }
    }
  }

  private static Object[] maskOfThisThread(long[] mask) {
    return new Object[] {0, new NativeLong((long) Long.BYTES * mask.length), mask};
  }

  /** A file below the kernel's folder of processors, or an empty string if there is none. */
  public static String read(String file) {
    try {
      return Files.readString(CPUS.resolve(file)).strip();
    } catch (IOException absent) {
      return "";
    }
  }

  /** A list as the kernel writes it, such as {@code 0-3,8}. */
  public static BitSet parse(String list) {
    BitSet cpus = new BitSet();
    Pattern.compile("(\\d+)(?:-(\\d+))?")
        .matcher(list)
        .results()
        .forEach(
            range ->
                cpus.set(
                    Integer.parseInt(range.group(1)),
                    Integer.parseInt(range.group(range.group(2) == null ? 1 : 2)) + 1));
    return cpus;
  }
}
