package dev.descm.cli;

import dev.descm.bench.suites.CheckedProblem;
import dev.descm.cli.energies.Setting;
import dev.descm.cli.energies.TypedProblem;
import dev.descm.cli.energies.Wanted;
import dev.descm.cli.input.TabulatedCurve;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A problem as it was typed, which a fork of the harness poses again. */
record BenchProblem(
    @Nullable String formula,
    @Nullable TabulatedCurve curve,
    String source,
    List<String> parameters,
    Setting setting,
    Wanted wanted,
    @Nullable Double givenTolerance)
    implements CheckedProblem {

  private static final int LONGEST_SOURCE = 80;

  TypedProblem pose(Consumer<String> notes) {
    return TypedProblem.of(
        formula, curve, TypedProblem.values(parameters), List.of(), setting, notes);
  }

  @Override
  public Potential potential() {
    return pose(told -> {}).potential();
  }

  @Override
  public Solver applyTo(Solver solver) {
    Solver inUnits = pose(told -> {}).physics().applyTo(solver);
    return givenTolerance == null ? inUnits : inUnits.withTolerance(givenTolerance);
  }

  @Override
  public Spectrum solve(Solver solver, Potential potential) {
    return wanted.solve(solver, potential);
  }

  @Override
  public double tolerance() {
    return Objects.requireNonNullElse(givenTolerance, ToleranceOption.DEFAULT);
  }

  @Override
  public String name() {
    String shown =
        source.length() > LONGEST_SOURCE ? source.substring(0, LONGEST_SOURCE) + "..." : source;
    return shown + " (" + wishes() + ", " + pose(told -> {}).subtitle() + ")";
  }

  private String wishes() {
    String tolerance =
        givenTolerance == null
            ? ""
            : String.format(Locale.ROOT, " within %s", givenTolerance)
                .replace(".0E", "e")
                .replace('E', 'e');
    return wanted + (wanted.count() == 1 ? " level" : " levels") + tolerance;
  }

  @Override
  public String identity() {
    TypedProblem posed = pose(told -> {});
    return String.join(
        "\n", posed.potential().toString(), posed.subtitle(), wishes(), posed.points().toString());
  }
}
