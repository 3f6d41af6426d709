package dev.descm.nativeconfig;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import java.util.ArrayList;
import java.util.List;

/**
 * Calls {@code dsyevr_2stage} or {@code dsyevd_2stage}, which netlib lacks, through JNA. JNA would
 * copy a Java array in and out on every call, so the matrix and the workspace are in native memory.
 * An instance serves one thread at a time.
 */
public final class TwoStageDriver {
  private static final int WORKSPACE_QUERY = -1;

  private final Function function;
  private final Driver driver;
  private Memory matrix = new Memory(Double.BYTES);
  private Memory work = new Memory(Double.BYTES);
  private int[] integerWork = new int[1];

  /** The order that {@link #workLength} was asked for. */
  private int reserved;

  private int workLength;

  TwoStageDriver(Function function, Driver driver) {
    this.function = function;
    this.driver = driver;
  }

  /**
   * Finds at least the lowest {@code count} eigenvalues, and returns how many. The entries are
   * copied, and so stay as they are.
   *
   * @param values has room for all
   */
  public int solve(double[] entries, int order, int count, double[] values) {
    if (values.length < order || count < 1 || count > order) {
      throw new IllegalArgumentException("no room for " + count + " of " + order + " eigenvalues");
    }
    if (order != reserved) {
      call(order, order, values, WORKSPACE_QUERY);
      workLength = (int) work.getDouble(0);
      integerWork = new int[integerWork[0]];
      work = atLeast(work, workLength);
      matrix = atLeast(matrix, (long) order * order);
      reserved = order;
    }
    matrix.write(0, entries, 0, order * order);
    return call(order, count, values, workLength);
  }

  private static Memory atLeast(Memory old, long doubles) {
    if (old.size() >= Double.BYTES * doubles) {
      return old;
    }
    old.close();
    return new Memory(Double.BYTES * doubles);
  }

  /** Fortran takes everything by reference, and then the length of each string. */
  private int call(int order, int count, double[] values, int length) {
    int[] n = {order};
    int[] found = {order};
    int[] info = {0};
    String triangle = driver.triangle().letter();
    List<Object> arguments = new ArrayList<>();
    if (driver.routine().takesRange()) {
      double[] zero = {0};
      int[] one = {1};
      String range = count < order ? "I" : "A";
      arguments.addAll(List.of("N", range, triangle, n, matrix, n, zero, zero, one));
      arguments.addAll(List.of(new int[] {count}, zero, found, values, zero, one));
      arguments.add(new int[2 * order]);
    } else {
      arguments.addAll(List.of("N", triangle, n, matrix, n, values));
    }
    int[] integerLength = {length == WORKSPACE_QUERY ? length : integerWork.length};
    arguments.addAll(List.of(work, new int[] {length}, integerWork, integerLength, info));
    arguments.addAll(driver.routine().takesRange() ? List.of(1L, 1L, 1L) : List.of(1L, 1L));
    function.invokeVoid(arguments.toArray());
    if (info[0] != 0) {
      throw new IllegalStateException(
          driver.routine().id() + " failed with info = " + info[0] + " at order " + order);
    }
    return found[0];
  }
}
