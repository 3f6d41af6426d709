package dev.descm.cli.sweep;

import dev.descm.cli.energies.Cures;
import dev.descm.cli.energies.EnergyTables;
import dev.descm.cli.energies.Wanted;
import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.BoundStates;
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
  /** {@code digits} is 0 for doubles. */
  static Answer of(Problems.Posed posed, Wanted levels, int digits) {
    try {
      if (digits == 0) {
        return of(levels.solve(posed.solver(), posed.potential()), Optional.empty());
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
      Optional<String> why = Optional.of(Cures.explain(e));
      return e.reached()
          .filter(unused -> digits == 0)
          .map(spectrum -> of(spectrum, why))
          .orElse(new Answer(List.of(), Optional.empty(), List.of(), why));
    }
  }

  private static Answer of(Spectrum spectrum, Optional<String> shortfall) {
    List<LevelText> entries = new ArrayList<>(spectrum.levels().size());
    spectrum.levels().forEach(level -> entries.add(new LevelText.Rounded(level)));
    return new Answer(entries, Optional.of(spectrum.boundStates()), spectrum.notes(), shortfall);
  }

  /** The kind of count that a note tells of, if it tells of one. */
  Optional<BoundStates.Kind> countIn(String note) {
    return boundStates
        .filter(states -> states.note().equals(Optional.of(note)))
        .map(BoundStates::kind);
  }
}
