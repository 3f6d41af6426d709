package dev.descm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PreloadingTest {
  @Test
  void loadsAheadOnlyWhereNoOtherLibraryCanBeWanted() {
    assertThat(Preloading.usesDefaultBackend("solve", "x^2", "--levels", "3")).isTrue();
    assertThat(Preloading.usesDefaultBackend("solve", "x^2", "--backend", "system")).isFalse();
    assertThat(Preloading.usesDefaultBackend("solve", "--backend=system", "x^2")).isFalse();
    assertThat(Preloading.usesDefaultBackend("solve", "--help")).isFalse();
    assertThat(Preloading.usesDefaultBackend("bench", "--quick")).isFalse();
    assertThat(Preloading.usesDefaultBackend()).isFalse();
  }
}
