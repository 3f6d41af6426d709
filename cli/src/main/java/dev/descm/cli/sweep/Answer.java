package dev.descm.cli.sweep;

import dev.descm.cli.energies.Cures;
import dev.descm.cli.energies.EnergyTables;
import dev.descm.cli.energies.Wanted;
import dev.descm.core.AccuracyNotReachedException;
import dev.descm.core.PreciseLevel;
import dev.descm.core.Spectrum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a sweep found for one problem.
 *
 * @param shortfall why it is less accurate than was asked
 */
record Answer(List<Entry> entries, List<String> notes, Optional<String> shortfall) {
  /** {@code digits} is 0 for doubles. */
  static Answer of(Problems.Posed posed, Wanted levels, int digits) {
    try {
      if (digits == 0) {
        return of(levels.solve(posed.solver(), posed.potential()), Optional.empty());
      }
      List<PreciseLevel> found = levels.solve(posed.solver(), posed.potential(), digits);
      List<String> notes = new ArrayList<>(found.get(found.size() - 1).notes());
      EnergyTables.zeroRemark(found).ifPresent(notes::add);
      return new Answer(
          found.stream().<Entry>map(Entry.Precise::new).toList(), notes, Optional.empty());
    } catch (AccuracyNotReachedException e) {
      Optional<String> why = Optional.of(Cures.explain(e));
      return e.reached()
          .filter(unused -> digits == 0)
          .map(spectrum -> of(spectrum, why))
          .orElse(new Answer(List.of(), List.of(), why));
    }
  }

  private static Answer of(Spectrum spectrum, Optional<String> shortfall) {
    List<Entry> entries = new ArrayList<>(spectrum.levels().size());
    spectrum.levels().forEach(level -> entries.add(new Entry.Rounded(level)));
    return new Answer(entries, spectrum.notes(), shortfall);
  }
}
