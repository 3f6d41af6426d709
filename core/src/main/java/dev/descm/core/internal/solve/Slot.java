package dev.descm.core.internal.solve;

import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import dev.descm.core.internal.wells.Landscape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where a level lives: eigenvalue number {@code index} of sector number {@code sector}. */
record Slot(int sector, int index) {
  /** The slots of the lowest levels, given the eigenvalues of each sector. */
  static List<Slot> ofLevels(
      List<Sector> sectors, List<double[]> values, Landscape landscape, int levels) {
    Slot[] slots = new Slot[levels];
    for (Block parityClass : KMatrix.blocks(landscape.isSymmetric())) {
      List<Slot> candidates = new ArrayList<>();
      for (int sector = 0; sector < sectors.size(); sector++) {
        for (int i = 0;
            sectors.get(sector).feeds(parityClass) && i < values.get(sector).length;
            i++) {
          candidates.add(new Slot(sector, i));
        }
      }
      candidates.sort(Comparator.comparingDouble(slot -> values.get(slot.sector)[slot.index]));
      for (int i = 0; i < parityClass.shareOf(levels); i++) {
        slots[parityClass.levelOf(i)] = candidates.get(i);
      }
    }
    return List.of(slots);
  }
}
