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

  static List<Eigenvalue> sortWithErrors(List<Eigenvalue> members) {
    members.sort(Comparator.comparingDouble(Eigenvalue::value));
    double[] errors =
        errorsInOrder(
            members.stream().mapToDouble(Eigenvalue::value).toArray(),
            members.stream().mapToDouble(Eigenvalue::error).toArray());
    for (int i = 0; i < errors.length; i++) {
      members.set(i, members.get(i).withError(errors[i]));
    }
    return members;
  }

  /**
   * The errors of rising values. Where error intervals overlap the true order is unknown, but the
   * k-th true value lies between the k-th lower end and the k-th upper end.
   */
  public static double[] errorsInOrder(double[] values, double[] errors) {
    double[] lower = new double[values.length];
    double[] upper = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      lower[i] = Math.nextDown(values[i] - errors[i]);
      upper[i] = Math.nextUp(values[i] + errors[i]);
    }
    Arrays.sort(lower);
    Arrays.sort(upper);
    Arrays.setAll(upper, i -> Math.max(values[i] - lower[i], upper[i] - values[i]));
    return upper;
  }
}
