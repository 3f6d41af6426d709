package dev.descm.bench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.descm.bench.suites.DigitsSuite;
import dev.descm.bench.suites.DriversSuite;
import dev.descm.bench.suites.LargeSuite;
import dev.descm.bench.suites.PhasesSuite;
import dev.descm.bench.trials.Suite;
import dev.descm.bench.trials.Trial;
import dev.descm.core.error.InvalidInputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  private static Selection select(
      List<Suite> suites, List<String> backends, boolean everyRow, String... jmh)
      throws IOException {
    return Selection.of(
        new Selection.Request(
            suites, List.of(), backends, List.of(), false, everyRow, Optional.empty()),
        new JmhOptions(List.of(jmh)));
  }

  @Test
  void slowRowsAreLeftOutUnlessTheyAreAskedFor() throws IOException {
    List<Suite> drivers = List.of(new DriversSuite());
    Trial slow = new Trial(new DriversSuite(), "dsyev", "vectors", "openblas", 1001, 0);
    assertThat(select(drivers, List.of(), false).trials())
        .doesNotContain(slow)
        .contains(slow.withMethod("dsyevd"));
    assertThat(select(drivers, List.of(), true).trials()).contains(slow);
    assertThat(select(drivers, List.of("openblas"), false).trials()).contains(slow);
  }

  @Test
  void theDefaultPhasesSetNativeAgainstJavaUpToOrder1001() throws IOException {
    assertThat(select(List.of(new PhasesSuite()), List.of(), false).trials())
        .extracting(Trial::toString)
        .contains("total full f2j n=1001", "total full openblas n=2001", "mesh trace none n=401")
        .doesNotContain("total full f2j n=2001", "mesh trace none n=1001");
  }

  @Test
  void theTextOfAListedRowSelectsItAndAnEmptiedSuiteIsNamed() throws IOException {
    Selection selection =
        select(
            List.of(new LargeSuite(), new DigitsSuite()),
            List.of(),
            false,
            "large values openblas n=4000");
    assertThat(selection.trials())
        .extracting(Trial::label)
        .containsExactly("large values openblas n=4000");
    assertThat(selection.notes())
        .containsExactly("the patterns given to JMH leave no row of suite digits");
  }

  @Test
  void aFurtherLibraryJoinsOnlyTheSuitesThatCompareLibrariesAndContestsBest() throws IOException {
    Selection selection =
        Selection.of(
            new Selection.Request(
                List.of(new DigitsSuite(), new DriversSuite(), new LargeSuite()),
                List.of(30),
                List.of("f2j", "best"),
                List.of("openblas"),
                false,
                false,
                Optional.empty()),
            new JmhOptions(List.of()));
    assertThat(selection.trials())
        .extracting(Trial::label)
        .contains(
            "drivers dsyevd_2stage lower openblas n=30",
            "drivers dsyevd lower f2j n=30",
            "large values best n=30")
        .doesNotContain("digits ground openblas n=30", "drivers dsyevd_2stage lower f2j n=30");
    assertThat(selection.contestants()).contains("openblas");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-p case=sextic-10", "-pcase=sextic-10", "-p=x=1", "--p potential=x"})
  void aParameterThatWouldBeIgnoredIsRefused(String arguments) {
    assertThatThrownBy(() -> JmhOptions.withoutParameters(List.of(arguments.split(" ", -1))))
        .hasMessageContaining("in place of JMH's -p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f2j=/a/lib.so | already names",
        "openblas=/a/lib.so | already names",
        "best=/a/lib.so | already names",
        "mine=simd | followed by a library's path",
        "mine= | followed by a library's path",
        "a=/a/lib.so,a=/b/lib.so | given twice",
        "a=/a/lib.so,b=/a/lib.so | given twice"
      })
  void aLibrarysNameMustBeItsOwn(String backends, String cause) {
    assertThatThrownBy(
            () -> select(List.of(new PhasesSuite()), List.of(backends.split(",", -1)), false))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
