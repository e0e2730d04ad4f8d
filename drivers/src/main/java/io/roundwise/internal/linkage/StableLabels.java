package io.roundwise.internal.linkage;

import static io.roundwise.internal.phrases.Phrases.counted;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.LabelTable;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.output.TextLabels;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Components on top of an earlier labelling. Only the new edges, and a link between the touched
 * vertices of each earlier group, enter the algorithm. The other earlier vertices pass through
 * Mappers alone, as long as the new ones' names fit a broadcast.
 */
record StableLabels(Engine engine, ReadOptions options, Problem.Order order) {

  /** An earlier label, and the id of a vertex of its group that a new edge touches. */
  record Touch(String label, long vertex) {
    static final RecordType<Touch> TYPE = RecordType.of(Touch.class);
  }

  /** A vertex of the new edges. */
  record Numbered(String text, long id) {
    static final RecordType<Numbered> TYPE = RecordType.of(Numbered.class);
  }

  Solution solve(List<InputFile> files) {
    List<InputFile> edgeFiles =
        files.stream().filter(file -> file.role() != InputFile.Role.PREVIOUS).toList();

    // One rule spells the vertices of both: 1e5 is an integer only if all are.
    LabelTable<Labelled> table = new LabelTable<>(Labelled.TYPE);
    LabelTable.Labels<Labelled> earlier = table.read(engine, files, options);
    GraphInput<Edge> input =
        new GraphReader<>(GraphShape.UNWEIGHTED, graph -> true)
            .read(engine, edgeFiles, earlier.hasNames() ? options.amongNames() : options);
    if (input.names().hasNames() && earlier.hasFloats()) {
      earlier = table.read(engine, files, options.amongNames());
    }
    if (options.buckets()) {
      engine.explain(
          "Labels hold no keys, so an earlier item is linked only by the rows that this input has for it.");
    }
    EarlierGroups groups = EarlierGroups.of(engine, earlier.rows());
    Graph<Edge> graph = input.graph();
    Dataset<Numbered> touched = input.names().asText(engine, graph, Numbered.TYPE);

    Dataset<Touch> hits =
        new Join<Labelled, Numbered, Touch>(
                "find touched vertices",
                0,
                Touch.TYPE,
                (row, vertex, out) ->
                    vertex != null
                        && out.putWords(row, row.words(1), row.words())
                            .putLong(vertex.word(vertex.words(1)))
                            .keep())
            .run(engine, Feed.of(earlier.rows()), touched);
    if (hits.isEmpty() && !touched.isEmpty() && !earlier.rows().isEmpty()) {
      refuseUnlessKnown(Domain.only(InputFile.Role.PREVIOUS, files).get(0));
    }
    Dataset<Touch> firsts = Aggregate.least(engine, "find touched groups", Feed.of(hits));
    Dataset<Edge> links =
        new Join<Touch, Touch, Edge>(
                "link touched vertices",
                0,
                Edge.TYPE,
                (hit, first, out) -> {
                  long least = requireNonNull(first).get().vertex();
                  return least != hit.get().vertex()
                      && out.putLong(least).putLong(hit.get().vertex()).keep();
                })
            .run(engine, Feed.of(hits), firsts);
    Problem.Solved<Label> solved =
        Linkage.COMPONENTS.find(
            engine, new Domain.Loaded<>(graph.withEdges(graph.edges().union(links))), order);

    boolean hasNames = input.names().hasNames() || earlier.hasNames();
    Succession succession =
        Succession.of(
            engine,
            groups,
            touched,
            hits,
            firsts,
            solved.found().answer(),
            new Succession.Orders(hasNames, earlier.hasNamedLabels() || hasNames));
    ResultColumn.Type vertexType = hasNames ? ResultColumn.Type.TEXT : ResultColumn.Type.INTEGER;
    ResultColumn.Type labelType = earlier.hasNamedLabels() ? ResultColumn.Type.TEXT : vertexType;
    engine.shapeResult(
        form ->
            form.with(
                    List.of(
                        new ResultColumn(
                            "vertex", order.knobs().duplicates() ? labelType : vertexType),
                        new ResultColumn("component", labelType)))
                .withoutLabels(order.knobs().duplicates()));
    AnswerWriter.Written written =
        new TextLabels(engine.resultForm().columns().get(0).type(), labelType)
            .write(
                engine,
                earlier.rows(),
                succession.retired(),
                succession.added(),
                succession.clusters());
    engine.explain(
        "Added %s, and retired %s, which %s lists."
            .formatted(
                counted(succession.added().count(), "vertex", "vertices"),
                counted(succession.retired().count(), "label"),
                TextLabels.MERGED_FILE));
    long components = succession.components();
    if (order.knobs().duplicates() && written.value().longValueExact() < components) {
      throw new InputException(
          Knobs.DUPLICATES
              + " would list whole components, since some earlier labels are no vertices of their groups");
    }
    return Linkage.COMPONENTS.publish(
        engine, written.withValue(BigDecimal.valueOf(components)), solved, order, Optional::empty);
  }

  /** A day may bring only new vertices, but a wrong column of ids is likelier. */
  private void refuseUnlessKnown(InputFile labels) {
    if (!labels.isResult() && !options.given().containsKey(ReadOptions.PREVIOUS_COLUMNS)) {
      throw new InputException(
          labels.name()
              + ": no vertex of the new edges is in the column that was taken for the earlier ones; name the columns with --previous-columns VERTEX,LABEL, also if all vertices are new");
    }
    engine.explain("No vertex of the new edges has an earlier label.");
  }
}
