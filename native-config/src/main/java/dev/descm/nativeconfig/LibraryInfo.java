package dev.descm.nativeconfig;

/**
 * What a loaded library says of itself.
 *
 * @param path the file that the process mapped, with links resolved
 * @param version the vendor and its version, or the LAPACK version where the vendor is unknown
 * @param kernel the CPU kernel in use, or empty where the library does not say
 */
public record LibraryInfo(String path, String version, String kernel) {}
