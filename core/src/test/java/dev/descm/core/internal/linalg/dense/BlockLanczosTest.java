package dev.descm.core.internal.linalg.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** On diagonal operators, whose eigenpairs are plain to see. */
class BlockLanczosTest {
  private static final int ORDER = 301;

  @Property(tries = 5, seed = "1")
  void findsTheLowestPairsWithTheirCopies(@ForAll long seed) {
    Random random = new Random(seed);
    double[] diagonal = new double[ORDER];
    Arrays.setAll(diagonal, j -> -1 / Math.pow(1 + j + random.nextDouble() / 2, 2));
    Arrays.fill(diagonal, 1, 4, diagonal[2]);
    BlockLanczos lanczos = on(diagonal, 100);
    assertThat(lanczos.growTo(ORDER)).isTrue();
    assertThat(lanczos.growTo(ORDER)).isFalse();
    BlockLanczos.Ritz ritz = lanczos.lowest(30);
    assertThat(Arrays.copyOf(ritz.values(), 6))
        .containsExactly(Arrays.copyOf(diagonal, 6), within(1e-14));
    double[][] vectors = lanczos.vectors(ritz, 30);
    for (int i = 0; i < vectors.length; i++) {
      double square = 0;
      for (int j = 0; j < ORDER; j++) {
        square += Math.pow((diagonal[j] - ritz.values()[i]) * vectors[i][j], 2);
      }
      assertThat(ritz.residuals()[i]).isCloseTo(Math.sqrt(square), within(1e-13));
    }
  }

  @Test
  void stopsWhereTheOperatorAddsNothing() {
    BlockLanczos lanczos = on(new double[ORDER], 100);
    lanczos.growTo(100);
    assertThat(lanczos.size()).isEqualTo(RowKernels.BLOCK);
  }

  private static BlockLanczos on(double[] diagonal, int capacity) {
    return new BlockLanczos(
        block -> {
          double[][] images = RowKernels.newRows(block.length, ORDER);
          for (int v = 0; v < block.length; v++) {
            for (int j = 0; j < ORDER; j++) {
              images[v][j] = diagonal[j] * block[v][j];
            }
          }
          return images;
        },
        ORDER,
        capacity,
        new Workspace(Backend.named("openblas", 1)));
  }
}
