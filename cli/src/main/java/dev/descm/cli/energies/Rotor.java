package dev.descm.cli.energies;

import dev.descm.core.Constants;
import dev.descm.core.Solver;
import dev.descm.core.error.InvalidInputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hindered rotor, whose kinetic energy is {@code -B d^2/dphi^2} with phi in radians.
 *
 * @param constant B, as it was typed
 * @param inDegrees whether the variable, and so a table's x and the domain, is in degrees
 */
public record Rotor(String constant, boolean inDegrees) implements Serializable {
  /** Null if there is none. */
  public static @Nullable Rotor of(@Nullable String constant, @Nullable String angleUnit) {
    String unit = Objects.requireNonNullElse(angleUnit, "radian").strip().toLowerCase(Locale.ROOT);
    if (!unit.matches("deg(rees?)?|rad(ians?)?")) {
      throw new InvalidInputException(
          "--angle-unit takes degree or radian, not '" + angleUnit + "'");
    }
    if (constant == null && angleUnit != null) {
      throw new InvalidInputException(
          "--angle-unit needs --rotational-constant, in place of a mass");
    }
    return constant == null ? null : new Rotor(constant, unit.startsWith("deg"));
  }

  /**
   * Hbar carries the change of unit, since {@code hbar^2 / 2m} must be B for each square radian.
   */
  Solver applyTo(Solver solver) {
    if (Constants.valueOf(constant, 1).signum() <= 0) {
      throw new InvalidInputException("it must be positive, not " + constant);
    }
    return solver.withMass("1/(2*(" + constant + "))").withHbar(inDegrees ? "180/pi" : "1");
  }

  /** One whole turn from this angle, as {@code --domain} takes it. */
  String turnFrom(double start) {
    BigDecimal from = BigDecimal.valueOf(start).stripTrailingZeros();
    String to =
        inDegrees
            ? from.add(BigDecimal.valueOf(360)).toPlainString()
            : start == 0 ? "2pi" : from.toPlainString() + "+2pi";
    return from.toPlainString() + ":" + to;
  }

  public String angleUnit() {
    return inDegrees ? "degree" : "radian";
  }
}
