package dev.descm.cli;

import dev.descm.cli.energies.Geometry;
import dev.descm.cli.energies.Setting;
import dev.descm.cli.energies.Wanted;
import dev.descm.cli.input.TabulatedCurve;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where transitions end. What they leave open is as where they start. */
final class TargetOptions {
  @Option(
      names = "--to",
      paramLabel = "V2",
      description = "The potential of the levels that they end in (default: the same).")
  @Nullable String formula;

  @Option(names = "--to-table", paramLabel = "FILE", description = "That potential as a table.")
  @Nullable Path table;

  @Option(
      names = "--to-columns",
      paramLabel = "X,V",
      split = ",",
      hideParamSyntax = true,
      description = "Its columns, in that file or else in --table's.")
  List<Integer> columns = new ArrayList<>();

  @Option(
      names = "--to-block",
      paramLabel = "N",
      description = "Its curve, in that file or else in --table's.")
  @Nullable Integer block;

  @Option(names = "--to-limit", paramLabel = "D", description = "As --limit, for that table.")
  @Nullable String limit;

  @Option(
      names = "--to-tail-power",
      paramLabel = "N",
      description = "As --tail-power, for that table.")
  @Nullable String tailPower;

  @Option(
      names = "--to-l",
      paramLabel = "L",
      description = "The angular momentum that they end in; --l is then 0 unless set.")
  @Nullable String angularMomentum;

  @Option(
      names = "--to-levels",
      paramLabel = "K",
      description = "How many levels they end in, A:B or all (default: as --levels).")
  @Nullable String levels;

  private boolean hasOwnCurve() {
    return formula != null
        || table != null
        || !columns.isEmpty()
        || block != null
        || limit != null
        || tailPower != null;
  }

  boolean differs() {
    return hasOwnCurve() || angularMomentum != null;
  }

  Wanted wanted(Wanted starts) {
    return levels == null ? starts : Wanted.parse("--to-levels", levels);
  }

  /** A radial problem can only be joined to another. */
  Geometry start(Geometry given) {
    return angularMomentum != null && given.angularMomentum() == null
        ? given.withAngularMomentum("0")
        : given;
  }

  Setting end(Setting start) {
    return angularMomentum == null
        ? start
        : new Setting(start.geometry().withAngularMomentum(angularMomentum), start.physics(), null);
  }

  /** Null if there is none. */
  @Nullable String formula(@Nullable String start) {
    return hasOwnCurve() ? formula : start;
  }

  /** Null if there is none. */
  @Nullable TabulatedCurve curve(
      @Nullable TabulatedCurve start, FileOptions files, Terminal terminal) throws IOException {
    if (!hasOwnCurve()) {
      return start;
    }
    boolean sharesFile = table == null && formula == null && (block != null || !columns.isEmpty());
    return files.curve(
        new FileOptions.Choice(
            "--to-", sharesFile ? files.table : table, columns, block, limit, tailPower),
        formula,
        terminal);
  }
}
