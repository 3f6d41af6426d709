package dev.descm.cli.energies;

import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The unit and the zero in which energies are printed.
 *
 * @param unit null for that of V
 */
public record Readout(Physics physics, @Nullable String unit, boolean isFromGround) {
  public Readout {
    if (unit != null) {
      if (physics.energyUnit() == null) {
        throw new InvalidInputException(
            "--output-unit needs --energy-unit, which is the unit of V");
      }
      Physics.requireEnergyUnit("--output-unit", unit);
    }
  }

  public Spectrum of(Spectrum solved) {
    String ofPotential = physics.energyUnit();
    Spectrum converted =
        unit == null || ofPotential == null ? solved : solved.convert(ofPotential, unit);
    return isFromGround ? converted.fromGround() : converted;
  }

  /** Each choice that was made, in words. */
  public List<String> settings() {
    return Stream.concat(
            Stream.ofNullable(unit).map(name -> "printed in " + name),
            isFromGround ? Stream.of("from the ground state") : Stream.empty())
        .toList();
  }

  public String label() {
    return Stream.concat(Stream.of(physics.label()), settings().stream())
        .collect(Collectors.joining(", "));
  }

  /** Null if there are no units. */
  public @Nullable String printedUnit() {
    return unit != null ? unit : physics.energyUnit();
  }

  /** For JSON. */
  Map<String, Object> facts() {
    Map<String, Object> facts = new HashMap<>();
    Optional.ofNullable(printedUnit()).ifPresent(name -> facts.put("energy_unit", name));
    Optional.ofNullable(physics.lengthUnit()).ifPresent(name -> facts.put("length_unit", name));
    Optional.ofNullable(physics.rotor())
        .ifPresent(rotor -> facts.put("angle_unit", rotor.angleUnit()));
    return facts;
  }

  public String axis(String quantity) {
    return quantity
        + (isFromGround ? " above the ground state" : "")
        + (printedUnit() == null ? "" : " (" + printedUnit() + ")");
  }
}
