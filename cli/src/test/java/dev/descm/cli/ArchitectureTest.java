package dev.descm.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.descm");
  private static final JavaClasses LIBRARY =
      ALL.that(resideInAnyPackage("dev.descm.core..", "dev.descm.nativeconfig.."));

  @Test
  void dependenciesRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("cli")
        .definedBy("dev.descm.cli..")
        .layer("bench")
        .definedBy("dev.descm.bench..")
        .layer("paper")
        .definedBy("dev.descm.paper..")
        .layer("document")
        .definedBy("dev.descm.document..")
        .layer("core")
        .definedBy("dev.descm.core..")
        .layer("native-config")
        .definedBy("dev.descm.nativeconfig..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("bench")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("paper")
        .mayOnlyBeAccessedByLayers("cli", "bench")
        .whereLayer("document")
        .mayOnlyBeAccessedByLayers("cli", "bench", "paper")
        .whereLayer("document")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyBeAccessedByLayers("cli", "bench", "paper")
        .check(ALL);
    slices().matching("dev.descm.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void commandsKeepToThePublicApiAndSolveWithoutTheHarness() {
    forbid("dev.descm.cli..", "dev.descm.core.internal..");
    forbid("dev.descm.cli.sweep..", "dev.descm.bench..");
    forbid("dev.descm.cli.energies..", "dev.descm.bench..");
  }

  /** The picture in docs/architecture.md. */
  @Test
  void eachGroupOfCoreUsesOnlyThoseBelowIt() {
    List<String> rising = List.of("numbers", "formula", "problem", "sinc", "digits", "solve");
    for (int lower = 0; lower < rising.size(); lower++) {
      for (String higher : rising.subList(lower + 1, rising.size())) {
        forbid(group(rising.get(lower)), group(higher));
      }
    }
    for (String other : List.of("sinc", "digits", "solve")) {
      forbid(group("transfer"), group(other));
    }
    rising
        .subList(0, rising.indexOf("solve"))
        .forEach(lower -> forbid(group(lower), group("transfer")));
    rising.subList(1, rising.size()).forEach(other -> forbid(group("linalg"), group(other)));
    rising
        .subList(0, rising.indexOf("sinc"))
        .forEach(lower -> forbid(group(lower), group("linalg")));
    for (String kind : List.of("paper", "uniform", "mapped", "periodic", "choice")) {
      forbid(group("sinc.refine"), group("sinc." + kind));
      forbid(group("sinc.plan"), group("sinc." + kind));
    }
  }

  private static String group(String name) {
    return "dev.descm.core.internal." + name + "..";
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            ALL.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static void forbid(String from, String to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(to)
        .check(ALL);
  }

  @Test
  void theLibraryPrintsNothingAndExitsNowhere() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
    noClasses().should().callMethod(System.class, "exit", int.class).check(LIBRARY);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.openjdk.jmh..", "org.jfree..", "picocli..")
        .check(LIBRARY);
  }

  @Test
  void peersAndTheVectorApiStayInTheirPackages() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..bench.peers")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.ejml..", "org.ojalgo..", "org.hipparchus.linear..")
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage("..simd")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator..", "..simd")
        .check(ALL);
  }

  @Test
  void whatVersusAddsToAForkNeedsOnlyTheJdkAndJmh() {
    noClasses()
        .that()
        .resideInAPackage("..bench.guest")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("..bench.guest", "java..", "org.openjdk.jmh..", "org.jspecify..")
        .check(ALL);
  }

  /** The first use of either binds netlib's native side to whatever library it finds, for good. */
  @Test
  void nothingAsksNetlibForItsJavaSide() {
    noClasses()
        .should()
        .callMethod("dev.ludovic.netlib.blas.JavaBLAS", "getInstance")
        .orShould()
        .callMethod("dev.ludovic.netlib.lapack.JavaLAPACK", "getInstance")
        .check(ALL);
  }

  /** Where the CPU lacks the instruction, the JDK does it in BigDecimal. */
  @Test
  void onlySimdFusesAMultiplicationAndAnAddition() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..simd")
        .should()
        .callMethod(Math.class, "fma", double.class, double.class, double.class)
        .check(LIBRARY);
  }

  /** A line may be added to that file, but none that was released may change or go. */
  @Test
  void thePublicApiIsTheListedOne() throws IOException {
    List<String> api = new ArrayList<>();
    for (var type : ALL.that(resideInAnyPackage("dev.descm.core", "dev.descm.core.error"))) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        Class<?> loaded = type.reflect();
        api.add(loaded.getName() + " extends " + loaded.getSuperclass().getName());
        Stream.<Executable>concat(
                Stream.of(loaded.getMethods()), Stream.of(loaded.getConstructors()))
            .filter(member -> member.getDeclaringClass().equals(loaded))
            .forEach(member -> api.add(member.toGenericString()));
        Stream.of(loaded.getFields()).forEach(field -> api.add(field.toGenericString()));
      }
    }
    List<String> found =
        api.stream()
            .map(line -> line.replaceAll("dev\\.descm\\.core\\.|java\\.(lang|util|math)\\.", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/public-api.txt"), found);
    assertThat(found)
        .noneMatch(line -> line.contains("internal"))
        .isEqualTo(Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
  }
}
