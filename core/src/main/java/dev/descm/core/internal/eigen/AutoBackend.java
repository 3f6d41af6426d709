package dev.descm.core.internal.eigen;

import dev.descm.nativeconfig.Cpu;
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
  /** Past the last-level cache, LAPACK's blocked reduction overtakes the fused one. */
  public static final int NATIVE_FROM_ORDER = 2000;

  private static final List<Range> DEFAULT_RANGES =
      List.of(new Range(1, Backend.SIMD, 1), new Range(NATIVE_FROM_ORDER, TuningProfile.NATIVE, 1));

  private final List<String> notes = new ArrayList<>();
  private final int threads;

  private record Choice(int fromOrder, String label, Backend backend) {}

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
    return auto.choose(DEFAULT_RANGES, auto.defaultLibrary());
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
    return new Backend(description.toString(), List.copyOf(notes), () -> new ByOrder(choices));
  }

  private Choice choose(Range range, @Nullable NativeLapack library) {
    String name = range.backend();
    if (name.equals(Backend.SIMD) && !VectorApi.isPresent()) {
      name = TuningProfile.NATIVE;
    }
    if (name.equals(TuningProfile.NATIVE)) {
      if (library != null) {
        int count = threads == Backend.TUNED_THREADS ? range.threads() : threads;
        String label = library.name() + (count > 1 ? " on " + count + " threads" : "");
        return new Choice(range.fromOrder(), label, Backend.onNative(library, count));
      }
      name = VectorApi.isPresent() ? Backend.SIMD : Backend.F2J;
    }
    return new Choice(range.fromOrder(), name, Backend.named(name, 1));
  }

  private static final class ByOrder extends Eigensolver {
    private final int[] fromOrder;
    private final Eigensolver[] solvers;

    ByOrder(List<Choice> choices) {
      fromOrder = new int[choices.size()];
      solvers = new Eigensolver[choices.size()];
      for (int i = 0; i < choices.size(); i++) {
        fromOrder[i] = choices.get(i).fromOrder();
        solvers[i] = choices.get(i).backend().newEigensolver();
      }
    }

    @Override
    protected void solve(Request request, double[] values, double @Nullable [] vectors) {
      int chosen = fromOrder.length - 1;
      while (fromOrder[chosen] > request.order()) {
        chosen--;
      }
      solvers[chosen].solve(request, values, vectors);
    }
  }
}
