package dev.descm.cli;

import dev.descm.cli.energies.Physics;
import dev.descm.cli.energies.Rotor;
import dev.descm.cli.energies.Wanted;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which levels are wanted, of what particle, and in which units. */
final class PhysicsOptions {
  @Option(
      names = "--levels",
      paramLabel = "K",
      description =
          "How many of the lowest levels (default: 1), A:B for those numbered A to B, or all that are bound.")
  String levels = "1";

  @Option(
      names = "--mass",
      paramLabel = "M",
      description =
          "The mass in -(hbar^2/2m) psi'' (default: 1/2), which may vary with x; with units, as in 0.98amu, 0.067me, 938MeV or 1e-26kg.")
  @Nullable String mass;

  @Option(
      names = "--hbar",
      paramLabel = "H",
      description = "The reduced Planck constant (default: 1).")
  @Nullable String hbar;

  @Option(
      names = "--stiffness",
      paramLabel = "P",
      description = "The P of -(P psi')' + V psi = E W psi, in place of hbar^2/2m.")
  @Nullable String stiffness;

  @Option(names = "--weight", paramLabel = "W", description = "Its W (default: 1).")
  @Nullable String weight;

  @Option(
      names = "--length-unit",
      paramLabel = "U",
      description = "angstrom, bohr, um, nm, pm, fm or m.")
  @Nullable String lengthUnit;

  @Option(
      names = "--energy-unit",
      paramLabel = "U",
      description = "cm-1, eV, meV, MeV, hartree, J, kJ/mol, kcal/mol, K, kHz, MHz or GHz.")
  @Nullable String energyUnit;

  @Option(
      names = "--rotational-constant",
      paramLabel = "B",
      description =
          "Solve a rotor, -B psi'' + V psi, with B in the unit of V; on one whole turn unless --domain is set.")
  @Nullable String rotationalConstant;

  @Option(
      names = "--angle-unit",
      paramLabel = "U",
      description = "degree or radian (default), for a rotor's table and domain.")
  @Nullable String angleUnit;

  Wanted wanted() {
    return Wanted.parse("--levels", levels);
  }

  Physics physics() {
    return new Physics(
        mass,
        hbar,
        lengthUnit,
        energyUnit,
        Rotor.of(rotationalConstant, angleUnit),
        stiffness,
        weight);
  }
}
