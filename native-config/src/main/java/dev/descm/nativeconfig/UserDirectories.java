package dev.descm.nativeconfig;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where descm keeps a user's cache and settings. */
public final class UserDirectories {
  private UserDirectories() {}

  /** Holds what can be made again: the unpacked OpenBLAS. */
  public static Path cache() {
    return locate("DESCM_CACHE_DIR", "XDG_CACHE_HOME", "LOCALAPPDATA", ".cache");
  }

  /** Holds the tuning profile. */
  public static Path config() {
    return locate("DESCM_CONFIG_DIR", "XDG_CONFIG_HOME", "APPDATA", ".config");
  }

  private static Path locate(String own, String xdg, String windows, String underHome) {
    Path chosen = variable(own);
    if (chosen != null) {
      return chosen;
    }
    Path base = variable(xdg);
    if (base == null) {
      base = variable(windows);
    }
    if (base == null) {
      Path home = variable("HOME");
      base = (home != null ? home : Path.of(System.getProperty("user.home"))).resolve(underHome);
    }
    return base.resolve("descm");
  }

  private static @Nullable Path variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? null : Path.of(value).toAbsolutePath();
  }
}
