package dev.descm.core.internal.sinc.refine;

import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Merges what the sectors hold into the order of the levels, in which parities alternate. */
public final class LevelOrder {
  private LevelOrder() {}

  /**
   * The lowest levels, or as many as the sectors hold without a gap.
   *
   * @param perSector rising within each sector
   * @param sort puts what several sectors gave to one parity class in order
   */
  public static <T> List<T> merge(
      List<ParityBlock> parityClasses,
      List<? extends Sector<?>> sectors,
      List<List<T>> perSector,
      UnaryOperator<List<T>> sort,
      int levels) {
    List<List<T>> perClass = new ArrayList<>(parityClasses.size());
    for (ParityBlock parityClass : parityClasses) {
      List<T> members = new ArrayList<>();
      int feeding = 0;
      for (int i = 0; i < sectors.size(); i++) {
        if (sectors.get(i).feeds(parityClass)) {
          members.addAll(perSector.get(i));
          feeding++;
        }
      }
      perClass.add(feeding > 1 ? sort.apply(members) : members);
    }
    int classes = perClass.size();
    List<T> merged = new ArrayList<>();
    for (int level = 0;
        level < levels && level / classes < perClass.get(level % classes).size();
        level++) {
      merged.add(perClass.get(level % classes).get(level / classes));
    }
    return merged;
  }

  public static <T> UnaryOperator<List<T>> by(Comparator<T> order) {
    return members -> members.stream().sorted(order).toList();
  }

  /**
   * Where error intervals overlap the true order is unknown, but the k-th true value lies between
   * the k-th lower end and the k-th upper end.
   */
  static List<Eigenvalue> sortWithErrors(List<Eigenvalue> members) {
    double[] lower = new double[members.size()];
    double[] upper = new double[members.size()];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = Math.nextDown(members.get(i).value() - members.get(i).error());
      upper[i] = Math.nextUp(members.get(i).value() + members.get(i).error());
    }
    Arrays.sort(lower);
    Arrays.sort(upper);
    members.sort(Comparator.comparingDouble(Eigenvalue::value));
    for (int i = 0; i < lower.length; i++) {
      double value = members.get(i).value();
      members.set(i, members.get(i).withError(Math.max(value - lower[i], upper[i] - value)));
    }
    return members;
  }
}
