package io.roundwise.internal.problems.components.linkage;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.quoted;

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
import io.roundwise.internal.problems.components.linkage.EarlierGroups.Labelled;
import io.roundwise.internal.problems.components.linkage.EarlierGroups.Numbered;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Sources;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.RecordType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Components on top of an earlier labelling. Only the new edges, and a link between the touched
 * vertices of each earlier group, enter the algorithm. The other earlier vertices pass through
 * Mappers alone, as long as the new ones' names fit a broadcast.
 */
record StableLabelsDomain(
    Problem<Graph<Edge>, Label> problem, Sources sources, Problem.Order order) {
  Solution solve() {
    Engine engine = sources.engine();
    ReadOptions options = sources.options();
    List<InputFile> edgeFiles =
        sources.files().stream().filter(file -> file.role() != InputFile.Role.PREVIOUS).toList();

    // One rule spells the vertices of both: 1e5 is an integer only if all are.
    LabelTable<Labelled> table = new LabelTable<>(RecordType.of(Labelled.class));
    LabelTable.Labels<Labelled> earlier = sources.read(table);
    GraphInput<Edge> input =
        new GraphReader<>(GraphShape.UNWEIGHTED, graph -> true)
            .read(engine, edgeFiles, earlier.hasNames() ? options.amongNames() : options);
    if (input.names().hasNames() && earlier.hasFloats()) {
      earlier = sources.with(options.amongNames()).read(table);
    }
    if (options.buckets()) {
      engine.explain(
          "Labels hold no keys, so an earlier item is linked only by the rows that this input has for it.");
    }
    Optional<String> repeat = EarlierGroups.findRepeat(engine, earlier.rows());
    if (repeat.isPresent()) {
      throw new InputException(
          "--previous lists the vertex %s more than once; if that is a label, give --previous-columns"
              .formatted(quoted(repeat.get())));
    }
    Graph<Edge> graph = input.graph();
    EarlierGroups groups =
        EarlierGroups.of(
            engine,
            earlier.rows(),
            input.names().asText(engine, graph, RecordType.of(Numbered.class)));
    if (groups.hits().isEmpty() && !groups.touched().isEmpty() && !earlier.rows().isEmpty()) {
      refuseUnlessKnown(sources.only(InputFile.Role.PREVIOUS).get(0));
    }
    Graph<Edge> linked = graph.withEdges(graph.edges().union(groups.links(engine)));
    Problem.Solved<Label> solved = problem.find(engine, new Domain.Loaded<>(linked), order);

    boolean hasNames = input.names().hasNames() || earlier.hasNames();
    Succession.Orders orders =
        new Succession.Orders(hasNames, earlier.hasNamedLabels() || hasNames);
    Succession succession = Succession.of(engine, groups, solved.found().answer(), orders);
    return problem.publish(
        engine, write(earlier.rows(), succession, orders), solved, Optional::empty);
  }

  private AnswerWriter.Written write(
      Dataset<Labelled> earlier, Succession succession, Succession.Orders orders) {
    if (succession.takenLabel().isPresent()) {
      throw new InputException(
          "the new vertex %s would label its component, but that is an earlier group's label; give the earlier labels a prefix that no vertex has"
              .formatted(quoted(succession.takenLabel().get())));
    }
    Engine engine = sources.engine();
    boolean duplicates = order.knobs().duplicates();
    ResultColumn.Type labels = typeOf(orders.labelsAreNames());
    ResultColumn.Type vertices = duplicates ? labels : typeOf(orders.verticesAreNames());
    List<ResultColumn> columns =
        List.of(new ResultColumn("vertex", vertices), new ResultColumn("component", labels));
    engine.shapeResult(form -> form.with(columns).withoutLabels(duplicates));
    AnswerWriter.Written written =
        new TextLabels(vertices, labels)
            .write(
                engine, earlier, succession.retired(), succession.added(), succession.clusters());
    engine.explain(
        "Added %s, and retired %s, which %s lists."
            .formatted(
                counted(succession.added().count(), "vertex", "vertices"),
                counted(succession.retired().count(), "label"),
                TextLabels.MERGED_FILE));
    if (duplicates && written.value().longValueExact() < succession.components()) {
      throw new InputException(
          Knobs.DUPLICATES
              + " would list whole components, since some earlier labels are no vertices of their groups");
    }
    return written.withValue(BigDecimal.valueOf(succession.components()));
  }

  private static ResultColumn.Type typeOf(boolean areNames) {
    return areNames ? ResultColumn.Type.TEXT : ResultColumn.Type.INTEGER;
  }

  /** A day may bring only new vertices, but a wrong column of ids is likelier. */
  private void refuseUnlessKnown(InputFile labels) {
    if (!labels.isResult()
        && !sources.options().given().containsKey(ReadOptions.PREVIOUS_COLUMNS)) {
      throw new InputException(
          labels.name()
              + ": no vertex of the new edges is in the column that was taken for the earlier ones; name the columns with --previous-columns VERTEX,LABEL, also if all vertices are new");
    }
    sources.engine().explain("No vertex of the new edges has an earlier label.");
  }
}
