package dev.descm.cli;

import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.trials.Input;
import dev.descm.bench.tune.Tuner;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.Folders;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Measures this CPU, for at most 5 minutes, and saves the profile that the back end auto follows.",
    footer = {
      "  descm tune",
      "  descm tune --backend mkl=/opt/intel/oneapi/mkl/latest/lib/libmkl_rt.so",
      "  descm tune --matrix stiffness.mtx --time-limit 2min --out tuned"
    })
final class TuneCommand implements Callable<Integer> {
  private static final double DEFAULT_SECONDS = 300;

  private final Terminal terminal;
  private final List<String> jmhOptions;

  @Option(
      names = "--backend",
      paramLabel = "PATH",
      split = ",",
      description = "Native libraries to try besides openblas and system, as PATH or NAME=PATH.")
  List<String> libraries = new ArrayList<>();

  @Option(
      names = "--sizes",
      paramLabel = "n",
      split = ",",
      description = "The matrix orders to measure (default: 16 to 2500).")
  List<Integer> sizes = new ArrayList<>();

  @Mixin MatrixOption matrix;

  @Option(
      names = "--time-limit",
      paramLabel = "T",
      converter = Amounts.Seconds.class,
      description = "For the whole command, such as 90s or 20min (default: 5min).")
  double limit = DEFAULT_SECONDS;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Keep the profile and the races' records in DIR, or the profile alone in a FILE.properties, and leave the one in use as it is.")
  @Nullable Path out;

  @Mixin FormatOption format;

  TuneCommand(Terminal terminal, List<String> jmhOptions) {
    this.terminal = terminal;
    this.jmhOptions = jmhOptions;
  }

  @Override
  public Integer call() throws IOException {
    long started = System.nanoTime();
    JmhOptions jmh = JmhOptions.withoutParameters(jmhOptions);
    if (jmh.printListing(terminal.out())) {
      return ExitStatus.DONE;
    }
    if (jmh.listsRows()) {
      throw new InvalidInputException("tune picks its rows as it goes; use -l with descm bench");
    }
    Path profile = profileFile();
    Optional<Path> runs = Optional.ofNullable(out).filter(path -> !path.equals(profile));
    if (runs.isEmpty()) {
      requireWritable(UserDirectories.cache(), "set DESCM_CACHE_DIR to");
    }
    requireWritable(
        profile.toAbsolutePath().resolveSibling(""),
        out == null ? "set DESCM_CONFIG_DIR to" : "give --out");
    Optional<Input> input = matrix.read(sizes, terminal);
    List<Integer> orders = input.map(own -> List.of(own.order())).orElseGet(this::orders);
    terminal.note(
        "measuring "
            + (orders.size() == 1 ? "order " + orders.get(0) : orders.size() + " orders")
            + ", for at most "
            + Terminal.duration(limit));
    Tuner.Result result =
        Tuner.tune(
            new Tuner.Request(orders, libraries, input, jmh, runs, started, limit), terminal);
    result.profile().write(profile);
    format.print(result.summary(), terminal);
    terminal.note(
        "saved "
            + profile
            + (out == null ? "" : "; to use it, copy it to " + TuningProfile.defaultFile()));
    return ExitStatus.DONE;
  }

  private List<Integer> orders() {
    return sizes.isEmpty()
        ? Tuner.DEFAULT_ORDERS
        : sizes.stream().map(new EigensolversSuite()::nearestSize).distinct().toList();
  }

  private Path profileFile() {
    Path usual = TuningProfile.defaultFile();
    if (out == null) {
      return usual;
    }
    return out.toString().endsWith(".properties") && !Files.isDirectory(out)
        ? out
        : out.resolve(usual.getFileName());
  }

  private static void requireWritable(Path folder, String cure) {
    if (!Folders.isWritable(folder)) {
      throw new InvalidInputException(
          folder + " cannot be written; " + cure + " a folder that can");
    }
  }
}
