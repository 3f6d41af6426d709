package dev.descm.core.internal.linalg.backend;

import dev.descm.core.internal.linalg.Blocking;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.Driver;
import dev.descm.nativeconfig.LibraryUnavailableException;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.TuningProfile.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The back end {@code auto}: a choice by matrix order, from the tuning profile or the defaults. */
public final class AutoBackend {
  /** From here on, LAPACK overtakes simd if that has only narrow vectors. */
  private static final int NATIVE_FROM_ORDER = 2000;

  /** The width of AVX2. */
  private static final int WIDE_VECTOR_BITS = 256;

  private final List<String> notes = new ArrayList<>();
  private final int threads;

  private record Choice(int fromOrder, String label, Backend backend, int matrices) {}

  private AutoBackend(int threads) {
    this.threads = threads;
  }

  static Backend fromUserProfile(int threads) {
    return fromProfile(TuningProfile.defaultFile(), threads);
  }

  /** Follows the profile in this file if it exists and fits, and the defaults otherwise. */
  public static Backend fromProfile(Path file, int threads) {
    AutoBackend auto = new AutoBackend(threads);
    if (Files.exists(file)) {
      try {
        TuningProfile profile = TuningProfile.read(file);
        return auto.choose(profile.ranges(), libraryOf(profile));
      } catch (IOException | LibraryUnavailableException e) {
        auto.notes.add(
            "ignoring the tuning profile "
                + file
                + ": "
                + e.getMessage()
                + "; run descm tune again");
      }
    }
    List<Range> ranges = new ArrayList<>(List.of(new Range(1, Backend.SIMD, 1)));
    if (VectorApi.isUsable() && prefersNative(NATIVE_FROM_ORDER, VectorApi.vectorBits())) {
      ranges.add(new Range(NATIVE_FROM_ORDER, TuningProfile.NATIVE, 1));
    }
    return auto.choose(ranges, auto.defaultLibrary());
  }

  /** The default, where simd has vectors of this width. */
  public static boolean prefersNative(int order, int vectorBits) {
    return order >= NATIVE_FROM_ORDER && vectorBits < WIDE_VECTOR_BITS;
  }

  private static @Nullable NativeLapack libraryOf(TuningProfile profile)
      throws IOException, LibraryUnavailableException {
    if (!profile.cpu().equals(Cpu.model())) {
      throw new IOException("it was measured on another CPU, " + profile.cpu());
    }
    if (profile.library().isEmpty()) {
      return null;
    }
    NativeLapack library = NativeLapack.load(profile.library());
    if (!library.info().version().equals(profile.libraryVersion())) {
      throw new IOException("it was measured with another library, " + profile.libraryVersion());
    }
    if (!library.hasTwoStage()
        && profile.ranges().stream().anyMatch(range -> range.driver().routine().isTwoStage())) {
      throw new IOException("it names a two-stage driver, which its library lacks");
    }
    return library;
  }

  private @Nullable NativeLapack defaultLibrary() {
    Optional<NativeLapack> loaded = NativeLapack.alreadyLoaded();
    try {
      return loaded.isPresent() ? loaded.get() : NativeLapack.load(NativeLapack.EMBEDDED);
    } catch (LibraryUnavailableException e) {
      notes.add("using pure Java, since native LAPACK did not load: " + e.getMessage());
      return null;
    }
  }

  private Backend choose(List<Range> ranges, @Nullable NativeLapack library) {
    List<Choice> choices = new ArrayList<>();
    StringBuilder description = new StringBuilder("auto: ");
    for (Range range : ranges) {
      Choice choice = choose(range, library);
      if (choices.isEmpty()) {
        description.append(choice.label());
      } else if (!choices.get(choices.size() - 1).label().equals(choice.label())) {
        description
            .append(", from order ")
            .append(range.fromOrder())
            .append(' ')
            .append(choice.label());
      } else {
        continue;
      }
      choices.add(choice);
    }
    return new Backend(
        description.toString(),
        List.copyOf(notes),
        () -> new ByOrder(choices),
        order -> choices.get(indexAt(choices, order)).matrices());
  }

  private Choice choose(Range range, @Nullable NativeLapack library) {
    String name = range.backend();
    int count = threads == Backend.TUNED_THREADS ? range.threads() : threads;
    String onThreads = count > 1 ? " on " + count + " threads" : "";
    if (name.equals(Backend.SIMD) && !VectorApi.isUsable()) {
      name = TuningProfile.NATIVE;
    }
    if (name.equals(TuningProfile.NATIVE)) {
      if (library != null) {
        Driver driver = range.driver();
        String label =
            library.name() + (driver.equals(Driver.DEFAULT) ? "" : " by " + driver) + onThreads;
        return choice(range, label, Backend.onNative(library, count, driver));
      }
      name = VectorApi.isUsable() ? Backend.SIMD : Backend.F2J;
    }
    if (name.equals(Backend.SIMD) && range.blockRows().isPresent()) {
      int rows = range.blockRows().getAsInt();
      return choice(
          range,
          name + " " + Blocking.describe(rows) + onThreads,
          Backend.simd(VectorApi.defaultBlocking().tuned(rows, range.fromOrder()), count));
    }
    return choice(
        range, name.equals(Backend.SIMD) ? name + onThreads : name, Backend.named(name, count));
  }

  /** A caller who has set the threads gets no others. */
  private Choice choice(Range range, String label, Backend backend) {
    int matrices = threads == Backend.TUNED_THREADS ? range.matrices() : 1;
    String atOnce = matrices > 1 ? " with " + matrices + " matrices at once" : "";
    return new Choice(range.fromOrder(), label + atOnce, backend, matrices);
  }

  private static int indexAt(List<Choice> choices, int order) {
    int chosen = choices.size() - 1;
    while (chosen > 0 && choices.get(chosen).fromOrder() > order) {
      chosen--;
    }
    return chosen;
  }

  private static final class ByOrder extends Eigensolver {
    private final List<Choice> choices;
    private final List<Eigensolver> solvers;

    ByOrder(List<Choice> choices) {
      this.choices = choices;
      solvers = choices.stream().map(choice -> choice.backend().newEigensolver()).toList();
    }

    @Override
    public RowKernels kernels() {
      return solvers.get(0).kernels();
    }

    @Override
    protected double largestMagnitude(double[] matrix, int order) {
      return largestMagnitudeBy(solvers.get(indexAt(choices, order)), matrix, order);
    }

    @Override
    protected void solve(Request request, double[] values, double @Nullable [] vectors) {
      handOver(solvers.get(indexAt(choices, request.order())), request, values, vectors);
    }
  }
}
