package dev.descm.nativeconfig;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of LAPACK's routines for a symmetric eigenproblem, and the triangle that it is to read. */
public record Driver(Routine routine, Triangle triangle) {
  /** What descm calls unless it is tuned. */
  public static final Driver DEFAULT = new Driver(Routine.DSYEVR, Triangle.UPPER);

  public static final List<Driver> ALL =
      Stream.of(Routine.values())
          .flatMap(routine -> Stream.of(Triangle.values()).map(each -> new Driver(routine, each)))
          .toList();

  /**
   * The two-stage routines came with LAPACK 3.7, and find no eigenvectors. Dspevd takes a packed
   * triangle.
   */
  public enum Routine {
    DSYEVR,
    DSYEVD,
    DSYEVR_2STAGE,
    DSYEVD_2STAGE,
    DSPEVD;

    public boolean isPacked() {
      return this == DSPEVD;
    }

    public boolean isTwoStage() {
      return this == DSYEVR_2STAGE || this == DSYEVD_2STAGE;
    }

    /** Whether it can find a part of the spectrum. */
    public boolean takesRange() {
      return this == DSYEVR || this == DSYEVR_2STAGE;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** LAPACK has other code for each, and their speeds differ. */
  public enum Triangle {
    UPPER,
    LOWER;

    /** As LAPACK's argument UPLO. */
    public String letter() {
      return this == UPPER ? "U" : "L";
    }
  }

  /** Reads what {@link #toString} writes. */
  public static Driver parse(String text) {
    return ALL.stream()
        .filter(driver -> driver.toString().equals(text))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no driver " + text));
  }

  /** Written out, since linking a record's own would slow the start of every solve. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Driver driver
        && routine == driver.routine
        && triangle == driver.triangle;
  }

  @Override
  public int hashCode() {
    return Objects.hash(routine, triangle);
  }

  /** For instance {@code dsyevd lower}. */
  @Override
  public String toString() {
    return routine.id() + " " + triangle.name().toLowerCase(Locale.ROOT);
  }
}
