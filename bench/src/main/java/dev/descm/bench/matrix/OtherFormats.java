package dev.descm.bench.matrix;

import dev.descm.core.error.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;

/** Files that often hold a matrix but are not read, and what to do with each. */
final class OtherFormats {
  /** Enough to reach the mark of a tar archive. */
  static final int HEAD_BYTES = 512;

  private record Format(String start, String advice) {}

  private static final List<Format> KNOWN =
      List.of(
          new Format("\\z", "it is empty"),
          new Format(
              ".{257}ustar( {2})?\\x00",
              "it is a tar archive; unpack it with tar -xf, and give the .mtx file inside"),
          new Format(
              "PK\\x03\\x04",
              "it is a zip or .npz archive; unzip it and give the .mtx or .npy file inside,"
                  + " or save a sparse matrix with scipy.io.mmwrite"),
          new Format(
              "MATLAB \\d",
              "it is a MATLAB .mat file; save the matrix with mmwrite, from MATLAB or scipy.io"),
          new Format(
              "\\x89HDF",
              "it is an HDF5 file; save the matrix with scipy.io.mmwrite or numpy.save"),
          new Format(
              "BZh\\d|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd",
              "it is compressed with bzip2, xz or zstd; unpack it, or use gzip"),
          new Format("\\x1f\\x8b", "it is gzipped twice; unpack it with gunzip"));

  private OtherFormats() {}

  /** Judges by a file's first bytes, read as Latin-1. */
  static void refuse(String head) {
    for (Format format : KNOWN) {
      if (Pattern.compile(format.start, Pattern.DOTALL).matcher(head).lookingAt()) {
        throw new InvalidInputException(format.advice);
      }
    }
  }
}
