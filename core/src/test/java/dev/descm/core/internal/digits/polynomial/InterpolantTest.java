package dev.descm.core.internal.digits.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.descm.core.internal.numbers.Dyadic;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The roots of polynomials that are built from their roots. */
class InterpolantTest {
  private static List<Dyadic> valuesOf(List<Dyadic> roots) {
    int m = roots.size();
    return IntStream.rangeClosed(0, m)
        .mapToObj(
            i ->
                roots.stream()
                    .map(Dyadic.of(2L * i - m)::subtract)
                    .reduce(Dyadic.of(-3), Dyadic::multiply))
        .toList();
  }

  @Property(tries = 12, seed = "1")
  void findsRootsHoweverCloseTheyLie(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    List<Dyadic> roots = new ArrayList<>(List.of(Dyadic.of(random.nextInt(-1000, 0)).scalb(-10)));
    for (int more = random.nextInt(4); more > 0; more--) {
      roots.add(
          roots
              .get(roots.size() - 1)
              .add(Dyadic.of(random.nextInt(1, 256)).scalb(-random.nextInt(10, 60))));
    }
    assertThat(Interpolant.roots(valuesOf(roots), -80))
        .zipSatisfy(
            roots,
            (found, root) -> assertThat(found.subtract(root).magnitude()).isLessThanOrEqualTo(-80));
  }

  @Test
  void aComplexPairGivesItsTurningPointTwice() {
    Dyadic half = Dyadic.ONE.scalb(-1);
    List<Dyadic> lowered =
        valuesOf(List.of(half, half)).stream()
            .map(value -> value.subtract(Dyadic.ONE.scalb(-30)))
            .toList();
    assertThat(Interpolant.roots(lowered, -80)).containsExactly(half, half);
  }

  @Test
  void aLowerDegreeGivesNoRoots() {
    assertThat(Interpolant.roots(List.of(Dyadic.of(-1), Dyadic.ONE, Dyadic.of(3)), -80)).isEmpty();
  }

  /** A root at a distance d from another moves by {@code noise / d}, a double one by its root. */
  @Test
  void aCloseNeighbourMakesARootLessCertain() {
    Dyadic root = Dyadic.ZERO;
    assertThat(Interpolant.uncertainty(List.of(root), root, -100)).isEqualTo(-100);
    assertThat(Interpolant.uncertainty(List.of(root, Dyadic.ONE.scalb(-10)), root, -100))
        .isEqualTo(-90);
    assertThat(Interpolant.uncertainty(List.of(root, Dyadic.ONE.scalb(-70)), root, -100))
        .isEqualTo(-50);
  }

  @Test
  void joinedEnclosuresHoldBothAndCountBoth() {
    Enclosure joined = new Enclosure(Dyadic.ZERO, 0, 1).join(new Enclosure(Dyadic.of(10), 2, 2));
    assertThat(joined.count()).isEqualTo(3);
    assertThat(Stream.of(-2, -1, 14, 15).map(Dyadic::of).map(joined::holds))
        .containsExactly(false, true, true, false);
  }
}
