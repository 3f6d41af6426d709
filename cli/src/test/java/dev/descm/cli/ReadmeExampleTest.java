package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeExampleTest {
  @Test
  void compilesRunsAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
    String readme = Files.readString(Path.of("../README.md"));
    int start = readme.indexOf("```java\n") + "```java\n".length();
    String example = readme.substring(start, readme.indexOf("```", start));
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "import dev.descm.core.*; class Example { public static void main(String[] a) {\n"
                + example
                + "}}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectErrorStream(true)
            .start();
    List<String> printed =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    List<String> promised =
        example
            .lines()
            .filter(line -> line.contains("// "))
            .map(line -> line.replaceAll(".*// |\\.\\.\\.$", ""))
            .toList();
    assertThat(printed)
        .isNotEmpty()
        .zipSatisfy(promised, (line, expected) -> assertThat(line).startsWith(expected));
  }
}
