package dev.descm.cli.sweep;

import dev.descm.cli.energies.Cures;
import dev.descm.cli.energies.EnergyTables;
import dev.descm.cli.energies.Operators;
import dev.descm.cli.energies.Reached;
import dev.descm.cli.energies.Wanted;
import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.BoundStates;
import dev.descm.core.Element;
import dev.descm.core.Level;
import dev.descm.core.Operator;
import dev.descm.core.PreciseLevel;
import dev.descm.core.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a sweep found for one problem.
 *
 * @param boundStates empty if no level was found
 * @param shortfall why it is less accurate than was asked
 */
record Answer(
    List<LevelText> entries,
    Optional<BoundStates> boundStates,
    List<String> notes,
    Optional<String> shortfall) {
  static Answer of(Problems.Posed posed, Sweep.Recipe recipe) {
    Wanted levels = recipe.levels();
    int digits = recipe.digits();
    try {
      if (digits == 0) {
        Reached reached = Reached.by(posed.solver(), posed.potential(), levels);
        return of(recipe.readout().of(reached.spectrum()), posed.operators(), reached.shortfall());
      }
      List<PreciseLevel> found = levels.solve(posed.solver(), posed.potential(), digits);
      PreciseLevel last = found.get(found.size() - 1);
      List<String> notes = new ArrayList<>(last.notes());
      EnergyTables.zeroRemark(found).ifPresent(notes::add);
      return new Answer(
          found.stream().<LevelText>map(LevelText.Precise::new).toList(),
          Optional.of(last.boundStates()),
          notes,
          Optional.empty());
    } catch (AccuracyNotReachedException e) {
      return new Answer(List.of(), Optional.empty(), List.of(), Optional.of(Cures.explain(e)));
    }
  }

  private static Answer of(
      Spectrum spectrum, List<Operator> operators, Optional<String> shortfall) {
    List<List<Element>> means = operators.isEmpty() ? null : Operators.means(spectrum, operators);
    List<LevelText> entries = new ArrayList<>(spectrum.levels().size());
    for (Level level : spectrum.levels()) {
      entries.add(
          new LevelText.Rounded(level, means == null ? List.of() : means.get(entries.size())));
    }
    return new Answer(entries, Optional.of(spectrum.boundStates()), spectrum.notes(), shortfall);
  }

  /** The kind of count that a note tells of, if it tells of one. */
  Optional<BoundStates.Kind> countIn(String note) {
    return boundStates
        .filter(states -> states.note().equals(Optional.of(note)))
        .map(BoundStates::kind);
  }
}
