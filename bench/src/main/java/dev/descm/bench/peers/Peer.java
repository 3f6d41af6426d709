package dev.descm.bench.peers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The other Java eigensolvers. Each constant is all that the harness knows of one. */
public enum Peer {
  EJML(EjmlContender::new, 5e-10, Values.ALONE),
  OJALGO(OjAlgoContender::new, 2e-10, Values.ALONE),
  HIPPARCHUS(
      (matrix, order, vectors) -> new HipparchusContender(matrix, order),
      5e-9,
      Values.WITH_VECTORS);

  /** How a peer finds eigenvalues. None can find just a few. */
  private enum Values {
    ALONE,
    WITH_VECTORS
  }

  private interface Factory {
    Contender setUp(double[] matrix, int order, boolean vectors);
  }

  @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
  private final Factory factory;

  private final double secondsPerCube;
  private final Values values;

  /** The time for all eigenvalues, over the cube of the order, is a guess for planning a run. */
  Peer(Factory factory, double secondsPerCube, Values values) {
    this.factory = factory;
    this.secondsPerCube = secondsPerCube;
    this.values = values;
  }

  public static List<String> ids() {
    return Stream.of(values()).map(Peer::id).toList();
  }

  public static Optional<Peer> named(String name) {
    return Stream.of(values()).filter(peer -> peer.id().equals(name)).findFirst();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Contender setUp(double[] matrix, int order, boolean vectors) {
    return factory.setUp(matrix, order, vectors);
  }

  public double secondsPerCube() {
    return secondsPerCube;
  }

  public boolean alwaysFindsVectors() {
    return values == Values.WITH_VECTORS;
  }

  /** The job (values or vectors) that it really does when asked for values, lowest or vectors. */
  public String jobDone(String job) {
    return alwaysFindsVectors() || job.equals("vectors") ? "vectors" : "values";
  }

  /** What it computes beyond the job, or an empty string. */
  public String extraWork(String job) {
    return Stream.of(
            job.equals("lowest") ? "all values" : "",
            alwaysFindsVectors() && job.matches("values|lowest") ? "all vectors" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" and "));
  }
}
