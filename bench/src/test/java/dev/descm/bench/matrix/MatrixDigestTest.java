package dev.descm.bench.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MatrixDigestTest {
  @Test
  void agreesWithPythonWhateverTheSignOfZero() {
    // hashlib.sha256(struct.pack(">i9d", 3, 4, -1, 0, -1, 5, 2, 0, 2, 6))
    assertThat(new SymmetricMatrix(3, new double[] {4, -1, -0.0, -1, 5, 2, 0, 2, 6}).digest())
        .isEqualTo("c5ee38a5d63ba56e0a23c207cb964cac313d91275c1f96e1d40f91141303aa3f");
  }
}
