package dev.descm.nativeconfig;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Sets a library's thread count, and with it every setting that would outrank the count. Many of
 * them belong to the calling thread, and start on each from the environment.
 *
 * @param most the largest count that the library can be held to
 */
record ThreadControl(IntConsumer setter, IntSupplier getter, int most) {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final ThreadControl NONE = new ThreadControl(count -> {}, () -> 1, 1);

  /** How both OpenBLAS and BLIS name a build with no threads. */
  private static final int SERIAL = 0;

  private static final int OPENBLAS_OPENMP = 2;
  private static final int BLIS_OPENMP = 1;
  private static final int BLIS_PTHREADS = 2;
  private static final int MKL_DOMAIN_BLAS = 1;

  /** Finds a library's functions. Calling one that it lacks does nothing. */
  interface Symbols {
    @Nullable Function find(String symbol);

    default int ask(String symbol, int otherwise, long... arguments) {
      Function function = find(symbol);
      return function == null ? otherwise : function.invokeInt(boxed(arguments));
    }

    /** Looks the function up only once, since a failed search is slow. */
    default Setting setting(String symbol) {
      Function function = find(symbol);
      return function == null ? values -> {} : values -> function.invokeVoid(boxed(values));
    }

    private static Object[] boxed(long[] arguments) {
      return Arrays.stream(arguments).boxed().toArray();
    }
  }

  /** A long serves both the int of OpenBLAS, MKL and OpenMP and the 64-bit dim_t of BLIS. */
  interface Setting {
    void to(long... values);
  }

  static ThreadControl of(Symbols library) {
    if (library.find("openblas_set_num_threads") != null) {
      return openBlas(library);
    }
    if (library.find("MKL_Set_Num_Threads") != null) {
      return mkl(library);
    }
    return library.find("bli_thread_set_num_threads") != null ? blis(library) : NONE;
  }

  /** Whether the library would use as many threads as it is given, up to one for each core. */
  boolean isComplete() {
    return most >= Math.max(2, Runtime.getRuntime().availableProcessors());
  }

  void set(int count) {
    setter.accept(Math.min(count, most));
  }

  private static ThreadControl plain(Symbols library, String setter, String getter) {
    return new ThreadControl(library.setting(setter)::to, () -> library.ask(getter, 1), UNLIMITED);
  }

  private static ThreadControl openBlas(Symbols library) {
    return switch (library.ask("openblas_get_parallel", -1)) {
      case SERIAL -> NONE;
      // It follows the calling thread's count. Its own setter frees buffers that another caller
      // may be using.
      case OPENBLAS_OPENMP ->
          plain(library, "omp_set_num_threads", "omp_get_max_threads").onOpenMp(library);
      default -> plain(library, "openblas_set_num_threads", "openblas_get_num_threads");
    };
  }

  private static ThreadControl mkl(Symbols library) {
    // Only the calling thread's count outranks MKL_DOMAIN_NUM_THREADS, and holds TBB back.
    Setting local = library.setting("MKL_Set_Num_Threads_Local");
    ThreadControl control =
        plain(library, "MKL_Set_Num_Threads", "MKL_Get_Max_Threads").after(local::to);
    // MKL would otherwise take a count as a ceiling.
    library.setting("MKL_Set_Dynamic").to(0);
    control.set(2);
    // The sequential layer does not take the count, and TBB sizes its own pool.
    if (library.ask("MKL_Domain_Get_Max_Threads", 2, MKL_DOMAIN_BLAS) != 2) {
      return control.atMost(1);
    }
    // libmkl_rt opens its OpenMP itself, so that is not among the libraries that it names.
    return control.onOpenMp(
        library.find("omp_set_dynamic") != null
            ? library
            : symbol -> SharedLibrary.lookUp(NativeLibrary.getProcess(), symbol));
  }

  private static ThreadControl blis(Symbols library) {
    if (library.ask("bli_info_get_enable_threading", 1) == SERIAL) {
      return NONE;
    }
    boolean openMp = library.ask("bli_info_get_enable_openmp", 0) != 0;
    Setting kind = library.setting("bli_thread_set_thread_impl");
    Setting ways = library.setting("bli_thread_set_ways");
    ThreadControl control =
        plain(library, "bli_thread_set_num_threads", "bli_thread_get_num_threads")
            .after(
                count -> {
                  // BLIS_THREAD_IMPL may ask for no threads, or for a kind that makes BLIS abort.
                  kind.to(openMp ? BLIS_OPENMP : BLIS_PTHREADS);
                  // The counts of single loops, BLIS_JC_NT and its like, outrank the total.
                  ways.to(-1, -1, -1, -1, -1);
                });
    return openMp ? control.onOpenMp(library) : control;
  }

  /** OpenMP may give a smaller team than a library asks for. Only its limit cannot be undone. */
  private ThreadControl onOpenMp(Symbols openMp) {
    Setting dynamic = openMp.setting("omp_set_dynamic");
    Setting levels = openMp.setting("omp_set_max_active_levels");
    return atMost(openMp.ask("omp_get_thread_limit", UNLIMITED))
        .after(
            count -> {
              if (count > 1) {
                dynamic.to(0);
                levels.to(1);
              }
            });
  }

  private ThreadControl after(IntConsumer first) {
    return new ThreadControl(first.andThen(setter), getter, most);
  }

  private ThreadControl atMost(int limit) {
    return new ThreadControl(setter, getter, Math.min(most, limit));
  }
}
