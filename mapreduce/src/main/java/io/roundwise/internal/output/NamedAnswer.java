package io.roundwise.internal.output;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Label;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.ClusterSizes;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.names.Name;
import io.roundwise.internal.output.AnswerWriter.Written;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Pointer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Brings the names back to an answer, and writes it. The last join writes the lines. */
record NamedAnswer(Engine engine, Dictionary names, Largest largest) {
  /**
   * The few clusters whose labels the summary names, as a chain, since a round can hold no list.
   */
  record Largest(long label, long size, @Nullable Largest next) implements Serializable {
    static final Largest NONE = new Largest(0, 0, null);

    static Largest of(List<ClusterSizes.Cluster> clusters) {
      Largest chain = NONE;
      for (ClusterSizes.Cluster cluster : clusters) {
        chain = new Largest(cluster.id(), cluster.size(), chain);
      }
      return chain;
    }

    /** Returns 0 unless the vertex labels one of them. */
    long sizeAt(long vertex) {
      return next == null || vertex == label ? size : next.sizeAt(vertex);
    }
  }

  <T> Written write(Dataset<T> answer, AnswerFormat<T> format) {
    RecordType<T> type = answer.type();
    if (names.isRanked() && engine.fits(names.entries())) {
      return writeByBroadcast(answer, format, names.entries(), largest);
    } else if (!names.isRanked() && type.equals(Label.TYPE)) {
      return writeClasses(Feed.of(answer));
    }
    boolean isEdge =
        format.vertices() == 2 && !type.equals(Pointer.TYPE) && !type.equals(Label.TYPE);
    Largest wanted = largest;
    LineFormat.Printer<Record> printer =
        (row, line) -> {
          if (wanted.sizeAt(row.word(0)) > 0) {
            line.clusters().add(0, wanted.sizeAt(row.word(0)), row, type.width());
          }
          byte[] first = row.text(type.width());
          if (format.vertices() == 1) {
            line.putText(first);
          } else {
            byte[] second = row.text(row.words(type.fields() + 1));
            boolean swaps = isEdge && Arrays.compareUnsigned(first, second) > 0;
            line.putText(swaps ? second : first);
            line.putText(swaps ? first : second);
          }
          return format.printRest(type.newRow().putWords(row, 0, type.width()), type, line);
        };
    int at = format.firstVertex();
    if (format.vertices() == 1) {
      return writeJoined(naming(type, at), Feed.of(answer), names.byId(), printer);
    }
    Dataset<Record> half = run(naming(type, at), Feed.of(answer), names.byId());
    return writeJoined(naming(half.type(), at + 1), Feed.of(half), names.byId(), printer);
  }

  private <T> Written writeByBroadcast(
      Dataset<T> answer, AnswerFormat<T> format, Dataset<?> entries, Largest wanted) {
    return AnswerWriter.run(
        engine,
        plan -> {
          TextOutput out = plan.textOutput(/* byLargest= */ false);
          Supplier<LocalDictionary> all = plan.broadcast(entries, LocalDictionary::new);
          plan.mapRows(
              answer,
              (row, position) -> {
                if (wanted.sizeAt(row.word(0)) > 0) {
                  all.get().count(out.clusters(), 0, wanted.sizeAt(row.word(0)), row.word(0));
                }
                out.endLine(format.print(row, answer.type(), all.get(), out));
              });
          return out;
        });
  }

  /** A label's hash says nothing of which name is the smallest, so each class looks for its own. */
  private <T> Written writeClasses(Feed<T> labels) {
    Feed<Record> members = names.spell(engine, "name vertices", labels);
    ClusterCounts.Counted<Record> classes = ClusterCounts.findingSmallestNames(engine, members);
    Join<Record, Record, Record> bothNames =
        new Join<>(
            "name labels",
            0,
            Name.TYPE.followedBy(Name.TYPE),
            (member, smallest, out) ->
                out.putWords(member, 1, member.words())
                    .putWords(requireNonNull(smallest), ClusterCounts.NAME, smallest.words())
                    .keep());
    return writeJoined(bothNames, members, Feed.of(classes.named()), TextLabels.NAMES::print)
        .with(classes.tally().sizes());
  }

  private <T> Written writeJoined(
      Join<T, Record, Record> join,
      Feed<T> rows,
      Feed<Record> table,
      LineFormat.Printer<Record> printer) {
    LineFormat<Record> lines = new LineFormat<>(join.type(), printer);
    return AnswerWriter.write(
        engine,
        AnswerWriter.finish(engine, Ending.by(() -> run(join, rows, table)), lines).answer(),
        lines);
  }

  private <T> Dataset<Record> run(Join<T, Record, Record> join, Feed<T> rows, Feed<Record> table) {
    return rows.count() == 0 ? engine.empty(join.type()) : join.byHashing(engine, rows, table);
  }

  /** Ends each row with the name of one of its components. */
  private static <T> Join<T, Record, Record> naming(RecordType<T> rows, int field) {
    return new Join<>(
        "name vertices",
        field,
        rows.followedBy(Name.TYPE),
        (row, name, out) -> out.putAll(row).putWords(requireNonNull(name), 1, name.words()).keep());
  }
}
