package io.roundwise.internal.registry;

import io.roundwise.graph.Graph;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.checks.Check;
import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.formats.AnswerFormat;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.GraphInput;
import io.roundwise.internal.formats.GraphReader;
import io.roundwise.internal.formats.GraphShape;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Feed;
import java.util.List;

/**
 * The domain of a problem on a graph.
 *
 * @param shortcut how {@code auto} reads the graph when no check follows
 */
record GraphDomain<E, A>(
    GraphShape<E> shape, GraphShape<E> shortcut, AnswerFormat<A> format, Check<E> check)
    implements Domain<Graph<E>, A> {
  GraphDomain(GraphShape<E> shape, AnswerFormat<A> format, Check<E> check) {
    this(shape, shape, format, check);
  }

  GraphDomain<E, A> withShortcut(GraphShape<E> quicker) {
    return new GraphDomain<>(shape, quicker, format, check);
  }

  @Override
  public boolean isGraph() {
    return true;
  }

  @Override
  public Loaded<Graph<E>, A> read(
      Engine engine, List<InputFile> files, ReadOptions options, boolean shortcuts) {

    List<InputFile> cast =
        files.stream().map(file -> file.role().isAnswer() ? file.as(format.role()) : file).toList();
    GraphInput<E> read = GraphReader.read(engine, cast, options, shortcuts ? shortcut : shape);
    return new Loaded<>() {
      @Override
      public Graph<E> input() {
        return read.graph();
      }

      @Override
      public Verdict check(Dataset<A> answer, Knobs knobs, boolean maximal) {
        return judge(format.claims(Feed.of(answer)), maximal);
      }

      @Override
      public Verdict checkFiles(Knobs knobs, boolean maximal) {
        return judge(Feed.of(read.claims()), maximal);
      }

      @Override
      public AnswerWriter.Written write(Dataset<A> answer, Knobs knobs) {
        return AnswerWriter.write(engine, Feed.of(answer), format, read.names());
      }

      @Override
      public String describe(long vertex) {
        return read.describe(engine, vertex);
      }

      private Verdict judge(Feed<Claim> answer, boolean maximal) {
        return (maximal ? check : check.withoutMaximality()).run(engine, read.graph(), answer);
      }
    };
  }
}
