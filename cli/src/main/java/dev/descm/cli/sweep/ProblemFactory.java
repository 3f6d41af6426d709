package dev.descm.cli.sweep;

import dev.descm.cli.energies.Geometry;
import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Setting;
import dev.descm.core.Domain;
import dev.descm.core.Potential;
import dev.descm.core.PotentialFamily;
import dev.descm.core.Solver;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a problem of the parameters' values, which may be for V or for the options. */
final class ProblemFactory {
  private final Setting setting;
  private final Set<String> inOptions;
  private final Solver plain;
  private final Operators operators;
  private final List<String> inOperators;

  /** Null where the options use a parameter. */
  private final @Nullable Fixed fixed;

  private record Fixed(Geometry geometry, Domain domain, Solver solver) {
    static Fixed of(Setting setting, Solver plain) {
      return new Fixed(
          setting.geometry(), setting.geometry().domain(), setting.physics().applyTo(plain));
    }
  }

  /** V, from the values of its own parameters. */
  record Subject(
      List<String> parameters, BiFunction<List<BigDecimal>, Domain, Potential> potential) {}

  ProblemFactory(
      Setting setting,
      List<String> inOptions,
      Solver plain,
      Operators operators,
      List<String> parameters) {
    this.operators = operators;
    this.inOperators = operators.names(parameters);
    this.setting = setting;
    this.inOptions = Set.copyOf(inOptions);
    this.plain = plain;
    this.fixed = inOptions.isEmpty() ? Fixed.of(setting, plain) : null;
  }

  Subject subject(String formula, List<String> parameters) {
    List<String> inFormula =
        inOptions.isEmpty() && inOperators.isEmpty()
            ? List.of()
            : PotentialFamily.namesIn(formula, parameters);
    List<String> own =
        parameters.stream()
            .filter(name -> !isUsedElsewhere(name) || inFormula.contains(name))
            .toList();
    PotentialFamily family = PotentialFamily.parse(formula, own);
    return new Subject(own, family::at);
  }

  private boolean isUsedElsewhere(String parameter) {
    return inOptions.contains(parameter) || inOperators.contains(parameter);
  }

  Subject subject(Potential table, List<String> parameters) {
    for (String name : parameters) {
      if (!isUsedElsewhere(name)) {
        throw new InvalidInputException("no option uses the parameter " + name);
      }
    }
    return new Subject(List.of(), (values, domain) -> table.on(domain));
  }

  /** {@code valueOf} gives null for a name that is no parameter. */
  Problems.Posed pose(
      Subject subject, Function<String, @Nullable BigDecimal> valueOf, List<Cell> cells) {
    Fixed own = fixed;
    if (own == null) {
      own = Fixed.of(setting.with(texts(inOptions, valueOf)), plain);
    }
    List<BigDecimal> values = new ArrayList<>(subject.parameters().size());
    subject.parameters().forEach(name -> values.add(Objects.requireNonNull(valueOf.apply(name))));
    Potential potential = own.geometry().radial(subject.potential().apply(values, own.domain()));
    return new Problems.Posed(
        potential,
        own.solver(),
        operators.count() == 0
            ? List.of()
            : operators.with(texts(inOperators, valueOf), potential.variable()),
        cells);
  }

  private static Map<String, String> texts(
      Collection<String> names, Function<String, @Nullable BigDecimal> valueOf) {
    Map<String, String> texts = new HashMap<>();
    names.forEach(
        name ->
            Optional.ofNullable(valueOf.apply(name))
                .ifPresent(value -> texts.put(name, value.toString())));
    return texts;
  }
}
