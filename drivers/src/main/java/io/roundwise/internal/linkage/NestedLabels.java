package io.roundwise.internal.linkage;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.FigureTallies;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Components at several thresholds. Those at the lowest hold all the others, so one run of an
 * algorithm finds them, and then each goes to one machine, which labels it at every threshold. Only
 * the {@link LargeComponents} need a second run.
 */
record NestedLabels(Engine engine, ReadOptions options, Problem.Order order) {
  Solution solve(List<InputFile> files) {
    ThresholdList thresholds = options.thresholds();
    Dendrogram alone = new Dendrogram(thresholds.toString(), thresholds.areDistances());
    engine.shapeResult(form -> form.with(columns(thresholds)));
    boolean isAuto = order.algorithm().equals(Auto.NAME);
    OneJob<WeightedEdge, Record> first =
        new OneJob<>(
            isAuto
                ? new OneJob.Task<>(
                    "label components",
                    input -> alone.lineType(),
                    () -> alone,
                    alone,
                    (records, words) -> fitsWithItsLines(words, thresholds))
                : null);
    GraphInput<WeightedEdge> input =
        new GraphReader<>(GraphShape.WEIGHTED.combinedBy(LevelForest::new), graph -> true)
            .read(engine, files, options, first);
    if (first.done().isPresent()) {
      OneJob.Done<Record> done = first.done().get();
      Problem.Solved<Label> solved =
          new Problem.Solved<>(
              Found.of(engine.empty(Label.TYPE)),
              "filtering",
              Linkage.COMPONENTS.why(engine, "filtering", Auto.FITS, order));
      return Linkage.COMPONENTS.publish(
          engine,
          done.written().with(FigureTallies.sizes(done.found().clusters())),
          solved,
          order,
          Optional::empty);
    }

    Graph<WeightedEdge> graph = input.graph();
    Dataset<Edge> bare =
        Feed.of(graph.edges())
            .mapRows(
                Edge.TYPE, (edge, at, to) -> to.putWords(edge, WeightedEdge.U, edge.words()).keep())
            .store(engine, "drop weights");
    Problem.Solved<Label> coarsest =
        Linkage.COMPONENTS.find(engine, new Domain.Loaded<>(graph.withEdges(bare)), order);
    Groups groups =
        Groups.of(
            engine, graph.edges(), coarsest.found().answer(), input.names(), thresholds.count());
    LargeComponents large = LargeComponents.label(engine, groups, order);
    LabelGroups.Lines lines = engine.run(new LabelGroups(groups, large, alone));
    return Linkage.COMPONENTS.publish(
        engine,
        AnswerWriter.checked(engine, lines.text()).with(lines.figures().clusters().sizes()),
        coarsest,
        order,
        Optional::empty);
  }

  /** The lines hold each vertex once for every threshold. */
  private boolean fitsWithItsLines(long words, ThresholdList thresholds) {
    return words * (thresholds.count() + 1) / 4 <= engine.space();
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
