package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the README and the docs to what descm does. A command in a {@code console} block must print
 * the lines below it. One in an {@code sh} block is run too, unless it would time something or take
 * long; then its options must exist, and {@code .ci/release} runs its like.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(console|sh)\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:\\$ )?(?:\\./)?descm (.*)\n((?:(?!\\$ |\\.?/?descm ).*\n)*)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+\\.[0-9]+([eE]-?[0-9]+)?");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Set<String> SLOW = Set.of("bench", "tune", "versus", "paper", "doctor");
  private static final Set<String> WRITING =
      Set.of("--out", "--plot", "--wavefunctions", "--charts", "--pages");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList().stream();
    }
  }

  static List<Arguments> commands() throws IOException {
    List<Arguments> commands = new ArrayList<>();
    for (Path page : pages().toList()) {
      for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
        boolean showsOutput = block.group(1).equals("console");
        COMMAND
            .matcher(block.group(2).replace("\\\n", ""))
            .results()
            .forEach(
                command ->
                    commands.add(
                        Arguments.of(command.group(1), showsOutput ? command.group(2) : "")));
      }
    }
    assertThat(commands).hasSizeGreaterThan(30);
    return commands;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void aCommandDoesWhatItsPageShows(String command, String shown, @TempDir Path folder) {
    List<String> words = words(command, folder);
    boolean needsShell = command.contains("$") || command.contains(" timings");
    if (shown.isEmpty() && (SLOW.contains(words.get(0)) || needsShell)) {
      String help = Outcome.of(words.get(0), "--help").expect(0).out();
      words.stream()
          .takeWhile(word -> !word.equals("--"))
          .filter(word -> word.startsWith("--"))
          .forEach(option -> assertThat(help).containsPattern(option + "\\b"));
      return;
    }
    Outcome outcome = Outcome.of(words.toArray());
    if (shown.isEmpty()) {
      outcome.expect(0);
    }
    List<String> printed = (outcome.out() + outcome.err()).lines().toList();
    for (String line : shown.lines().toList()) {
      assertThat(printed)
          .as("a line like '%s'", line)
          .anyMatch(candidate -> isLike(line, candidate));
    }
  }

  /** Inputs are found from the checkout's root, and outputs go to the folder. */
  private static List<String> words(String command, Path folder) {
    List<String> words = new ArrayList<>();
    for (MatchResult found : WORD.matcher(command.replaceFirst(" +#.*", "")).results().toList()) {
      String word =
          Stream.of(1, 2, 3).map(found::group).filter(Objects::nonNull).findFirst().orElseThrow();
      boolean isOutput = !words.isEmpty() && WRITING.contains(words.get(words.size() - 1));
      boolean isInput = word.matches("(examples|results)(/.*)?");
      words.add(
          isOutput
              ? folder.resolve(word).toString()
              : isInput ? ROOT.resolve(word).toString() : word);
    }
    return words;
  }

  /** Word by word, up to any "...". */
  private static boolean isLike(String shown, String printed) {
    String[] expected = shown.strip().split("[ ,]+", -1);
    String[] found = printed.strip().split("[ ,]+", -1);
    for (int i = 0; i < expected.length; i++) {
      if (expected[i].equals("...")) {
        return true;
      }
      if (i == found.length || !isSame(expected[i], found[i])) {
        return false;
      }
    }
    return expected.length == found.length;
  }

  /** Another CPU rounds otherwise, which moves the last digits of a double and its error. */
  private static boolean isSame(String shown, String printed) {
    if (shown.equals(printed)
        || shown.length() > 25
        || !NUMBER.matcher(shown).matches()
        || !NUMBER.matcher(printed).matches()) {
      return shown.equals(printed);
    }
    double expected = Double.parseDouble(shown);
    double share = shown.matches(".*[eE]-.*") ? 0.5 : 1e-11;
    return Math.abs(Double.parseDouble(printed) - expected) <= share * Math.abs(expected);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchor))
            .as("the headings of %s", target)
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^a-z0-9 -]", "").replace(' ', '-');
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/library.md"})
  void theJavaExamplesPrintWhatTheirCommentsSay(String page, @TempDir Path folder)
      throws Exception {
    String code =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(ROOT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            "import dev.descm.core.*; import dev.descm.core.error.*; import java.util.*; class Example { public static void main(String[] a) {\n"
                + code
                + "}}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectErrorStream(true)
            .start();
    List<String> printed =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    List<String> promised =
        code.lines()
            .filter(line -> line.contains("// "))
            .map(line -> line.replaceAll(".*// |\\.\\.\\.$", ""))
            .toList();
    assertThat(printed)
        .isNotEmpty()
        .zipSatisfy(promised, (line, expected) -> assertThat(line).startsWith(expected));
  }
}
