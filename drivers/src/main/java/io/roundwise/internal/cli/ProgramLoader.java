package io.roundwise.internal.cli;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.roundwise.Program;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.RunException;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the class that {@code run} is given: in a source file, in a jar, or on the class path. */
record ProgramLoader(URLClassLoader classes, Class<? extends Program> type, @Nullable Path scratch)
    implements AutoCloseable {

  static ProgramLoader of(String program, @Nullable String jar, ClassLoader parent)
      throws IOException {
    if (!program.endsWith(".java")) {
      URL[] jars = jar == null ? new URL[0] : new URL[] {existing(jar).toUri().toURL()};
      URLClassLoader classes = new URLClassLoader(jars, parent);
      return new ProgramLoader(classes, theProgram(program, List.of(program), classes), null);
    }
    if (jar != null) {
      throw new InputException("--jar is for the name of a class, not for a .java file");
    }
    Path source = existing(program);
    Path scratch = Files.createTempDirectory("roundwise-program");
    try {
      Path compiled = scratch.resolve("program.jar");
      List<String> names = SourceCompiler.compile(source, compiled);
      URLClassLoader classes = new URLClassLoader(new URL[] {compiled.toUri().toURL()}, parent);
      return new ProgramLoader(classes, theProgram(program, names, classes), scratch);
    } catch (IOException | RuntimeException e) {
      delete(scratch);
      throw e;
    }
  }

  Program instantiate() {
    try {
      Constructor<? extends Program> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (NoSuchMethodException e) {
      throw new InputException(type.getName() + " needs a constructor without parameters");
    } catch (ReflectiveOperationException e) {
      throw new RunException(type.getName() + " cannot be made: " + Phrases.cause(e), e);
    }
  }

  /**
   * Returns the innermost line of the program in a fault's trace, which a task's fault has as text.
   */
  String whereThrown(Throwable fault) {
    Matcher frame =
        Pattern.compile(
                "\\bat (?:\\S*/)?"
                    + Pattern.quote(type.getNestHost().getName())
                    + "[.$][^(]*\\(([^:\n]+):(\\d+)\\)")
            .matcher(Throwables.getStackTraceAsString(Throwables.getRootCause(fault)));
    return frame.find() ? " (%s, line %s)".formatted(frame.group(1), frame.group(2)) : "";
  }

  @Override
  public void close() throws IOException {
    classes.close();
    if (scratch != null) {
      delete(scratch);
    }
  }

  private static Class<? extends Program> theProgram(
      String typed, List<String> names, ClassLoader classes) {
    List<Class<? extends Program>> programs = new ArrayList<>();
    for (String name : names) {
      try {
        Class<?> type = Class.forName(name, /* initialize= */ false, classes);
        if (Program.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers())) {
          programs.add(type.asSubclass(Program.class));
        }
      } catch (ClassNotFoundException e) {
        throw new InputException(
            "there is no class %s; give a .java file, or a class with its package and --jar"
                .formatted(quoted(name)));
      } catch (LinkageError e) {
        throw new InputException(
            "%s cannot be loaded: %s".formatted(quoted(name), Phrases.cause(e)));
      }
    }
    if (programs.size() != 1) {
      throw new InputException(
          "%s: %s implements io.roundwise.Program"
              .formatted(
                  Phrases.printable(typed),
                  programs.isEmpty() ? "no class" : "more than one class"));
    }
    return programs.get(0);
  }

  private static Path existing(String typed) {
    if (!new File(typed).isFile()) {
      throw new InputException(Phrases.printable(typed) + ": no such file");
    }
    return Path.of(typed);
  }

  private static void delete(Path directory) throws IOException {
    MoreFiles.deleteRecursively(directory, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
