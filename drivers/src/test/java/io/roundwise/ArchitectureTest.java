package io.roundwise;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.roundwise.internal.registry.Registry;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.PointerJumping;
import io.roundwise.suite.AlgorithmTests;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String PROBLEMS = "io.roundwise.internal.problems..";
  private static final String SHARED = "io.roundwise.internal.shared";

  private static final String[] PUBLIC = {
    "io.roundwise.mpc", "io.roundwise.graph", "io.roundwise.data", "io.roundwise.primitives"
  };

  /**
   * The packages below {@code io.roundwise}, from the lowest layer up, as in docs/architecture.md.
   */
  private static final ImmutableList<String> LAYERS =
      ImmutableList.of(
          "internal.phrases",
          "mpc",
          "internal.model",
          "graph|data",
          "primitives",
          "internal.engine.storage",
          "internal.input.(text|columnar|files)|internal.output.parts",
          "internal.engine(.task)?",
          "internal.hadoop",
          "internal.names",
          "internal.output",
          "internal.input(.(survey|graphs|numbers|sets))?",
          "internal.(results|html|pictures)",
          "internal.shared",
          "internal.spec(.checks)?",
          "internal.problems..+|internal.(stats|generate)",
          "internal.registry",
          "",
          "internal.compare",
          "internal.cli");

  /** The classes of a problem's folder that tie it to files and to the command line. */
  private static final DescribedPredicate<JavaClass> ENTRIES = named(".*(Problem|Domain|Listing)");

  private static final DescribedPredicate<JavaClass> CHECKS =
      resideInAPackage("..spec.checks").or(named(".*Check|CycleProperty|PathMaxima"));
  private static final DescribedPredicate<JavaClass> ALGORITHMS =
      resideInAnyPackage(PROBLEMS, SHARED).and(not(ENTRIES)).and(not(CHECKS));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("io.roundwise");

  /** Matches a class by the name of its file. */
  private static DescribedPredicate<JavaClass> named(String pattern) {
    return DescribedPredicate.describe(
        "named " + pattern, type -> type.getName().replaceAll(".*\\.|\\$.*", "").matches(pattern));
  }

  /** So whatever we write, a user of the library can write too. */
  @Test
  void algorithmsImportOnlyPublicPackagesSharedAndOtherProblems() {
    classes()
        .that(ALGORITHMS)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("io.roundwise..").or(resideInAnyPackage(PUBLIC)).or(ALGORITHMS))
        .check(PRODUCT);
  }

  /** What several entries say is in {@code Papers}, or in a listing. */
  @Test
  void noEntryUsesAnother() {
    slices()
        .matching("..internal.problems.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(DescribedPredicate.alwaysTrue(), not(named(".*Problem")))
        .check(PRODUCT);
  }

  @Test
  void packagesAreFreeOfCycles() {
    slices().matching("io.roundwise.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageHasALayerAndUsesNoHigherOne() {
    for (JavaClass type : PRODUCT) {
      int own = layerOf(type);
      assertThat(type.getDirectDependenciesFromSelf())
          .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("io.roundwise"))
          .allMatch(use -> layerOf(use.getTargetClass()) <= own, "is in no higher layer");
    }
  }

  private static int layerOf(JavaClass type) {
    String name = type.getPackageName().replaceFirst("^io\\.roundwise\\.?", "");
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> name.matches(LAYERS.get(layer)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " has no layer"));
  }

  /** The layers keep the primitives from using the engine, and this the other way round. */
  @Test
  void theEngineKnowsNoPrimitive() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.engine..", "..internal.hadoop")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.roundwise.primitives")
        .check(PRODUCT);
  }

  /** A check that used a solver's steps would repeat their faults. */
  @Test
  void checksShareNoAlgorithmWithTheSolvers() {
    noClasses()
        .that(CHECKS)
        .should()
        .dependOnClassesThat(
            ALGORITHMS.or(belongToAnyOf(Contraction.class, PointerJumping.class, Network.class)))
        .check(PRODUCT);
  }

  /** The others handle typed records, or pass rows on whole. */
  @Test
  void fewProblemFilesTouchRawColumns() {
    assertThat(
            PRODUCT.that(resideInAPackage(PROBLEMS)).stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    call ->
                        call.getTargetOwner().isAssignableTo(Row.class)
                            || call.getTargetOwner().isAssignableTo(Records.class))
                .filter(call -> call.getName().matches("word|real|text|setWord|put.*"))
                .map(call -> call.getSourceCodeLocation().getSourceFileName())
                .distinct())
        .contains("Kruskal.java")
        .hasSizeLessThanOrEqualTo(15);
  }

  @Test
  void onlyWhatStartsAndPublishesRunsKnowsHadoop() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "io.roundwise",
            "..internal.hadoop",
            "..internal.cli",
            "..internal.results",
            "..internal.compare",
            "..internal.input.columnar") // ORC's library takes its files as Hadoop's.
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.hadoop..")
        .check(PRODUCT);
  }

  @Test
  void algorithmsCannotGoAroundTheMeter() {
    noClasses()
        .that()
        .resideInAnyPackage(PROBLEMS)
        .or()
        .resideInAnyPackage("io.roundwise.primitives", SHARED, "..spec.checks", "..internal.stats")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..internal.engine.*", "java.nio.file", "java.net")
        .check(PRODUCT);
    noClasses()
        .that(
            resideInAnyPackage(PROBLEMS, SHARED, "..spec.checks", "..internal.stats")
                .and(not(named(".*Domain"))))
        .should()
        .dependOnClassesThat(resideInAPackage("..internal.engine").and(not(named(".*Exception"))))
        .check(PRODUCT);
  }

  /** Such a lambda is found again by its signature, which the jar for Java 11 spells otherwise. */
  @Test
  void noLambdaThatTravelsTakesOrReturnsTheClassRecord() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> Stream.of(type.reflect().getDeclaredMethods()))
                .filter(method -> method.getName().matches("lambda\\$\\w+\\$\\p{XDigit}+\\$\\d+"))
                .map(Method::toString))
        .isNotEmpty()
        .noneMatch(signature -> signature.contains("java.lang.Record"));
  }

  @Test
  void everyRegisteredAlgorithmRunsItsProblemsSuite() throws ReflectiveOperationException {
    List<String> covered = new ArrayList<>();
    for (JavaClass type :
        new ClassFileImporter().importPackages("io.roundwise.internal.problems")) {
      if (type.isAssignableTo(AlgorithmTests.class) && type.getName().endsWith("Test")) {
        Constructor<?> constructor = type.reflect().getDeclaredConstructor();
        constructor.setAccessible(true);
        covered.add(((AlgorithmTests) constructor.newInstance()).covers());
      }
    }

    assertThat(covered)
        .containsExactlyInAnyOrderElementsOf(
            Registry.problems().stream()
                .filter(p -> !p.command().matches("sort|top-k")) // OrderingTest runs these.
                .flatMap(p -> p.algorithmNames().stream().map(name -> p.command() + " " + name))
                .toList());
  }
}
