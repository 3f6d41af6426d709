package dev.descm.nativeconfig;

/**
 * What a loaded library says of itself.
 *
 * @param path the file that the process mapped, with links resolved
 * @param version the vendor and its version, or the LAPACK version where the vendor is unknown.
 *     Stored tuning profiles are matched against it, so its wording must not change.
 * @param kernel the CPU kernel in use, or empty where the library does not say
 * @param name the version in brief, such as {@code MKL 2026.1}, or {@code LAPACK 3.11.0 on BLIS
 *     0.9.0} where the BLAS is a library of its own
 * @param blasPath the file of that BLAS
 */
public record LibraryInfo(
    String path, String version, String kernel, String name, String blasPath) {}
