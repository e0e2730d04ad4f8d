package io.roundwise.internal.registry;

import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Dataset;
import java.util.List;

/** How a problem's input is read, and how its answers are checked and written. */
@FunctionalInterface
public interface Domain<I, A> {
  /**
   * Reads the input among the files.
   *
   * @param shortcuts whether the reader may drop what only {@code auto} can do without
   */
  Loaded<I, A> read(Engine engine, List<InputFile> files, ReadOptions options, boolean shortcuts);

  /** Tells whether the input is a graph, which has options of its own. */
  default boolean isGraph() {
    return false;
  }

  /** Tells whether an answer has a file of centres. */
  default boolean hasCentres() {
    return false;
  }

  /** An input that has been read. */
  interface Loaded<I, A> {
    I input();

    /** Checks what an algorithm found. */
    Verdict check(Dataset<A> answer, Knobs knobs, boolean maximal);

    /** Checks the answer among the files. */
    Verdict checkFiles(Knobs knobs, boolean maximal);

    AnswerWriter.Written write(Dataset<A> answer, Knobs knobs);

    /** Returns a vertex, point or set as the user knows it. */
    default String describe(long id) {
      return Long.toString(id);
    }
  }

  static List<InputFile> only(InputFile.Role role, List<InputFile> files) {
    return files.stream().filter(file -> file.role() == role).toList();
  }
}
