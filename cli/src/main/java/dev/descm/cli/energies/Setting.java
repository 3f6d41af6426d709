package dev.descm.cli.energies;

import dev.descm.cli.input.TabulatedCurve;
import dev.descm.core.Constants;
import dev.descm.core.PotentialFamily;
import dev.descm.core.error.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All of a problem but V. Its options may use the parameters' names. */
public record Setting(Geometry geometry, Physics physics, @Nullable String range)
    implements Serializable {
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)[-+−]?((\\w+\\.|\\\\)?inf(inity|ty)?|∞)|dirichlet|neumann|(anti)?periodic");

  /**
   * A parameter named {@code mass} or {@code l} sets that option, unless V or the option uses the
   * name.
   */
  public Setting takingOver(Collection<String> parameters, List<String> namesInFormula) {
    Predicate<String> isIdle =
        name ->
            parameters.contains(name)
                && !namesInFormula.contains(name)
                && !names(parameters).contains(name);
    return new Setting(
        geometry.angularMomentum() == null && isIdle.test("l")
            ? geometry.withAngularMomentum("l")
            : geometry,
        physics.mass() == null && physics.stiffness() == null && isIdle.test("mass")
            ? physics.withMass("mass")
            : physics,
        range);
  }

  /**
   * With the domain and the boundary that go without saying. A rotor is a ring of one whole turn,
   * and any other boundary without a domain is that of a table's own ends.
   */
  public Setting completedFor(@Nullable TabulatedCurve curve) {
    Rotor rotor = physics.rotor();
    String boundary =
        geometry.boundary() == null && (rotor != null || geometry.phase() != null)
            ? "periodic"
            : geometry.boundary();
    String ends = geometry.ends();
    if (ends == null && boundary != null) {
      if (rotor != null && (curve == null || Geometry.isRing(boundary))) {
        ends = rotor.turnFrom(curve == null ? 0 : curve.range().getMin());
      } else if (curve != null) {
        DoubleSummaryStatistics places = curve.range();
        ends = places.getMin() + ":" + places.getMax();
      }
    }
    return new Setting(
        new Geometry(ends, boundary, geometry.angularMomentum(), geometry.phase()), physics, range);
  }

  /** The names in the options, in order, with these parameters spelled as they are given. */
  public List<String> names(Collection<String> parameters) {
    List<String> names = new ArrayList<>();
    map(
        formula -> {
          names.addAll(namesIn(formula, parameters));
          return formula;
        });
    return names.stream().distinct().toList();
  }

  /** The names that the library takes for the variable of a mass, a stiffness or a weight. */
  private static final Pattern PROFILE_VARIABLE =
      Pattern.compile("(?i)[xyzrqst]|rho|xi|phi|theta|[ρξφϕθ]");

  /** Those names, without the one that stands for x in a mass, a stiffness or a weight. */
  public List<String> openNames(Collection<String> parameters) {
    List<String> inProfiles =
        physics.profiles().stream()
            .flatMap(profile -> namesIn(profile, parameters).stream())
            .toList();
    return names(parameters).stream()
        .filter(
            name ->
                parameters.contains(name)
                    || !inProfiles.contains(name)
                    || !PROFILE_VARIABLE.matcher(name).matches())
        .toList();
  }

  private static List<String> namesIn(String formula, Collection<String> parameters) {
    try {
      return PotentialFamily.namesIn(formula, List.copyOf(parameters));
    } catch (InvalidInputException e) {
      // The option reports this when it is read.
      return List.of();
    }
  }

  public Setting with(Map<String, String> values) {
    return values.isEmpty() ? this : map(formula -> Constants.bind(formula, values));
  }

  /** Changes each formula in the options. */
  private Setting map(UnaryOperator<String> change) {
    UnaryOperator<String> ofFormula =
        text -> WORD.matcher(text.strip()).matches() ? text : change.apply(text);
    UnaryOperator<String> ofEach =
        text -> inParts(text, ":", side -> inParts(side, ",", ofFormula));
    return new Setting(
        geometry.map(ofEach), physics.map(ofFormula), range == null ? null : ofEach.apply(range));
  }

  private static String inParts(String text, String separator, UnaryOperator<String> change) {
    return OptionText.split(text, separator.charAt(0)).stream()
        .map(change)
        .collect(Collectors.joining(separator));
  }

  /** A mass that only V has is how a factor of two gets lost. */
  public Optional<String> caution(Collection<String> parameters) {
    for (String name : List.of("m", "mass", "mu", "μ")) {
      if (!physics.setsKinetic() && parameters.contains(name)) {
        return Optional.of(
            "the parameter "
                + name
                + " enters V alone, and the kinetic energy has the mass 1/2; if it is the mass, add --mass "
                + name);
      }
    }
    for (String name : List.of("hbar", "ħ")) {
      if (physics.hbar() == null
          && physics.stiffness() == null
          && physics.energyUnit() == null
          && parameters.contains(name)) {
        return Optional.of(
            "the parameter "
                + name
                + " enters V alone; for the kinetic energy to have it too, add --hbar "
                + name);
      }
    }
    return Optional.empty();
  }
}
