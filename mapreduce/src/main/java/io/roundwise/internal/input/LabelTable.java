package io.roundwise.internal.input;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.graphs.EdgeSink;
import io.roundwise.internal.input.graphs.GraphFormats;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * An earlier labelling. It stays text, so that no job has to number its vertices or bring their
 * names back.
 *
 * @param hasNames whether some vertex is no plain integer
 * @param hasNamedLabels the same for the labels
 * @param hasFloats whether some vertex such as 7.0 was taken for an integer
 */
public record LabelTable(
    Dataset<Labelled> rows, boolean hasNames, boolean hasNamedLabels, boolean hasFloats) {
  public record Labelled(String vertex, String label) {
    public static final RecordType<Labelled> TYPE = RecordType.of(Labelled.class);
  }

  /** Takes one map-only job. The files of edges are only sampled, to learn what their ids are. */
  public static LabelTable read(Engine engine, List<InputFile> files, ReadOptions options) {
    return Rereading.untilRead(
        engine,
        options,
        (reading, collisions, scope) -> {
          List<TextFile> texts =
              GraphFormats.survey(engine.storage(), files, reading, /* needsWeights= */ false)
                  .stream()
                  .filter(text -> text.file().role() == InputFile.Role.PREVIOUS)
                  .toList();
          Rows read = engine.run(new ReadLabels(new TextInput(texts)));
          engine.explain(
              "Read the earlier labels of %s."
                  .formatted(Phrases.counted(read.rows.count(), "vertex", "vertices")));
          Rereading.explain(engine, texts, reading, read.account, 0);
          return Optional.of(
              new LabelTable(
                  scope.keep(read.rows),
                  read.names.value() > 0,
                  read.namedLabels.value() > 0,
                  read.account.count(Account.Entry.FLOAT_ID) > 0));
        });
  }

  private record ReadLabels(TextInput text) implements IoPlan.IoRound<Rows> {
    @Override
    public Rows planIo(IoPlan plan) {
      Rows sink = new Rows(plan);
      plan.mapLines(text, file -> GraphFormats.parser(sink, file));
      return sink;
    }
  }

  /** A row's vertex is kept until its label follows. */
  private static final class Rows implements EdgeSink, Ids {
    final Output<Labelled> rows;
    final Counter names;
    final Counter namedLabels;
    final Account account;
    private final RowBuilder<Labelled> row = Labelled.TYPE.newRow();
    private final Numbers numbers = new Numbers();

    Rows(IoPlan plan) {
      rows = plan.output("labels", Labelled.TYPE);
      names = plan.sum("names");
      namedLabels = plan.sum("named labels");
      account = plan.keep(new Account());
    }

    @Override
    public long of(long integer) {
      row.clear().putText(Long.toString(integer));
      return 0;
    }

    @Override
    public long of(byte[] line, int from, int to, TextFile text) {
      names.add(numbers.isPlainInteger(line, from, to) ? 0 : 1);
      VertexIds.encode(line, from, to, text.encoding(), row);
      return 0;
    }

    @Override
    public void addKey(long vertex, byte[] key) {
      byte[] padded = Arrays.copyOf(key, key.length + Long.BYTES);
      namedLabels.add(numbers.isPlainInteger(padded, 1, key.length) ? 0 : 1);
      rows.add(row.putText(key, 1, key.length));
    }

    @Override
    public Ids ids() {
      return this;
    }

    @Override
    public Account account() {
      return account;
    }

    @Override
    public void addVertex(long vertex) {}

    @Override
    public void endRecord() {}

    @Override
    public long ofSide(char side, long number) {
      throw new IllegalStateException("labels have no sides");
    }

    @Override
    public void addEdge(long u, long v, double weight) {
      throw new IllegalStateException("labels are no edges");
    }

    @Override
    public void addClaim(long first, long second, double weight) {
      addEdge(first, second, weight);
    }
  }
}
