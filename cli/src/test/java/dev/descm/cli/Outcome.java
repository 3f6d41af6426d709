package dev.descm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new Terminal(out, new PrintStream(err, true, UTF_8), false), words);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Splits a command line that has no quoting, and adds further arguments whole. */
  static Outcome ofLine(String line, Object... more) {
    return of(Stream.concat(Arrays.stream(line.split(" ", -1)), Arrays.stream(more)).toArray());
  }

  Outcome expect(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  /** One column of CSV output that has no quoted fields. */
  List<String> column(String name) {
    int index = List.of(out.lines().findFirst().orElseThrow().split(",", -1)).indexOf(name);
    return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }

  double[] numbers(String name) {
    return column(name).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
