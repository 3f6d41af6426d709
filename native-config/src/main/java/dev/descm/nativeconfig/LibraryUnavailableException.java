package dev.descm.nativeconfig;

/** A native library could not be loaded. The message gives the cause and the cure. */
public final class LibraryUnavailableException extends Exception {
  private static final long serialVersionUID = 1L;

  LibraryUnavailableException(String message) {
    super(message);
  }

  LibraryUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
