package io.roundwise.internal.output;

import io.roundwise.data.Point;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.storage.DamagedWorkException;
import io.roundwise.internal.engine.task.ClusterSizes;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.engine.task.TaskReport;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.output.parts.PartWriter;
import io.roundwise.internal.output.parts.ResultForm;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Writes an answer as part files, with the vertices as the user wrote them. */
public final class AnswerWriter {
  private static final String PART = "part-";

  private AnswerWriter() {}

  /**
   * The part files of an answer, before they are published.
   *
   * @param directory holds the result's files and nothing else
   * @param sizes those of the clusters in each column of labels
   */
  public record Written(String directory, BigDecimal value, List<ClusterSizes> sizes) {
    public Written withValue(BigDecimal other) {
      return new Written(directory, other, sizes);
    }

    public Written with(List<ClusterSizes> counted) {
      return new Written(directory, value, counted);
    }

    /** Adds the sizes of the clusters, unless the writing has found them. */
    public Written orWith(Supplier<List<ClusterSizes>> counted) {
      return sizes.isEmpty() ? with(counted.get()) : this;
    }
  }

  /** Runs what is left of an algorithm, and has its last step write the lines too. */
  public static <A> Found<A> finish(Engine engine, Ending<A> ending, LineFormat<A> lines) {
    return ending.run((earlier, step) -> engine.alsoAsText(lines, earlier, step));
  }

  /** Takes one map-only job, unless the job that made the records has written them already. */
  public static <T> Written write(Engine engine, Dataset<T> answer, LineFormat<T> format) {
    return engine
        .textOf(answer)
        .map(text -> checked(engine, text))
        .orElseGet(() -> write(engine, Feed.of(answer), format, /* byLargest= */ false));
  }

  /** Takes one map-only job. The value may be the largest of the lines' shares, not their sum. */
  public static <T> Written write(
      Engine engine, Feed<T> answer, LineFormat<T> format, boolean byLargest) {
    return run(
        engine,
        plan -> {
          TextOutput out = plan.textOutput(byLargest);
          Sink<T> lines = format.into(out);
          answer.into(plan, (row, position) -> lines.add(row));
          return out;
        });
  }

  /** Runs a job that does nothing but write lines. */
  static Written run(Engine engine, IoPlan.IoRound<TextOutput> lines) {
    return checked(engine, engine.run(new IoPlan.Named<>("write answer", lines)));
  }

  public static <T> Written write(
      Engine engine, Dataset<T> answer, AnswerFormat<T> format, Dictionary names) {
    return names.hasNames()
        ? new NamedAnswer(engine, names, NamedAnswer.Largest.NONE).write(answer, format)
        : write(engine, answer, format.lines(answer.type()));
  }

  /** Like the other, and for a labelling also finds the sizes of its clusters. */
  public static <T> Written write(
      Engine engine, Found<T> found, AnswerFormat<T> format, Dictionary names) {
    if (!names.isRanked()) {
      return write(engine, found.answer(), format, names)
          .orWith(() -> ClusterCounts.of(engine, found));
    }
    // The sizes come first, so that the job that writes the lines can name the largest clusters.
    ClusterSizes sizes = ClusterSizes.first(ClusterCounts.of(engine, found));
    Written written =
        new NamedAnswer(engine, names, NamedAnswer.Largest.of(sizes.largest()))
            .write(found.answer(), format);
    List<ClusterSizes.Cluster> named = ClusterSizes.first(written.sizes()).largest();
    return sizes.count() == 0
        ? written
        : written.with(List.of(new ClusterSizes(sizes.byDigits(), named)));
  }

  /** Adds a small table, which the driver holds, to a written answer. */
  public static void writeBeside(Engine engine, Written answer, String name, Dataset<Point> rows) {
    Records<Point> points = engine.collect(rows);
    try (PartWriter file =
        ResultForm.USUAL.open(engine.storage().create(answer.directory() + "/" + name))) {
      for (Point point : points) {
        Arrays.stream(point.coordinates()).forEach(file::putDouble);
        file.endRow();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /**
   * Makes sure of a file that the last job was to write beside the parts, as no task does without a
   * line.
   */
  static void checkBeside(Engine engine, Written answer, String name, boolean isEmpty) {
    try {
      if (isEmpty) {
        engine.storage().write(answer.directory() + "/" + name, new byte[0]);
      } else if (!engine.storage().list(answer.directory()).contains(name)) {
        throw new DamagedWorkException(name + " is missing from " + answer.directory());
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Returns the parts of an answer as a check reads them. */
  public static List<InputFile> asFiles(Engine engine, Written answer) {
    List<InputFile> files = new ArrayList<>();
    try {
      for (String name : engine.storage().list(answer.directory())) {
        String part = answer.directory() + "/" + name;
        if (name.startsWith(PART)) {
          files.add(
              new InputFile(
                  part,
                  name,
                  engine.storage().length(part),
                  0,
                  InputFile.Role.ANSWER,
                  /* isResult= */ true));
        }
      }
    } catch (IOException e) {
      throw new RunException("cannot read the answer: " + Phrases.cause(e), e);
    }
    return files;
  }

  /** Takes the lines that a job has written. */
  public static Written checked(Engine engine, TextOutput text) {
    String directory = text.directory();
    int parts = text.manifest().segments().size();
    try {
      if (engine.storage().list(directory).stream().filter(name -> name.startsWith(PART)).count()
          != parts) {
        throw new DamagedWorkException("a part of the answer is missing from " + directory);
      }
      if (parts == 0) {
        ResultForm form = engine.resultForm();
        form.open(engine.storage().create(directory + "/" + form.partName(TaskReport.mapTask(0))))
            .close();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    return new Written(directory, text.value(), text.clusters().sizes());
  }

  private static RunException cannotWrite(IOException e) {
    return new RunException("cannot write the answer: " + Phrases.cause(e), e);
  }
}
