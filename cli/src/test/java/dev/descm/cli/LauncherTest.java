package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  private String launch(Map<String, String> variables) throws IOException {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    // Java shows its settings before it misses the main class.
    Path jar = Files.createDirectory(folder.resolve("lib")).resolve("descm.jar");
    new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
    Path script = Files.copy(Path.of("src/dist/bin/descm"), bin.resolve("descm"));
    ProcessBuilder launcher = new ProcessBuilder("sh", script.toString());
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().putAll(variables);
    return new String(
        launcher.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void theCacheFolderOverrulesATemporaryFolderInTheOptions() throws IOException {
    String cache = folder.resolve("cache").toString();
    assertThat(
            launch(
                Map.of(
                    "DESCM_CACHE_DIR",
                    cache,
                    "DESCM_OPTS",
                    "-Djava.io.tmpdir=blocked -XshowSettings:properties")))
        .contains("java.io.tmpdir = " + cache);
  }

  @ParameterizedTest
  @ValueSource(strings = {"DESCM_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void aCollectorMayBeNamedInAnyVariable(String variable) throws IOException {
    assertThat(launch(Map.of(variable, "-XX:+UseParallelGC -XX:+PrintCommandLineFlags")))
        .contains("-XX:MaxHeapSize")
        .doesNotContain("UseSerialGC");
  }
}
