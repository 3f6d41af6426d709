package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.trials.Abilities;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.error.BackendUnavailableException;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.VectorApi;
import dev.descm.nativeconfig.NativeLapack;
import dev.descm.paper.ReferenceData;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Tries a back end on a known energy, in a JVM of its own: a JVM holds one native library, and a
 * bad library can crash it.
 *
 * @param problem why it cannot be used, or empty
 * @param version of a native library; otherwise what the back end is
 * @param title the version, with the BLAS under it if that is a library of its own
 * @param blasPath the file of that BLAS
 * @param library the native library that it loads, or empty
 * @param binding what calls a native library, or empty
 * @param bindingReason why that is not netlib, or empty
 * @param vectorBits the width of simd's vectors; 0 for any other back end, or if it does not work
 * @param error of the quartic's ground state
 */
public record BackendProbe(
    String name,
    String problem,
    String version,
    String kernel,
    String path,
    String title,
    String blasPath,
    String library,
    String binding,
    String bindingReason,
    int threads,
    boolean controlsThreads,
    boolean hasTwoStage,
    int vectorBits,
    double error) {
  private static final int TIMEOUT_SECONDS = 60;
  private static final String STARTED = "# descm probe started";
  private static final String FINDINGS = "# descm probe found";

  public boolean works() {
    return problem.isEmpty();
  }

  public Abilities abilities() {
    return new Abilities(controlsThreads, hasTwoStage);
  }

  public void require() {
    if (!works()) {
      throw new BackendUnavailableException(name, problem);
    }
  }

  /**
   * For instance {@code OpenBLAS 0.3.31, kernel Haswell, 1 thread, through netlib,
   * /lib/libopenblas.so}.
   */
  public String summary() {
    if (path.isEmpty()) {
      return version;
    }
    String count =
        controlsThreads ? threads + (threads == 1 ? " thread" : " threads") : "no thread control";
    return title
        + (kernel.isEmpty() ? "" : ", kernel " + kernel)
        + ", "
        + count
        + ", through "
        + binding
        + ", "
        + path
        + (blasPath.equals(path) ? "" : ", " + blasPath);
  }

  /** Says why netlib was passed over, once for each reason. */
  public static List<String> bindingNotes(Collection<BackendProbe> probes) {
    return probes.stream()
        .filter(probe -> !probe.bindingReason().isEmpty())
        .map(probe -> probe.binding() + " calls the native library, since " + probe.bindingReason())
        .distinct()
        .toList();
  }

  public static BackendProbe of(String name) throws IOException {
    Backend.requireKnown(name);
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(Fork.flags(0));
    command.addAll(
        List.of(
            "-XX:+SuppressFatalErrorMessage",
            "-cp",
            System.getProperty("java.class.path"),
            BackendProbe.class.getName(),
            name));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    CompletableFuture.delayedExecutor(TIMEOUT_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Properties found = new Properties();
    int start = output.indexOf(FINDINGS);
    found.load(new StringReader(start < 0 ? "" : output.substring(start)));
    return new BackendProbe(
        name,
        found.getProperty("problem", whySilent(output)),
        found.getProperty("version", ""),
        found.getProperty("kernel", ""),
        found.getProperty("path", ""),
        found.getProperty("title", ""),
        found.getProperty("blasPath", ""),
        found.getProperty("library", ""),
        found.getProperty("binding", ""),
        found.getProperty("bindingReason", ""),
        Integer.parseInt(found.getProperty("threads", "1")),
        Boolean.parseBoolean(found.getProperty("controlsThreads")),
        Boolean.parseBoolean(found.getProperty("hasTwoStage")),
        Integer.parseInt(found.getProperty("vectorBits", "0")),
        Double.parseDouble(found.getProperty("error", "NaN")));
  }

  private static String whySilent(String output) {
    return output.contains(STARTED)
        ? "it ended or hung its JVM"
            + lastWords(output.substring(output.indexOf(STARTED) + STARTED.length()))
            + "; use another build of it"
        : "its JVM did not start; check DESCM_OPTS: "
            + output.replaceAll("(?m)^WARNING: .*", "").strip().replaceAll("\\s*\\R\\s*", " ");
  }

  private static String lastWords(String output) {
    return output
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("WARNING: "))
        .findFirst()
        .map(line -> " with \"" + line.strip() + "\"")
        .orElse("");
  }

  /** The probing JVM: prints what it finds as properties. */
  public static void main(String[] args) throws IOException {
    System.out.println(STARTED);
    Properties found = new Properties();
    try {
      Solver solver = Solver.create().withBackend(args[0]);
      double energy = solver.lowest(Potential.parse("x^2+x^4"), 1).level(0).energy();
      double error = Math.abs(energy - ReferenceData.energy("x^2+x^4", 0).doubleValue());
      found.setProperty("error", Double.toString(error));
      found.setProperty("problem", error < 1e-11 ? "" : "it gives the wrong energy " + energy);
      describe(args[0], solver, found);
      NativeLapack.alreadyLoaded().ifPresent(loaded -> found.setProperty("library", loaded.name()));
    } catch (BackendUnavailableException e) {
      found.setProperty("problem", e.problem());
    } catch (InvalidInputException | IllegalStateException e) {
      found.setProperty("problem", String.valueOf(e.getMessage()));
    }
    System.out.println(FINDINGS);
    found.store(System.out, null);
  }

  private static void describe(String name, Solver solver, Properties found) {
    if (Backend.isNative(name)) {
      NativeLapack library = Backend.loadNative(name);
      found.setProperty("version", library.info().version());
      found.setProperty("kernel", library.info().kernel());
      found.setProperty("path", library.info().path());
      found.setProperty("title", library.info().name());
      found.setProperty("blasPath", library.info().blasPath());
      found.setProperty("binding", library.binding());
      found.setProperty("bindingReason", library.bindingReason());
      found.setProperty("threads", Integer.toString(library.threads()));
      found.setProperty("controlsThreads", Boolean.toString(library.controlsThreads()));
      found.setProperty("hasTwoStage", Boolean.toString(library.hasTwoStage()));
      return;
    }
    if (name.equals(Backend.SIMD)) {
      found.setProperty("vectorBits", Integer.toString(VectorApi.vectorBits()));
    }
    found.setProperty(
        "version",
        switch (name) {
          case Backend.F2J -> "LAPACK translated to Java";
          case Backend.SIMD -> "Vector API, " + VectorApi.vectorBits() + " bits";
          default -> solver.backend().replace("auto: ", "");
        });
  }
}
