package io.roundwise.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.roundwise.data.Point;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.storage.DamagedWorkException;
import io.roundwise.internal.task.IoPlan;
import io.roundwise.internal.task.TaskReport;
import io.roundwise.internal.task.TextOutput;
import io.roundwise.internal.text.Numbers;
import io.roundwise.internal.text.Phrases;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Total;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.PrefixSums;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes an answer as tab-separated part files, with the vertices as the user wrote them. */
public final class AnswerWriter {
  private AnswerWriter() {}

  /**
   * The part files of an answer, before they are published.
   *
   * @param directory holds the part files and nothing else
   */
  public record Written(String directory, BigDecimal value) {
    public Written withValue(BigDecimal other) {
      return new Written(directory, other);
    }
  }

  /**
   * Takes one map-only job, after a join for each column of vertices if there are more names than a
   * broadcast holds.
   */
  public static <T> Written write(
      Engine engine, Feed<T> answer, AnswerFormat<T> format, Optional<Names> names) {
    Dataset<Names.Name> dictionary = names.map(Names::sorted).orElse(null);
    Outputs written;
    if (dictionary == null || engine.fits(dictionary)) {
      written = engine.run(new WriteAnswer<>(answer, format, dictionary));
    } else {
      Dataset<Record> named = withNames(engine, answer, format, PrefixSums.ranks(dictionary));
      written = engine.run(new WriteNamedAnswer<>(named, answer.type(), format));
    }
    return checked(engine, written);
  }

  /** Returns each record followed by its vertices' names. */
  private static <T> Dataset<Record> withNames(
      Mpc mpc, Feed<T> answer, AnswerFormat<T> format, Feed<Record> names) {
    Join.Joiner<Record, Record, Record> append =
        (row, name, out) -> out.putAll(row).putWords(requireNonNull(name), 1, name.words()).keep();
    Feed<Record> named =
        answer.mapRows(answer.type().between(0, 0), (row, position, to) -> to.putAll(row).keep());
    for (int column = 0; column < format.vertices(); column++) {
      RecordType<Record> longer = named.type().followedBy(Names.Name.TYPE);
      named =
          Feed.of(
              new Join<>("name vertices", format.firstVertex() + column, longer, append)
                  .byHashing(mpc, named, names));
    }
    return named.store(mpc, "name vertices");
  }

  static Written checked(Engine engine, Outputs written) {
    String directory = engine.lastDirectory() + "/" + TextOutput.DIRECTORY;
    int parts = written.text().manifest().segments().size();
    try {
      if (engine.storage().list(directory).size() != parts) {
        throw new DamagedWorkException("a part of the answer is missing from " + directory);
      }
      if (parts == 0) {
        engine.storage().write(directory + "/part-" + TaskReport.mapTask(0), new byte[0]);
      }
    } catch (IOException e) {
      throw new RunException("cannot write the answer: " + Phrases.cause(e), e);
    }
    return new Written(directory, written.value().value());
  }

  /** Writes records of scalars, one to a line, in one map-only job. */
  public static <T> Written write(Engine engine, Feed<T> answer, AnswerFormat.Value<T> value) {
    return write(engine, answer, new AnswerFormat<>(0, 0, value), Optional.empty());
  }

  /**
   * Writes two longs of each record. The third component, a double, goes into the value.
   *
   * @param largest whether the value is the largest of those, not their sum
   */
  public static Written writePairs(Engine engine, Feed<?> answer, boolean largest) {
    return checked(engine, engine.run(new WritePairs(answer, largest)));
  }

  /** Adds a small table, which the driver holds, to a written answer. */
  public static void writeBeside(Engine engine, Written answer, String name, Dataset<Point> rows) {
    StringBuilder text = new StringBuilder();
    for (Point row : engine.collect(rows)) {
      text.append(
          Arrays.stream(row.coordinates())
              .mapToObj(Numbers::format)
              .collect(joining("\t", "", "\n")));
    }
    try {
      engine.storage().write(answer.directory() + "/" + name, text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new RunException("cannot write the answer: " + Phrases.cause(e), e);
    }
  }

  private record WritePairs(Feed<?> answer, boolean largest) implements IoPlan.IoRound<Outputs> {
    @Override
    public String name() {
      return "write answer";
    }

    @Override
    public Outputs planIo(IoPlan plan) {
      Outputs out =
          new Outputs(plan.textOutput(), largest ? plan.largest("value") : plan.total("value"));
      answer.into(
          plan,
          (row, position) -> {
            out.text().putLong(row.word(0));
            out.text().putLong(row.word(1));
            out.text().endLine();
            out.value().add(row.real(2));
          });
      return out;
    }
  }

  record Outputs(TextOutput text, Total value) {
    Outputs(IoPlan plan) {
      this(plan.textOutput(), plan.total("value"));
    }

    /** Writes what follows a line's vertices. */
    <T> void endLine(Row<T> row, RecordType<T> type, AnswerFormat<T> format) {
      for (int column = format.vertices(); column < type.fields(); column++) {
        int field = (format.firstVertex() + column) % type.fields();
        if (type.fieldType(field) == double.class) {
          text.putDouble(row.real(field));
        } else {
          text.putLong(row.word(field));
        }
      }
      text.endLine();
      value.add(format.value().of(row));
    }
  }

  private record WriteAnswer<T>(
      Feed<T> answer, AnswerFormat<T> format, @Nullable Dataset<Names.Name> dictionary)
      implements IoPlan.IoRound<Outputs> {
    @Override
    public Outputs planIo(IoPlan plan) {
      Outputs out = new Outputs(plan);
      Supplier<Records<Names.Name>> names =
          dictionary == null ? null : plan.broadcast(dictionary, all -> all);
      answer.into(
          plan,
          (row, position) -> {
            for (int end = 0; end < format.vertices(); end++) {
              long vertex = row.word(format.firstVertex() + end);
              if (names == null) {
                out.text().putLong(vertex);
              } else {
                out.text().putText(names.get().row((int) vertex).text(0));
              }
            }
            out.endLine(row, answer.type(), format);
          });
      return out;
    }
  }

  /** Each record of the answer is followed by its names. */
  private record WriteNamedAnswer<T>(
      Dataset<Record> named, RecordType<T> type, AnswerFormat<T> format)
      implements IoPlan.IoRound<Outputs> {
    @Override
    public String name() {
      return "write answer";
    }

    @Override
    public Outputs planIo(IoPlan plan) {
      Outputs out = new Outputs(plan);
      RowBuilder<T> bare = type.newRow();
      plan.mapRows(
          named,
          (row, position) -> {
            for (int column = 0; column < format.vertices(); column++) {
              out.text().putText(row.text(row.words(type.fields() + column)));
            }
            out.endLine(bare.clear().putWords(row, 0, type.width()), type, format);
          });
      return out;
    }
  }
}
