package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.graphs.EdgeSink;
import io.roundwise.internal.input.graphs.GraphFormats;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Reads an earlier labelling, in one map-only job. It stays text, so that no job has to number its
 * vertices or bring their names back. The files of edges are only sampled, to learn what their ids
 * are.
 *
 * @param type of a vertex and its label, which are strings
 */
public record LabelTable<T>(RecordType<T> type)
    implements InputKind<T, LabelTable.Labels<T>>, Serializable {
  /**
   * The labelling.
   *
   * @param hasNames whether some vertex is no plain integer
   * @param hasNamedLabels the same for the labels
   * @param hasFloats whether some vertex such as 7.0 was taken for an integer
   */
  public record Labels<T>(
      Dataset<T> rows, boolean hasNames, boolean hasNamedLabels, boolean hasFloats) {}

  @Override
  public Surveyed survey(Survey files) {
    Surveyed all = Surveyed.of(files, GraphFormats.survey(files, /* needsWeights= */ false));
    List<TextFile> texts =
        all.texts().stream().filter(text -> text.file().role() == InputFile.Role.PREVIOUS).toList();
    return new Surveyed(files, texts, all.rule());
  }

  @Override
  public Labels<T> read(Attempt<T> attempt) {
    Surveyed input = survey(attempt.survey());
    Rows read = attempt.run(input, "read labels", type, Rows::new);
    attempt
        .engine()
        .explain(
            "Read the earlier labels of %s."
                .formatted(counted(read.records.count(), "vertex", "vertices")));
    input.explain(attempt.engine(), read.account(), 0);
    return new Labels<>(
        attempt.scope().keep(read.records),
        read.names.value() > 0,
        read.namedLabels.value() > 0,
        read.account().count(Account.Entry.FLOAT_ID) > 0);
  }

  /** A row's vertex is kept until its label follows. */
  private final class Rows extends InputSink<T> implements EdgeSink, Ids {
    final Counter names;
    final Counter namedLabels;
    private final RowBuilder<T> row = type.newRow();
    private final Numbers numbers = new Numbers();

    Rows(IoPlan plan) {
      super(plan, "labels", type);
      names = plan.sum("names");
      namedLabels = plan.sum("named labels");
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
      records.add(row.putText(key, 1, key.length));
    }

    @Override
    public Ids ids() {
      return this;
    }

    @Override
    public void addVertex(long vertex) {}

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
