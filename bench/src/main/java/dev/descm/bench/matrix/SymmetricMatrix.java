package dev.descm.bench.matrix;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A dense real symmetric matrix.
 *
 * @param entries row after row, with both triangles filled; not copied, as they may take 800 MB
 */
public record SymmetricMatrix(int order, double[] entries) {
  public SymmetricMatrix {
    if (order < 0 || entries.length != (long) order * order) {
      throw new IllegalArgumentException(entries.length + " entries for order " + order);
    }
  }

  /**
   * The SHA-256 of the order as an int and the entries as doubles, all big-endian, in lower-case
   * hex. It is the same however the matrix was saved.
   */
  public String digest() {
    MessageDigest hash = sha256();
    hash.update(ByteBuffer.allocate(Integer.BYTES).putInt(order).array());
    ByteBuffer row = ByteBuffer.allocate(order * Double.BYTES);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        // Adding zero turns -0.0, which a sparse file cannot hold, into 0.0.
        row.putDouble(j * Double.BYTES, entries[i * order + j] + 0.0);
      }
      hash.update(row.array());
    }
    return HexFormat.of().formatHex(hash.digest());
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }
}
