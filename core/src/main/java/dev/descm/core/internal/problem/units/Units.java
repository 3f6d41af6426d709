package dev.descm.core.internal.problem.units;

import static dev.descm.core.internal.numbers.Rationals.exact;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.Rationals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Units in SI, from the exact constants of 2019 and the measured ones of CODATA 2022. */
public final class Units {
  static final BigDecimal PLANCK = new BigDecimal("6.62607015e-34");

  private static final BigDecimal CHARGE = new BigDecimal("1.602176634e-19");
  private static final BigDecimal LIGHT = new BigDecimal("299792458");
  private static final BigDecimal AVOGADRO = new BigDecimal("6.02214076e23");

  static final Units MASS =
      new Units("mass")
          .with("1.66053906892e-27", "amu", "u", "Da")
          .with("9.1093837139e-31", "me", "m_e")
          .with("1", "kg")
          .with(
              exact(CHARGE.movePointRight(6)).divide(exact(LIGHT.pow(2))),
              "MeV",
              "MeV/c^2",
              "MeV/c2",
              "MeV/c²");

  static final Units LENGTH =
      new Units("length")
          .with("1e-10", "angstrom", "Angstrom", "A", "\u00C5", "\u212B")
          .with("5.29177210544e-11", "bohr", "Bohr", "a0")
          .with("1e-6", "um", "\u00B5m", "\u03BCm", "micron")
          .with("1e-9", "nm")
          .with("1e-12", "pm")
          .with("1e-15", "fm")
          .with("1", "m");

  static final Units ENERGY =
      new Units("energy")
          .with(exact(PLANCK.multiply(LIGHT).movePointRight(2)), "cm-1", "cm^-1", "1/cm", "cm⁻¹")
          .with(exact(CHARGE), "eV", "ev")
          .with(exact(CHARGE.movePointLeft(3)), "meV")
          .with(exact(CHARGE.movePointRight(6)), "MeV")
          .with("4.3597447222060e-18", "hartree", "Hartree", "Eh", "Ha")
          .with("1", "J")
          .with(BigFraction.of(1000).divide(exact(AVOGADRO)), "kJ/mol")
          .with(BigFraction.of(4184).divide(exact(AVOGADRO)), "kcal/mol")
          .with("1.380649e-23", "K")
          .with(exact(PLANCK.movePointRight(3)), "kHz")
          .with(exact(PLANCK.movePointRight(6)), "MHz")
          .with(exact(PLANCK.movePointRight(9)), "GHz");

  private final String quantity;
  private final Map<String, Unit> byName = new LinkedHashMap<>();

  record Unit(String name, BigFraction inSi) {}

  private Units(String quantity) {
    this.quantity = quantity;
  }

  /** How many of the second unit of energy make one of the first. */
  public static double energyRatio(String from, String to) {
    return Rationals.toDoubleDouble(ENERGY.named(from).inSi().divide(ENERGY.named(to).inSi())).hi();
  }

  private Units with(String size, String... names) {
    return with(exact(new BigDecimal(size)), names);
  }

  private Units with(BigFraction size, String... names) {
    Arrays.stream(names).forEach(name -> byName.put(name, new Unit(names[0], size)));
    return this;
  }

  Unit named(String name) {
    Unit unit = byName.get(name.strip());
    if (unit == null) {
      throw new InvalidInputException(
          "the " + quantity + " unit must be one of " + listed() + ", not '" + name + "'");
    }
    return unit;
  }

  /** The longest name that the text ends with. */
  Optional<String> endOf(String text) {
    return byName.keySet().stream()
        .filter(text::endsWith)
        .max(Comparator.comparingInt(String::length));
  }

  String listed() {
    return byName.values().stream().map(Unit::name).distinct().collect(Collectors.joining(", "));
  }
}
