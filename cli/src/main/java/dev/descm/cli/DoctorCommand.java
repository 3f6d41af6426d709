package dev.descm.cli;

import dev.descm.bench.report.Columns;
import dev.descm.bench.runner.BackendProbe;
import dev.descm.bench.runner.Environment;
import dev.descm.document.Block;
import dev.descm.document.Cell;
import dev.descm.document.Document;
import dev.descm.document.Table;
import dev.descm.nativeconfig.TuningProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Shows which back ends load and from where, checks each on a known energy, and says how to get a missing one.",
    footer = {
      "  descm doctor",
      "  descm doctor --backend /usr/lib/x86_64-linux-gnu/lapack/liblapack.so.3"
    })
final class DoctorCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--backend",
      paramLabel = "B",
      split = ",",
      description = "Back ends that must work, such as a library's path; else exit with 2.")
  List<String> required = new ArrayList<>();

  @Mixin FormatOption format;

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {

    List<BackendProbe> probes = new ArrayList<>();
    for (String name :
        Stream.concat(Stream.of("openblas", "system", "f2j", "simd", "auto"), required.stream())
            .distinct()
            .toList()) {
      probes.add(BackendProbe.of(name));
    }
    Function<BackendProbe, Cell> error = probe -> Cell.formatted("%.0e", probe.error());
    Table shown =
        new Columns<BackendProbe>()
            .text("backend", BackendProbe::name)
            .text("status", probe -> probe.works() ? "ok" : "unavailable")
            .add("error", error)
            .text("details", probe -> probe.works() ? probe.summary() : probe.problem())
            .table("backends", probes);
    Table data =
        new Columns<BackendProbe>()
            .text("backend", BackendProbe::name)
            .add("works", probe -> Cell.of(probe.works()))
            .add("error", error)
            .text("version", BackendProbe::version)
            .text("kernel", BackendProbe::kernel)
            .whole("threads", BackendProbe::threads)
            .text("path", BackendProbe::path)
            .text("problem", BackendProbe::problem)
            .text("binding", BackendProbe::binding)
            .table("backends", probes);
    Map<String, Object> facts = new LinkedHashMap<>(Environment.machine());
    Path profile = TuningProfile.defaultFile();
    facts.put(
        "tuning profile",
        Files.exists(profile) ? profile.toString() : "none; descm tune makes one");
    facts.put(
        "auto without the Vector API, as in a single solve",
        new BackendOption().solver(terminal).backend().replace("auto: ", ""));
    BackendProbe.bindingNotes(probes).forEach(terminal::note);
    Environment.forcedKernels().forEach(terminal::note);
    List<Block> blocks =
        List.of(
            shown,
            new Block.Paragraph("The error is that of the ground state of x^2+x^4."),
            new Block.Bullets(
                facts.entrySet().stream()
                    .map(fact -> fact.getKey() + ": " + fact.getValue())
                    .toList()));
    format.print(new Document("Back ends", blocks, Map.of("environment", facts), data), terminal);
    probes.stream().filter(probe -> required.contains(probe.name())).forEach(BackendProbe::require);
    return ExitStatus.DONE;
  }
}
