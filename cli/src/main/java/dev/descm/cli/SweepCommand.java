package dev.descm.cli;

import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Physics;
import dev.descm.cli.energies.Readout;
import dev.descm.cli.energies.Setting;
import dev.descm.cli.energies.Wanted;
import dev.descm.cli.input.TabulatedCurve;
import dev.descm.cli.sweep.ParameterRange;
import dev.descm.cli.sweep.Problems;
import dev.descm.cli.sweep.ResumableFile;
import dev.descm.cli.sweep.Shard;
import dev.descm.cli.sweep.Sweep;
import dev.descm.cli.sweep.SweepId;
import dev.descm.cli.sweep.SweepPlot;
import dev.descm.core.PotentialFamily;
import dev.descm.core.Solver;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Format;
import dev.descm.nativeconfig.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Solves a family of potentials on every core, and streams the levels in order.",
    footer = {
      "  descm sweep \"x^2 + g*x^4\" --param g=0:10:1001 --levels 4 --plot levels.svg",
      "  descm sweep --input potentials.csv --out levels.csv --resume"
    })
final class SweepCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "V",
      arity = "0..1",
      description =
          "A formula in x and parameters; leave it out if the input has a potential column.")
  @Nullable String formula;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUES",
      description =
          "1,2,5 or from:to:count or from:to:count:log. Several make a grid. V and options such as --mass, --l and --phase may use the names.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "A table with a row for each problem; - is standard input.")
  @Nullable Path input;

  @Mixin FileOptions files;
  @Mixin PhysicsOptions options;

  @Mixin BackendOption backend;

  @Mixin DomainOptions where;

  @Mixin ToleranceOption tolerance;
  @Mixin VerifyOption verify;
  @Mixin ReadoutOptions shown;

  @Option(names = "--digits", paramLabel = "D", description = "Give D correct significant digits.")
  @Nullable Integer digits;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write there: CSV, unless the name or --format says otherwise.")
  @Nullable Path out;

  @Option(names = "--resume", description = "Continue the CSV file that a stopped sweep left.")
  boolean resume;

  @Option(names = "--fill", description = "With --resume, also solve rows missing from within it.")
  boolean fill;

  @Option(names = "--overwrite", description = "Replace the file if it exists.")
  boolean overwrite;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only part I of N, counted from 1.")
  String shardText = "1/1";

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Problems to solve at once (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the levels against the first parameter, as .svg or .png.")
  @Nullable Path plot;

  @Option(names = "--format", paramLabel = "F", description = "table (default), csv or json.")
  @Nullable Format chosenFormat;

  SweepCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Format format = format();
    requireCompatibleOptions(format);
    Shard shard = Shard.parse(shardText);
    Wanted levels = options.wanted();
    List<ParameterRange> ranges =
        parameters.stream()
            .map(option -> ParameterRange.parse(option, Objects.requireNonNullElse(digits, 0)))
            .toList();
    List<String> ranged = ranges.stream().map(ParameterRange::name).toList();
    TabulatedCurve curve = files.curve(formula, terminal);
    Setting typed = new Setting(where.geometry(), options.physics(), null).completedFor(curve);
    Setting setting =
        formula == null && curve == null
            ? typed
            : typed.takingOver(
                ranged, formula == null ? List.of() : PotentialFamily.namesIn(formula, ranged));
    Problems.Source source =
        new Problems.Source(
            formula,
            curve == null ? null : curve.potential(),
            input == null ? null : files.open(input, "--input"),
            shown.operators(files, terminal),
            verify.isOn(false));
    Readout readout = shown.readout(setting.physics());
    Problems problems =
        new Problems(source, ranges, setting, count -> solver(count, levels), terminal::note);
    // A slip in an operator would spoil every row, so it is reported first.
    problems.checkOperators().forEach(terminal::note);
    setting.physics().caveat().ifPresent(terminal::note);
    setting
        .physics()
        .cautionFor(formula)
        .or(() -> source.operators().caution(setting.physics()))
        .ifPresent(terminal::note);
    String title =
        (curve != null
                ? String.valueOf(files.table)
                : "V = " + Objects.requireNonNullElse(formula, "potential").strip())
            + Stream.concat(Stream.of(readout.label()), setting.geometry().settings().stream())
                .collect(Collectors.joining(", ", "    (", ")"));
    Sweep.Recipe recipe =
        new Sweep.Recipe(
            SweepId.of(problems, identity(setting, curve, readout, source.operators())),
            title,
            levels,
            Objects.requireNonNullElse(digits, 0),
            readout);
    Sweep sweep = new Sweep(problems, recipe, format, threads, terminal::note, terminal::progress);
    if (out == null) {
      sweep.run(shard, terminal.out());
    } else if (format != Format.CSV || (Files.exists(out) && !Files.isRegularFile(out))) {
      AtomicFile.write(out, stream -> sweep.run(shard, stream));
    } else {
      try (ResumableFile file = new ResumableFile(out, fill)) {
        if (overwrite) {
          file.empty();
        }
        sweep.complete(shard, file, recipe.id());
      }
    }
    if (plot != null) {
      ImageFile.write(SweepPlot.of(problems, shard, recipe), plot);
    }
    return status(sweep);
  }

  /** Decided by the whole sweep, so that every shard and every resume uses the same back end. */
  private Solver solver(long problems, Wanted levels) {
    VectorModule.loadFor((double) problems * levels.expected());
    Solver solver =
        backend.solver(terminal).withBlasThreads(1).withVerification(verify.isOn(false));
    return tolerance.applyTo(solver);
  }

  /** Stored files hold its digest, so the first five stand always, and any other only if given. */
  private List<String> identity(
      Setting setting, @Nullable TabulatedCurve curve, Readout readout, Operators expected) {
    Physics physics = setting.physics();
    List<String> identity =
        new ArrayList<>(
            List.of(
                Objects.requireNonNullElse(formula, ""),
                options.wanted().toString(),
                Double.toHexString(
                    Objects.requireNonNullElse(tolerance.given, ToleranceOption.DEFAULT)),
                physics.shownMass(),
                physics.shownHbar()));
    identity.addAll(setting.geometry().settings());
    Stream.of(physics.lengthUnit(), physics.energyUnit(), digits)
        .filter(Objects::nonNull)
        .forEach(value -> identity.add(String.valueOf(value)));
    Optional.ofNullable(physics.rotor())
        .ifPresent(rotor -> identity.add("rotor " + rotor.constant() + " " + rotor.angleUnit()));
    if (curve != null) {
      identity.add("tolerance " + (tolerance.given != null));
      identity.addAll(curve.settings());
      identity.addAll(curve.exactPoints());
    }
    Optional.ofNullable(physics.stiffness()).ifPresent(text -> identity.add("stiffness " + text));
    Optional.ofNullable(physics.weight()).ifPresent(text -> identity.add("weight " + text));
    identity.addAll(readout.settings());
    expected.formulas().forEach(operator -> identity.add("expect " + operator));
    Optional.ofNullable(expected.table())
        .ifPresent(table -> identity.add("expect " + table.exactPoints()));
    return identity;
  }

  private Format format() {
    if (chosenFormat != null) {
      return chosenFormat;
    }
    return out == null
        ? Format.TABLE
        : Format.ofFile(out).filter(Format.JSON::equals).orElse(Format.CSV);
  }

  private void requireCompatibleOptions(Format format) throws IOException {
    if (resume && (out == null || format != Format.CSV || overwrite)) {
      throw new InvalidInputException("--resume needs --out with a CSV file, and no --overwrite");
    }
    if (fill && !resume) {
      throw new InvalidInputException("--fill needs --resume");
    }
    if (out != null && Files.isRegularFile(out) && Files.size(out) > 0) {
      if (input != null && Files.exists(input) && Files.isSameFile(input, out)) {
        throw new InvalidInputException("--out names the input file; choose another");
      }
      if (!resume && !overwrite) {
        throw new InvalidInputException(
            out + " exists; add --resume to continue it, or --overwrite to replace it");
      }
    }
    if (digits != null && (tolerance.given != null || digits < 1)) {
      throw new InvalidInputException("--digits must be at least 1, and does not go with --tol");
    }
    if (digits != null) {
      shown.requireNoneWith("--digits");
      verify.requireNoneWith("--digits");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InvalidInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    if (plot != null) {
      ImageFile.requireName(plot);
    }
  }

  private int status(Sweep sweep) {
    if (sweep.shortRows() > 0) {
      terminal.note(
          "problems with fewer bound states than the levels asked for: " + sweep.shortRows());
    }
    if (sweep.inaccurateRows() > 0) {
      terminal.note(
          "problems that missed the tolerance, marked inaccurate: " + sweep.inaccurateRows());
    }
    if (sweep.badRows() > 0) {
      terminal.note("bad rows left out: " + sweep.badRows() + "; the others were solved");
      return ExitStatus.BAD_INPUT;
    }
    return sweep.inaccurateRows() > 0 ? ExitStatus.INACCURATE : ExitStatus.DONE;
  }
}
