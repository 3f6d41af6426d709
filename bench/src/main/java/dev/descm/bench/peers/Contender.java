package dev.descm.bench.peers;

import dev.descm.core.internal.eigen.Backend;
import java.util.List;

/**
 * An eigensolver set up for one matrix. It holds the matrix in its own form, and keeps its
 * workspace between calls. A timed call includes the copy that protects the matrix, and nothing
 * that only converts or sorts results.
 */
public interface Contender {
  List<String> PEERS = List.of("ejml", "ojalgo", "hipparchus");

  /** Finds at least the lowest {@code count} eigenvalues. */
  void solve(int count);

  /** The eigenvalues last found, in the solver's own order. */
  double[] values();

  /** The eigenvector of {@code values()[index]}. */
  double[] vector(int index);

  /** The job (values, lowest or vectors) that this solver really does when asked for one. */
  static String jobDone(String name, String job) {
    if (name.equals("hipparchus")) {
      return "vectors";
    }
    return PEERS.contains(name) && job.equals("lowest") ? "values" : job;
  }

  /** What a peer computes beyond the job, or an empty string. */
  static String extraWork(String name, String job) {
    if (!PEERS.contains(name) || !job.matches("values|lowest")) {
      return "";
    }
    String values = job.equals("lowest") ? "all values" : "";
    String vectors = name.equals("hipparchus") ? "all vectors" : "";
    return values + (values.isEmpty() || vectors.isEmpty() ? "" : " and ") + vectors;
  }

  /**
   * Sets up a back end or a peer.
   *
   * @param matrix flat, with both triangles filled
   */
  static Contender of(String name, int threads, double[] matrix, int order, boolean vectors) {
    return switch (name) {
      case "ejml" -> new EjmlContender(matrix, order, vectors);
      case "ojalgo" -> new OjAlgoContender(matrix, order, vectors);
      case "hipparchus" -> new HipparchusContender(matrix, order);
      default -> of(Backend.named(name, threads), matrix, order, vectors);
    };
  }

  static Contender of(Backend backend, double[] matrix, int order, boolean vectors) {
    return new BackendContender(backend.newEigensolver(), matrix, order, vectors);
  }
}
