package dev.descm.cli;

import dev.descm.bench.runner.JmhOptions;
import dev.descm.bench.suites.EigensolversSuite;
import dev.descm.bench.tune.Tuner;
import dev.descm.core.error.InvalidInputException;
import dev.descm.nativeconfig.Folders;
import dev.descm.nativeconfig.TuningProfile;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Measures this CPU, for about 12 minutes on a slow one, and saves the profile that the back end auto follows.",
    footer = {
      "  descm tune",
      "  descm tune --backend /opt/intel/oneapi/mkl/latest/lib/libmkl_rt.so"
    })
final class TuneCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final List<String> jmhOptions;

  @Option(
      names = "--backend",
      paramLabel = "PATH",
      split = ",",
      description = "Native libraries to try besides openblas and system.")
  List<String> libraries = new ArrayList<>();

  @Option(
      names = "--sizes",
      paramLabel = "n",
      split = ",",
      description = "The matrix orders to measure (default: 16 to 2500).")
  List<Integer> sizes = new ArrayList<>();

  @Mixin FormatOption format;

  TuneCommand(Terminal terminal, List<String> jmhOptions) {
    this.terminal = terminal;
    this.jmhOptions = jmhOptions;
  }

  @Override
  public Integer call() throws IOException {
    JmhOptions jmh = JmhOptions.withoutParameters(jmhOptions);
    Optional<String> listing = jmh.listing();
    if (listing.isPresent()) {
      terminal.print(listing.get());
      return ExitStatus.DONE;
    }
    if (jmh.listsRows()) {
      throw new InvalidInputException("tune picks its rows as it goes; use -l with descm bench");
    }
    List<Integer> orders =
        sizes.isEmpty()
            ? Tuner.DEFAULT_ORDERS
            : sizes.stream().map(new EigensolversSuite()::nearestSize).toList();
    requireWritable(UserDirectories.cache(), "DESCM_CACHE_DIR");
    requireWritable(UserDirectories.config(), "DESCM_CONFIG_DIR");
    terminal.note("measuring " + orders.size() + " orders");
    Tuner.Result result = Tuner.tune(orders, libraries, jmh, terminal);
    result.profile().write(TuningProfile.defaultFile());
    format.print(result.summary(), terminal);
    terminal.note("saved " + TuningProfile.defaultFile());
    return ExitStatus.DONE;
  }

  private static void requireWritable(Path folder, String variable) {
    if (!Folders.isWritable(folder)) {
      throw new InvalidInputException(
          folder + " cannot be written; set " + variable + " to a folder that can");
    }
  }
}
