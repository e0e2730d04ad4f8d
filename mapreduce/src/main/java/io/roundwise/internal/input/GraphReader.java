package io.roundwise.internal.input;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.graph.Graph;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.graphs.GraphFormats;
import io.roundwise.internal.input.graphs.GraphLayout;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.names.Name;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a graph from files. Plain integers take one map-only job. If a file turns out not to be
 * what its first lines suggested, that job stops and another starts.
 *
 * @param keepsHashes whether names keep their hashes for ids, which spares sorting them
 */
public record GraphReader<E>(GraphShape<E> shape, Predicate<Graph<E>> keepsHashes)
    implements InputKind<E, GraphInput<E>> {
  public GraphReader(GraphShape<E> shape) {
    this(shape, graph -> false);
  }

  @Override
  public Surveyed survey(Survey files) {
    return Surveyed.of(files, GraphFormats.survey(files, shape.isWeighted()));
  }

  @Override
  public boolean isWeighted() {
    return shape.isWeighted();
  }

  @Override
  public GraphInput<E> read(Attempt<E> attempt) {
    Engine engine = attempt.engine();
    ReadOptions options = attempt.survey().options();
    if (engine.space() < shape.edgeType().width()) {
      throw new SpaceException(
          "S = %s cannot hold one edge; give --space at least %d"
              .formatted(counted(engine.space(), "word"), Space.FLOOR));
    }
    Surveyed input = survey(attempt.survey());
    List<TextFile> texts = input.texts();
    boolean hasSides = GraphFormats.layouts(texts).anyMatch(layout -> layout.declared().twoSided());
    Name.Hash hash = input.hasNames() || hasSides ? attempt.hash() : null;
    engine.shapeResult(
        form -> form.with(hash == null ? ResultColumn.Type.INTEGER : ResultColumn.Type.TEXT));
    IoPlan.IoRound<GraphSink<E>> round =
        round(engine, texts, hash, Links.of(options, texts, input.rule()));
    GraphSink<E> read = attempt.first().run(engine, input, round, shape.edgeType());
    long rows =
        read.edgesRead.value()
            + read.selfLoops.value()
            + read.account().count(Account.Entry.BELOW_THRESHOLD);
    if (options.weightRule().needsWeights()
        && rows > 0
        && read.account().count(Account.Entry.NO_WEIGHT) >= rows) {
      throw GraphFormats.lackOfWeights(texts.get(0), options);
    } else if (read.missesTheEnds()) {
      throw GraphFormats.lackOfOverlap(texts);
    }
    boolean isDone = attempt.first().done().isPresent();
    Buckets.Linked linked = read.buckets == null ? null : read.buckets.link(engine, isDone);
    GraphInput<E> graph =
        number(
            engine, read, withLinks(read.records, linked), isDone ? null : hash, attempt.scope());
    describe(engine, graph, hash != null, options.buckets());
    if (linked != null && options.buckets()) {
      linked.describe(attempt.survey().reading()).ifPresent(engine::explain);
    }
    input.explain(
        engine, read.account(), shape.isWeighted() || options.thresholds().count() > 0 ? rows : 0);
    return graph;
  }

  @SuppressWarnings("unchecked") // Keys are only read for a graph without weights.
  private Dataset<E> withLinks(Dataset<E> edges, Buckets.@Nullable Linked linked) {
    return linked == null ? edges : edges.union((Dataset<E>) linked.edges());
  }

  private IoPlan.IoRound<GraphSink<E>> round(
      Mpc mpc, List<TextFile> texts, Name.@Nullable Hash hash, Links links) {
    List<GraphLayout.Declared> declared =
        GraphFormats.layouts(texts).map(GraphLayout::declared).toList();
    Function<ToLongFunction<GraphLayout.Declared>, Dataset<Index>> most =
        side -> mpc.range(declared.stream().mapToLong(side).max().orElse(0));
    ReadEdges<E> listed =
        new ReadEdges<>(
            new TextInput(texts),
            shape,
            hash,
            texts.stream().anyMatch(text -> text.file().role().isAnswer()),
            most.apply(d -> d.twoSided() ? 0 : d.left()),
            most.apply(d -> d.twoSided() ? d.left() : 0),
            most.apply(d -> d.twoSided() ? d.right() : 0));
    // Stored work knows the plain round by its components, so the links cannot be among them.
    return links.equals(Links.AS_LISTED)
        ? listed
        : new IoPlan.Named<>(listed.name(), plan -> listed.planWith(links, plan));
  }

  /** Replaces names' hashes with their ranks, unless they are kept. */
  private GraphInput<E> number(
      Mpc mpc, GraphSink<E> read, Dataset<E> all, Name.@Nullable Hash hash, Scope scope) {
    Dictionary names = hash == null ? Dictionary.INTEGERS : Dictionary.of(mpc, read.names, hash);
    long vertices = read.vertices.estimate();
    if (hash != null && keepsHashes.test(new Graph<>(all, read.loops, vertices))) {
      // A few records with two of the longest names each must fit a machine.
      mpc.requireSpace(8L * (read.names.widest() + 4), "names this long");
    } else if (hash != null) {
      names = names.ranked(mpc, /* areSorted= */ mpc.fits(read.names));
    }
    scope.keep(names.entries());
    Graph<E> graph =
        new Graph<>(
            scope.keep(names.renumber(mpc, all, all.type().width() - 2, /* ascending= */ true)),
            scope.keep(names.renumber(mpc, read.loops, 0, /* ascending= */ true)),
            vertices);
    Dataset<Claim> claims = scope.keep(names.renumber(mpc, read.claims, 0, /* ascending= */ false));
    return new GraphInput<>(graph, names, claims, read.edgesRead.value(), read.selfLoops.value());
  }

  private static void describe(Mpc mpc, GraphInput<?> input, boolean named, boolean areItems) {
    long vertices = input.graph().vertices();
    mpc.explain(
        "Read %s on %s%s%s."
            .formatted(
                areItems ? "keys" : counted(input.edgesRead(), "edge"),
                vertices < DistinctSketch.KEPT ? "" : "about ",
                counted(vertices, "vertex", "vertices"),
                named ? ", taken as names since not all are plain integers" : ""));
    if (input.selfLoops() > 0) {
      mpc.explain("Dropped %s.".formatted(counted(input.selfLoops(), "self-loop")));
    }
  }

  /** The three ranges are the vertices that headers declare: unsided, left and right. */
  private record ReadEdges<E>(
      TextInput text,
      GraphShape<E> shape,
      Name.@Nullable Hash hash,
      boolean hasAnswer,
      Dataset<Index> declared,
      Dataset<Index> left,
      Dataset<Index> right)
      implements IoPlan.IoRound<GraphSink<E>> {
    @Override
    public GraphSink<E> planIo(IoPlan plan) {
      return planWith(Links.AS_LISTED, plan);
    }

    GraphSink<E> planWith(Links links, IoPlan plan) {
      GraphSink<E> sink = new GraphSink<>(plan, shape, hash, hasAnswer, links);
      sink.takeLinesOf(text, links.ids());
      plan.mapRows(declared, (row, position) -> sink.addVertex(sink.ids().of(position + 1)));
      plan.mapRows(left, (row, position) -> sink.addVertex(sink.ids().ofSide('L', position + 1)));
      plan.mapRows(right, (row, position) -> sink.addVertex(sink.ids().ofSide('R', position + 1)));
      return sink;
    }
  }
}
