package dev.descm.cli.energies;

import dev.descm.core.Solver;
import dev.descm.core.error.InvalidInputException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The mass, hbar and units, or a rotor or a stiffness in their place, and the weight, as they were
 * typed; null if they were not.
 */
public record Physics(
    @Nullable String mass,
    @Nullable String hbar,
    @Nullable String lengthUnit,
    @Nullable String energyUnit,
    @Nullable Rotor rotor,
    @Nullable String stiffness,
    @Nullable String weight)
    implements Serializable {
  private static final Pattern MASS_UNIT =
      Pattern.compile("[ *]*(?<!\\p{L})(amu|u|Da|me|m_e|kg|MeV(/c(\\^?2|²))?) *$");

  public Solver applyTo(Solver solver) {
    Solver kinetic = withKinetic(solver);
    return weight == null ? kinetic : blaming("--weight", () -> kinetic.withWeight(weight));
  }

  private Solver withKinetic(Solver solver) {
    if (energyUnit != null) {
      requireEnergyUnit("--energy-unit", energyUnit);
    }
    if (stiffness != null) {
      if (mass != null || hbar != null || rotor != null) {
        throw new InvalidInputException(
            "--stiffness takes the place of --mass, --hbar and --rotational-constant; leave those out");
      }
      if (lengthUnit != null) {
        blaming("--length-unit", () -> solver.withUnits("me", lengthUnit, "J"));
      }
      return blaming("--stiffness", () -> solver.withStiffness(stiffness));
    }
    if (rotor != null) {
      if (mass != null || hbar != null || lengthUnit != null) {
        throw new InvalidInputException(
            "--rotational-constant takes the place of --mass, --hbar and --length-unit; leave those out");
      }
      return blaming("--rotational-constant", () -> rotor.applyTo(solver));
    }
    if (lengthUnit == null && energyUnit == null) {
      requireUnits();
      Solver withMass = blaming("--mass", () -> solver.withMass(shownMass()));
      return blaming("--hbar", () -> withMass.withHbar(shownHbar()));
    }
    if (mass == null || lengthUnit == null || energyUnit == null) {
      String missing =
          mass == null
              ? "--mass, as in 0.98amu"
              : lengthUnit == null ? "--length-unit" : "--energy-unit";
      throw new InvalidInputException(
          "units need a mass, a length and an energy, or the scale is left open; add " + missing);
    }
    if (hbar != null) {
      throw new InvalidInputException("--hbar does not go with physical units, which fix it");
    }
    blaming("--length-unit", () -> solver.withUnits("me", lengthUnit, "J"));

    return blaming("--mass", () -> solver.withUnits(mass, lengthUnit, energyUnit));
  }

  static void requireEnergyUnit(String option, String unit) {
    blaming(option, () -> Solver.create().withUnits("me", "m", unit));
  }

  /** Refuses a mass that has a unit, if no other quantity has. */
  public void requireUnits() {
    if (lengthUnit == null && energyUnit == null && MASS_UNIT.matcher(shownMass()).find()) {
      throw new InvalidInputException(
          "--mass " + mass + " needs --length-unit and --energy-unit, or the scale is left open");
    }
  }

  private static Solver blaming(String option, Supplier<Solver> setting) {
    try {
      return setting.get();
    } catch (InvalidInputException e) {
      throw e.within(option);
    }
  }

  public String shownMass() {
    return Objects.requireNonNullElse(mass, "1/2");
  }

  public String shownHbar() {
    return Objects.requireNonNullElse(hbar, "1");
  }

  private String massNumber() {
    return energyUnit == null ? shownMass() : MASS_UNIT.matcher(shownMass()).replaceFirst("");
  }

  Physics map(UnaryOperator<String> change) {
    return new Physics(
        mass == null ? null : change.apply(massNumber()) + mass.substring(massNumber().length()),
        hbar == null ? null : change.apply(hbar),
        lengthUnit,
        energyUnit,
        rotor == null ? null : new Rotor(change.apply(rotor.constant()), rotor.inDegrees()),
        stiffness == null ? null : change.apply(stiffness),
        weight == null ? null : change.apply(weight));
  }

  Physics withMass(String other) {
    return new Physics(other, hbar, lengthUnit, energyUnit, rotor, stiffness, weight);
  }

  /** Whether anything but the default sets the kinetic energy. */
  boolean setsKinetic() {
    return mass != null || rotor != null || stiffness != null;
  }

  /** The options that may be functions of x. */
  public List<String> profiles() {
    return Stream.of(mass == null ? null : massNumber(), stiffness, weight)
        .filter(Objects::nonNull)
        .toList();
  }

  public String label() {
    return kineticLabel() + (weight == null ? "" : ", weight " + weight);
  }

  private String kineticLabel() {
    if (stiffness != null) {
      return "stiffness "
          + stiffness
          + (lengthUnit == null ? "" : ", lengths in " + lengthUnit)
          + (energyUnit == null ? "" : ", energies in " + energyUnit);
    }
    if (rotor != null) {
      return "rotational constant "
          + rotor.constant()
          + ", angles in "
          + rotor.angleUnit()
          + "s"
          + (energyUnit == null ? "" : ", energies in " + energyUnit);
    }
    return "mass "
        + shownMass()
        + (energyUnit == null
            ? ", hbar " + shownHbar()
            : ", lengths in " + lengthUnit + ", energies in " + energyUnit);
  }

  public String lengthAxis(String variable) {
    String unit = rotor != null ? rotor.angleUnit() : lengthUnit;
    return unit == null ? variable : variable + " (" + unit + ")";
  }

  /** Degrees in a formula are how a factor of 57 gets lost. */
  public Optional<String> cautionFor(@Nullable String formula) {
    return formula != null && rotor != null && rotor.inDegrees()
        ? Optional.of(
            "the variable is in degrees, but functions such as cos take radians; write cos(x*pi/180), or leave out --angle-unit")
        : Optional.empty();
  }

  /** What a reader of the errors must know. */
  public Optional<String> caveat() {
    return Optional.ofNullable(stiffness == null ? lengthUnit : null)
        .map(
            unit ->
                "The constants are those of CODATA 2022. The error leaves out their own, of about 5e-10 of the kinetic energy.");
  }
}
