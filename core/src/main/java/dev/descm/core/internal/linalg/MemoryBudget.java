package dev.descm.core.internal.linalg;

import static dev.descm.nativeconfig.HeapShare.HEAP_BYTES;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.nativeconfig.HeapShare;
import java.util.Locale;

/** Refuses, before any work is done, matrices that this JVM cannot hold. */
public final class MemoryBudget {
  /** The largest order whose square fits one Java array. */
  public static final int MAX_ORDER = 46_000;

  /** The collector needs room beside a huge array. */
  private static final double USABLE_SHARE = 0.6;

  private MemoryBudget() {}

  public static boolean allows(double order, double matrices) {
    return order <= MAX_ORDER && heapNeeded(order, matrices) <= HEAP_BYTES;
  }

  /** Requires room for so many square matrices of this order, and claims it from other solves. */
  public static void require(double order, double matrices, String cure) {
    if (allows(order, matrices)) {
      HeapShare.claim(heapNeeded(order, matrices));
      return;
    }
    String cause =
        order <= MAX_ORDER
            ? String.format(
                Locale.ROOT,
                "that takes %.2f GB of memory, and the Java heap is %.2f GB; raise it with -Xmx or",
                heapNeeded(order, matrices) / 1e9,
                HEAP_BYTES / 1e9)
            : "the largest that fits in memory as one array is " + MAX_ORDER + ";";
    throw new InvalidInputException(
        order <= MAX_ORDER ? Reason.HEAP_TOO_SMALL : Reason.INVALID_ARGUMENT,
        String.format(Locale.ROOT, "this needs a matrix of order %.0f: %s %s", order, cause, cure),
        null);
  }

  private static double heapNeeded(double order, double matrices) {
    return matrices * Double.BYTES * order * order / USABLE_SHARE;
  }
}
