package dev.descm.cli.energies;

import dev.descm.core.Boundary;
import dev.descm.core.Domain;
import dev.descm.core.Potential;
import dev.descm.core.error.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The domain, its boundaries, the angular momentum and the phase, as they were typed; null if they
 * were not.
 */
public record Geometry(
    @Nullable String ends,
    @Nullable String boundary,
    @Nullable String angularMomentum,
    @Nullable String phase)
    implements Serializable {
  public Domain domain() {
    String[] sides =
        Objects.requireNonNullElse(ends, angularMomentum == null ? "-inf:inf" : "0:inf")
            .split(":", -1);
    if (sides.length != 2) {
      throw new InvalidInputException(
          "--domain takes two ends, such as 0:inf or -pi/2:pi/2, not '" + ends + "'");
    }
    Domain domain = Domain.between(sides[0], sides[1]);
    if (angularMomentum != null && domain.left() < 0) {
      throw new InvalidInputException("--l needs a --domain within 0:inf, not " + domain);
    }
    if (phase != null) {
      if (boundary != null && !boundary.strip().matches("(?i)periodic(:periodic)?")) {
        throw new InvalidInputException("--phase needs --boundary periodic, not " + boundary);
      }
      return domain.periodic(phase);
    }
    return boundary == null ? domain : bounded(domain, boundary.strip());
  }

  static boolean isRing(String boundary) {
    return boundary.strip().matches("(?i)((anti)?periodic)(:\\1)?");
  }

  private static Domain bounded(Domain domain, String text) {
    if (isRing(text)) {
      return text.matches("(?i)anti.*") ? domain.periodic("pi") : domain.periodic();
    }
    String[] sides = text.split(":", -1);
    if (sides.length > 2) {
      throw unknown(text);
    }
    Boundary left = boundary(sides[0]);
    Boundary right = boundary(sides[sides.length - 1]);
    boolean leftIsIdle = Double.isInfinite(domain.left()) && !left.equals(Boundary.dirichlet());
    boolean rightIsIdle = Double.isInfinite(domain.right()) && !right.equals(Boundary.dirichlet());
    if (sides.length == 1 ? leftIsIdle && rightIsIdle : leftIsIdle || rightIsIdle) {
      throw new InvalidInputException(
          "--boundary "
              + text
              + " sets a condition at an infinite end, where states can only decay; give that end with --domain");
    }
    return domain.withBoundaries(left, right);
  }

  private static Boundary boundary(String text) {
    List<String> factors = OptionText.split(text, ',');
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "dirichlet" -> Boundary.dirichlet();
      case "neumann" -> Boundary.neumann();
      default -> {
        if (factors.size() != 2) {
          throw unknown(text);
        }
        yield Boundary.robin(factors.get(0), factors.get(1));
      }
    };
  }

  private static InvalidInputException unknown(String text) {
    return new InvalidInputException(
        "--boundary takes periodic or antiperiodic; or dirichlet, neumann or a,b, once or as LEFT:RIGHT; not '"
            + text
            + "'");
  }

  public Potential radial(Potential potential) {
    try {
      return angularMomentum == null ? potential : potential.withAngularMomentum(angularMomentum);
    } catch (InvalidInputException e) {
      throw e.within("--l");
    }
  }

  public Geometry withAngularMomentum(String l) {
    return new Geometry(ends, boundary, l, phase);
  }

  Geometry map(UnaryOperator<String> change) {
    return new Geometry(
        ends == null ? null : change.apply(ends),
        boundary == null ? null : change.apply(boundary),
        angularMomentum == null ? null : change.apply(angularMomentum),
        phase == null ? null : change.apply(phase));
  }

  /** Each option that was given, as {@code name value}. */
  public List<String> settings() {
    List<String> given = new ArrayList<>();
    Optional.ofNullable(ends).ifPresent(text -> given.add("domain " + text));
    Optional.ofNullable(boundary).ifPresent(text -> given.add("boundary " + text));
    Optional.ofNullable(angularMomentum).ifPresent(text -> given.add("l = " + text));
    Optional.ofNullable(phase).ifPresent(text -> given.add("phase " + text));
    return given;
  }
}
