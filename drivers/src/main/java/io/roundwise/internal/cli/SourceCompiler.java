package io.roundwise.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import io.roundwise.Program;
import io.roundwise.internal.hadoop.JavaRelease;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles one source file against Roundwise alone, so that it runs wherever Roundwise does. */
final class SourceCompiler {
  private static final int MOST_ERRORS = 5;

  /** The same source gives the same jar, so that its run can be resumed. */
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private SourceCompiler() {}

  /** Writes the jar, with the classes beside it, and returns their names. */
  static List<String> compile(Path source, Path jar) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "a .java file needs a JDK, and this Java has no compiler; give a class and --jar");
    }
    Path classes = Files.createDirectory(jar.resolveSibling("classes"));
    List<String> options =
        List.of(
            "--release",
            Integer.toString(JavaRelease.needed()),
            "-proc:none",
            "-g",
            "-d",
            classes.toString(),
            "-cp",
            roundwise());
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      List<JavaFileObject> units = List.of(underAnyName(source, read(source)));
      if (!compiler.getTask(Writer.nullWriter(), files, found, options, null, units).call()) {
        throw new InputException(errors(source, found.getDiagnostics()));
      }
    }
    return pack(classes, jar);
  }

  /** Editors on Windows add a byte-order mark, or save in UTF-16 or a code page. */
  private static String read(Path source) throws IOException {
    byte[] bytes = Files.readAllBytes(source);
    if (bytes.length > 1 && bytes[0] + bytes[1] == (byte) 0xFE + (byte) 0xFF) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return CharMatcher.is('\uFEFF')
          .trimLeadingFrom(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)));
    } catch (CharacterCodingException e) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static String roundwise() {
    return Stream.of(Program.class, Mpc.class)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .map(place -> Path.of(URI.create(place.toString())).toString())
        .collect(joining(File.pathSeparator));
  }

  private static String errors(Path source, List<Diagnostic<? extends JavaFileObject>> found) {
    return found.stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .limit(MOST_ERRORS)
        .map(
            each ->
                Phrases.printable(
                    "%s, line %s: %s"
                        .formatted(
                            source,
                            Math.max(1, each.getLineNumber()),
                            each.getMessage(Locale.ROOT)
                                .replaceAll("\\s*\\R\\s*", "; ")
                                .replaceAll(" +", " "))))
        .collect(joining("\n"));
  }

  private static List<String> pack(Path classes, Path jar) throws IOException {
    List<String> names = new ArrayList<>();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        JarEntry entry =
            new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/'));
        entry.setTimeLocal(NO_TIME);
        out.putNextEntry(entry);
        Files.copy(file, out);
        names.add(entry.getName().replaceFirst("\\.class$", "").replace('/', '.'));
      }
    }
    return names;
  }

  /** A source whose file may have any name, as a copy that was handed in often has. */
  private static JavaFileObject underAnyName(Path source, String text) {
    return new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind otherKind) {
        return !simpleName.endsWith("-info");
      }
    };
  }
}
