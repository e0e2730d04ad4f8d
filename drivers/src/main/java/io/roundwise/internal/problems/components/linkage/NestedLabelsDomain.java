package io.roundwise.internal.problems.components.linkage;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.GroupedGraph;
import io.roundwise.internal.output.LevelLabels;
import io.roundwise.internal.output.LevelLines;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.shared.LevelForest;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Sources;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine.Sequential;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Components at several thresholds. Those at the lowest hold all the others, so one run of an
 * algorithm finds them, and then each goes to one machine, which labels it at every threshold. Only
 * the large ones need a second run.
 */
record NestedLabelsDomain(
    Problem<Graph<Edge>, Label> problem, Sources sources, Problem.Order order) {
  Solution solve() {
    Engine engine = sources.engine();
    ThresholdList thresholds = sources.options().thresholds();
    Dendrogram dendrogram = new Dendrogram(order(thresholds));
    LevelLabels small = new LevelLabels(dendrogram::label, thresholds.count());
    engine.shapeResult(form -> form.with(columns(thresholds)));
    OneJob<WeightedEdge, Vertex> first =
        Alone.of(
                "filtering",
                "label components",
                Vertex.TYPE,
                Sequential.plain(Dendrogram::listVertices))
            .onlyIf((records, words, knobs) -> fitsWithItsLines(words, thresholds))
            .inOneJob(engine, order, small);
    GraphInput<WeightedEdge> input =
        sources.read(
            new GraphReader<>(GraphShape.WEIGHTED.combinedBy(LevelForest::combiner), graph -> true),
            first);
    if (first.done().isPresent()) {
      Problem.Solved<Label> solved =
          problem.solvedInOneJob(engine, Found.of(engine.empty(Label.TYPE)), order);
      return problem.publish(engine, first.done().get().written(), solved, Optional::empty);
    }

    Graph<WeightedEdge> graph = input.graph();
    Feed<Edge> bare = Feed.of(graph.edges()).map(Edge.class, edge -> new Edge(edge.u(), edge.v()));
    Problem.Solved<Label> solved = find(graph.withEdges(bare.store(engine, "drop weights")));
    GroupedGraph grouped =
        GroupedGraph.of(
            engine, graph.edges(), solved.found().answer(), input.names(), thresholds.count());
    GroupedGraph.Large large = grouped.large(engine, Layers.LEVEL_BITS);
    Layers layers =
        Layers.of(
            engine,
            large.edges(),
            large.names().entries().count(),
            dendrogram,
            copies -> find(copies).found().answer());
    AnswerWriter.Written written =
        LevelLines.write(engine, grouped, small, large.names(), layers.cells(), layers.clusters());
    return problem.publish(engine, written, solved, Optional::empty);
  }

  private Problem.Solved<Label> find(Graph<Edge> graph) {
    return problem.find(sources.engine(), new Domain.Loaded<>(graph), order);
  }

  private static String order(ThresholdList thresholds) {
    char[] columns = new char[thresholds.count()];
    for (char column = 0; column < columns.length; column++) {
      columns[thresholds.levelOf(thresholds.values().get(column))] = column;
    }
    return new String(columns);
  }

  /** The lines hold each vertex once for every threshold. */
  private boolean fitsWithItsLines(long words, ThresholdList thresholds) {
    return words * (thresholds.count() + 1) / 4 <= sources.engine().space();
  }

  private static List<ResultColumn> columns(ThresholdList thresholds) {
    return Stream.concat(
            Stream.of("vertex"),
            thresholds.values().stream()
                .map(
                    value ->
                        "component_"
                            + BigDecimal.valueOf(value)
                                .stripTrailingZeros()
                                .toPlainString()
                                .replace('.', '_')
                                .replace("-", "minus_")))
        .map(ResultColumn::asInput)
        .toList();
  }
}
