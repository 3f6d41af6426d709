package dev.descm.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlockingTest {
  private static final Blocking USUAL = new Blocking(500, 0.4, 256);

  @Test
  void followsAProfileForEigenvalues() {
    assertThat(USUAL.tuned(64, 300).blockRowsAt(300)).isEqualTo(64);
    assertThat(USUAL.tuned(512, 1600).blockRowsAt(1600)).isEqualTo(512);
    assertThat(USUAL.tuned(Blocking.ONE_STAGE, 300).usesBand(5000, 0)).isFalse();
  }

  @Test
  void stillWeighsTheVectorsUnderAProfile() {
    assertThat(USUAL.tuned(64, 450).usesBand(640, 640)).isFalse();
    assertThat(USUAL.tuned(512, 1600).usesBand(1600, 1600)).isTrue();
  }
}
