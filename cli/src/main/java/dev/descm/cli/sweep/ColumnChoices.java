package dev.descm.cli.sweep;

import dev.descm.core.PotentialFamily;
import dev.descm.core.error.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a formula's names an input table could supply. */
final class ColumnChoices {
  private static final Pattern X = Pattern.compile("(?<![\\p{L}_])[xX](?![\\p{L}0-9_])");

  private ColumnChoices() {}

  static boolean isConstant(String name) {
    return Set.of("e", "pi", "π", "Pi", "PI").contains(name);
  }

  /** The likeliest first. A column wins over a constant, and without x one name is the variable. */
  static List<List<String>> of(
      @Nullable String formula, List<String> inOptions, List<String> ranged) {
    List<String> inFormula = formula == null ? List.of() : PotentialFamily.namesIn(formula, ranged);
    List<String> open =
        Stream.concat(inFormula.stream(), inOptions.stream())
            .distinct()
            .filter(name -> !ranged.contains(name))
            .toList();
    List<List<String>> choices = new ArrayList<>(List.of(open));
    for (String name : open) {
      if (isConstant(name)) {
        choices.addAll(choices.stream().map(choice -> without(choice, name)).toList());
      }
    }
    if (formula != null && !X.matcher(formula).find()) {
      List<List<String>> whole = List.copyOf(choices);
      for (List<String> choice : whole) {
        choice.stream()
            .filter(name -> inFormula.contains(name) && !isConstant(name))
            .forEach(name -> choices.add(without(choice, name)));
      }
    }
    boolean isVariableAlone =
        formula != null
            && !X.matcher(formula).find()
            && open.size() == 1
            && inFormula.containsAll(open);
    choices.removeIf(choice -> choice.isEmpty() || isVariableAlone);
    if (choices.isEmpty()) {
      throw new InvalidInputException(
          "the formula has no parameter for --input to supply; an option can take a column too, as in --l l");
    }
    return choices;
  }

  private static List<String> without(List<String> names, String name) {
    return names.stream().filter(other -> !other.equals(name)).toList();
  }
}
