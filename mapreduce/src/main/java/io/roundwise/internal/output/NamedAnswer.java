package io.roundwise.internal.output;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Label;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.AnswerText;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.input.Names;
import io.roundwise.internal.input.Names.Name;
import io.roundwise.internal.output.AnswerWriter.Written;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Pointer;
import java.util.Arrays;
import java.util.function.Supplier;

/** Brings the names back to an answer, and writes it. The last join writes the lines. */
final class NamedAnswer {
  private static final Join.Joiner<Record, Record, Record> APPEND =
      (row, name, out) -> out.putAll(row).putWords(requireNonNull(name), 1, name.words()).keep();

  private final Engine engine;
  private final Names names;

  NamedAnswer(Engine engine, Names names) {
    this.engine = engine;
    this.names = names;
  }

  <T> Written write(Dataset<T> answer, AnswerFormat<T> format) {
    RecordType<T> type = answer.type();
    if (names.hash() == null && engine.fits(names.all())) {
      return AnswerWriter.checked(
          engine, engine.run(new WriteNames<>(answer, format, names.all())));
    }
    Feed<Record> rows =
        Feed.of(answer).mapRows(type.between(0, 0), (row, position, to) -> to.putAll(row).keep());
    if (names.hash() != null && type.equals(Label.TYPE)) {
      return writeClasses(rows);
    }
    boolean isEdge =
        format.vertices() == 2 && !type.equals(Pointer.TYPE) && !type.equals(Label.TYPE);
    LineFormat.Printer<Record> printer =
        (row, line) -> {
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
    if (format.vertices() == 2) {
      rows = Feed.of(withName(rows, format.firstVertex()).run());
    }
    return withName(rows, format.firstVertex() + format.vertices() - 1).write(printer);
  }

  /** A label's hash says nothing of which name is the smallest, so each class looks for its own. */
  private Written writeClasses(Feed<Record> labels) {
    RecordType<Record> member = Name.TYPE.between(2, 0); // The label, a count and the name.
    Feed<Record> members =
        Feed.of(
            new Join<Record, Record, Record>(
                    "name vertices",
                    0,
                    member,
                    (label, name, out) ->
                        out.putLong(label.word(1))
                            .putLong(1)
                            .putWords(requireNonNull(name), 1, name.words())
                            .keep())
                .byHashing(engine, labels, names.byId()));
    ClusterCounts.Named classes = ClusterCounts.findingSmallestNames(engine, members);
    Feed<Record> smallest =
        Feed.of(classes.clusters())
            .mapRows(
                Name.TYPE.between(1, 0),
                0,
                (row, at, to) -> to.putLong(row.word(0)).putWords(row, 2, row.words()).keep());
    return new Naming("name labels", members, 0, smallest)
        .write(
            (row, line) -> {
              byte[] vertex = row.text(2);
              byte[] label = row.text(row.words(3));
              line.putText(vertex);
              line.putText(label);
              return Arrays.equals(vertex, label) ? 1 : 0;
            })
        .with(classes.sizes());
  }

  private Naming withName(Feed<Record> rows, int field) {
    return new Naming("name vertices", rows, field, names.byId());
  }

  /** A join that puts a name behind each row. */
  private final class Naming {
    private final Join<Record, Record, Record> join;
    private final Feed<Record> rows;
    private final Feed<Record> table;

    Naming(String job, Feed<Record> rows, int field, Feed<Record> table) {
      this.join = new Join<>(job, field, rows.type().followedBy(Name.TYPE), APPEND);
      this.rows = rows;
      this.table = table;
    }

    Dataset<Record> run() {
      return rows.count() == 0 ? engine.empty(join.type()) : join.byHashing(engine, rows, table);
    }

    Written write(LineFormat.Printer<Record> printer) {
      LineFormat<Record> lines = new LineFormat<>(join.type(), printer);
      return AnswerWriter.write(
          engine, AnswerWriter.finish(engine, Ending.by(this::run), lines).answer(), lines);
    }
  }

  private record WriteNames<T>(Dataset<T> answer, AnswerFormat<T> format, Dataset<Name> dictionary)
      implements IoPlan.IoRound<AnswerText> {
    @Override
    public String name() {
      return "write answer";
    }

    @Override
    public AnswerText planIo(IoPlan plan) {
      AnswerText out = new AnswerText(plan, /* byLargest= */ false);
      Supplier<Records<Name>> names = plan.broadcast(dictionary, all -> all);
      plan.mapRows(
          answer,
          (row, position) ->
              out.endLine(format.print(row, answer.type(), names.get(), out.text())));
      return out;
    }
  }
}
