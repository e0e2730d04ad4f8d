package io.roundwise.internal.spec;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.Printing;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The domain of a problem on a graph.
 *
 * @param shortcut how {@code auto} reads the graph when no check follows
 * @param order what its answer owes to the order of the vertices
 */
public record GraphDomain<E, A>(
    GraphShape<E> shape,
    GraphShape<E> shortcut,
    AnswerFormat<A> format,
    Function<Demands, Check<E>> check,
    Marks marks,
    Order order,
    List<ResultColumn> columns)
    implements Domain<Graph<E>, E, A> {
  /** Decides whether {@code auto} can work on the hashes of names, or must sort them first. */
  public enum Order {
    /** Which of several answers is found. */
    CHOOSES,
    /** The same, where {@code auto} improves on what a named algorithm finds. */
    CHOOSES_FOR_ALL,
    /** Which vertex labels a class. That can be settled when the names come back. */
    LABELS,
    /** The one right answer. */
    DEFINES
  }

  public GraphDomain(GraphShape<E> shape, AnswerFormat<A> format, Check<E> check) {
    this(shape, format, demands -> check);
  }

  public GraphDomain(
      GraphShape<E> shape, AnswerFormat<A> format, Function<Demands, Check<E>> check) {
    this(shape, shape, format, check, marksOf(format), Order.CHOOSES, format.columns());
  }

  /** For an answer that is a set of vertices, whose value is its size. */
  public static GraphDomain<Edge, Vertex> ofVertexSets(Function<Demands, Check<Edge>> check) {
    return new GraphDomain<>(GraphShape.UNWEIGHTED, new AnswerFormat<>(0, 1, vertex -> 1), check);
  }

  /** For an answer that is a set of edges, whose value is its weight. */
  public static GraphDomain<WeightedEdge, WeightedEdge> ofWeightedEdges(Check<WeightedEdge> check) {
    return new GraphDomain<>(GraphShape.WEIGHTED.edgesOnly(), AnswerFormat.weightedEdges(), check);
  }

  private static Marks marksOf(AnswerFormat<?> format) {
    if (format.label() == AnswerFormat.Label.NONE) {
      return format.vertices() == 1 ? Marks.VERTICES : Marks.EDGES;
    }
    return format.vertices() == 1 ? Marks.VERTEX_GROUPS : Marks.EDGE_GROUPS;
  }

  public GraphDomain<E, A> withShortcut(GraphShape<E> quicker) {
    return new GraphDomain<>(shape, quicker, format, check, marks, order, columns);
  }

  public GraphDomain<E, A> whereOrder(Order role) {
    return new GraphDomain<>(shape, shortcut, format, check, marks, role, columns);
  }

  /** Says what the two vertices of a line are, where they are not the ends of an edge. */
  public GraphDomain<E, A> withColumns(String first, String second, Marks drawn) {
    List<ResultColumn> named = List.of(ResultColumn.asInput(first), ResultColumn.asInput(second));
    return new GraphDomain<>(shape, shortcut, format, check, drawn, order, named);
  }

  /**
   * A picture needs ranks. One job has them too, and splits may decide whether one job is enough.
   */
  private boolean keepsHashes(Mpc mpc, Graph<E> graph, Problem.Order run) {
    return graph.vertices() > Picture.MOST_DOTS
        && switch (order) {
          case CHOOSES -> run.isAuto() && !mpc.fits(graph.edges());
          case CHOOSES_FOR_ALL -> !mpc.fits(graph.edges());
          case LABELS -> run.allowsShortcuts();
          case DEFINES -> false;
        };
  }

  @Override
  public Loaded<Graph<E>> read(Sources sources, OneJob<E, ?> first, Problem.Order run) {
    GraphReader<E> reader =
        new GraphReader<>(
            run.allowsShortcuts() ? shortcut : shape,
            graph -> keepsHashes(sources.engine(), graph, run));
    GraphInput<E> read = sources.read(reader, first);
    return new Loaded<>(read.graph(), Origin.of(sources, read));
  }

  @Override
  public Printing<E, A> printing() {
    return format.printing();
  }

  @Override
  public Optional<LineFormat<A>> lines(
      Loaded<Graph<E>> loaded, Function<RecordType<E>, RecordType<A>> answerType) {
    return Optional.of(format.lines(answerType.apply(shape.edgeType())))
        .filter(lines -> !loaded.origin().names().hasNames());
  }

  @Override
  public GraphReader<E> kind() {
    return new GraphReader<>(shape);
  }

  @Override
  public void check(Mpc mpc, Loaded<Graph<E>> loaded, Dataset<A> answer, Demands demands) {
    Flaws flaws = new Flaws(mpc, loaded.origin().names());
    check.apply(demands).run(mpc, loaded.input(), format.claims(Feed.of(answer)), flaws);
  }

  @Override
  public void checkFiles(Sources both, Demands demands) {
    List<InputFile> cast =
        both.files().stream()
            .map(file -> file.role().isAnswer() ? file.as(format.role()) : file)
            .toList();
    GraphInput<E> read = both.with(cast).read(kind());
    Flaws flaws = new Flaws(both.engine(), read.names());
    check.apply(demands).run(both.engine(), read.graph(), Feed.of(read.claims()), flaws);
  }

  @Override
  public AnswerWriter.Written write(Engine engine, Loaded<Graph<E>> loaded, Found<A> found) {
    return AnswerWriter.write(engine, found, format, loaded.origin().names());
  }

  @Override
  public Optional<Picture> draw(Engine engine, Loaded<Graph<E>> loaded, Dataset<A> answer) {
    return loaded.origin().draw(engine, answer, format.firstVertex(), marks);
  }
}
