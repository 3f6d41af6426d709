package dev.descm.cli.energies;

import dev.descm.cli.input.TabulatedCurve;
import dev.descm.core.Potential;
import dev.descm.core.PotentialFamily;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Chart.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One problem, from what was typed.
 *
 * @param subtitle the parameters, mass and units
 * @param points those of its table, if it has one
 */
public record TypedProblem(
    Potential potential,
    Physics physics,
    @Nullable String range,
    String subtitle,
    List<Point> points) {
  /** {@code usedElsewhere} names the parameters that neither V nor an option needs to use. */
  public static TypedProblem of(
      @Nullable String formula,
      @Nullable TabulatedCurve curve,
      Map<String, String> values,
      List<String> usedElsewhere,
      Setting typed,
      Consumer<String> notes) {
    List<String> inFormula =
        formula == null || values.isEmpty()
            ? List.of()
            : PotentialFamily.namesIn(formula, List.copyOf(values.keySet()));
    Setting open = typed.takingOver(values.keySet(), inFormula);
    Setting setting = open.with(values);
    Map<String, String> own = new LinkedHashMap<>(values);
    List<String> inOptions = values.isEmpty() ? List.of() : open.names(values.keySet());
    own.keySet()
        .removeIf(
            name ->
                (inOptions.contains(name) || usedElsewhere.contains(name))
                    && !inFormula.contains(name));
    Geometry geometry = setting.completedFor(curve).geometry();
    Potential potential;
    if (formula != null) {
      potential = Potential.parse(formula, own, geometry.domain());
    } else if (curve == null) {
      throw new InvalidInputException("give a formula for V, or --table; see descm solve --help");
    } else if (!own.isEmpty()) {
      throw new InvalidInputException(
          "no option uses the parameter " + own.keySet().iterator().next());
    } else {
      potential = curve.potential().on(geometry.domain());
    }
    open.caution(own.keySet()).ifPresent(notes);
    open.physics().cautionFor(formula).ifPresent(notes);
    String subtitle =
        Stream.of(
                own.entrySet().stream().map(Object::toString),
                Stream.of(setting.physics().label()),
                setting.geometry().settings().stream(),
                Stream.ofNullable(curve).flatMap(table -> table.settings().stream()))
            .flatMap(part -> part)
            .collect(Collectors.joining(", "));
    List<Point> points =
        curve == null
            ? List.of()
            : curve.points().stream().map(point -> new Point(point.x(), point.value())).toList();
    return new TypedProblem(
        geometry.radial(potential), setting.physics(), setting.range(), subtitle, points);
  }

  /** The values of {@code --param}, by name. */
  public static Map<String, String> values(List<String> parameters) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String parameter : parameters) {
      String[] sides = parameter.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank() || sides[1].matches("[^(\\[]*[:,].*")) {
        throw new InvalidInputException(
            "--param "
                + parameter
                + ": write NAME=VALUE, with one value and a decimal point; descm sweep takes several");
      }
      String name = sides[0].strip().replaceFirst("^\\\\", "");
      if (values.put(name, sides[1].strip()) != null) {
        throw new InvalidInputException("parameter " + name + " is given twice");
      }
    }
    return values;
  }
}
