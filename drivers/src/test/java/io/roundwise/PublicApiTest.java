package io.roundwise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.roundwise.testing.RoundHarness;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** What is public outside {@code internal} must keep working, so it changes only on purpose. */
class PublicApiTest {
  private static final Path LISTED = Path.of("src/test/resources/public-api.txt");

  private static List<String> signatures() {
    List<Class<?>> types = Lists.newArrayList(RoundHarness.class);
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .withImportOption(
            location -> !location.contains("-tests.jar") && !location.contains("/internal/"))
        .importPackages("io.roundwise")
        .forEach(type -> types.add(type.reflect()));
    return types.stream()
        .filter(PublicApiTest::isPublic)
        .flatMap(PublicApiTest::signatures)
        .map(PublicApiTest::brief)
        .sorted()
        .toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    Stream<String> members =
        Stream.concat(
            Stream.<Executable>concat(
                    Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(
                    member ->
                        !member.isSynthetic()
                            && !member.getName().matches("equals|hashCode|toString"))
                .map(Executable::toGenericString),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString));
    String above = Arrays.toString(type.getGenericInterfaces());
    return Stream.concat(Stream.of(type.toGenericString() + " " + above), members)
        .filter(signature -> signature.matches("(public|protected) .*"))
        .map(signature -> type.getName() + ": " + signature.replace(type.getName() + ".", ""));
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  /** Leaves a package only on the owner, and on a type that has no place in the API. */
  private static String brief(String signature) {
    return signature
        .replaceFirst("^io\\.roundwise\\.", "")
        .replaceAll(
            "\\b(io\\.roundwise\\.((mpc|graph|data|primitives|testing)\\.)?|java\\.([a-z]+\\.)+)(?=[A-Z])|public | \\[]$",
            "");
  }

  @Test
  void theApiIsTheListedOne() throws IOException {
    Path found = Files.write(Path.of("target/public-api.txt"), signatures());

    assertThat(signatures())
        .as("to add to the API, copy %s over %s", found, LISTED)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(LISTED));
  }

  @Test
  void noSignatureHasAnInternalOrARelocatedType() {
    assertThat(signatures())
        .isNotEmpty()
        .noneMatch(line -> line.matches(".*(\\.internal\\.|com\\.|it\\.unimi|picocli).*"));
  }

  @Test
  void everyPublicTypeHasJavadoc() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String root : List.of("../mapreduce/src/main/java", "src/main/java")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        files
            .filter(file -> file.toString().matches("(?!.*/internal/).*\\.java"))
            .forEach(sources::add);
      }
    }
    Map<String, Boolean> documented = new TreeMap<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        new TreePathScanner<Void, Boolean>() {
          @Override
          public Void visitClass(ClassTree type, Boolean inInterface) {
            if (!inInterface && !type.getModifiers().toString().contains("public")) {
              return null;
            }
            documented.put(
                unit.getSourceFile().getName() + " " + type.getSimpleName(),
                Trees.instance(task).getDocComment(getCurrentPath()) != null);
            return super.visitClass(type, type.getKind() == ClassTree.Kind.INTERFACE);
          }
        }.scan(unit, false);
      }
    }

    assertThat(documented).hasSizeGreaterThan(50).doesNotContainValue(false);
  }
}
