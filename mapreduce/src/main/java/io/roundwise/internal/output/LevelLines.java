package io.roundwise.internal.output;

import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Loads;
import java.util.function.LongPredicate;

/**
 * The last job at several thresholds. A machine labels whole small components, and puts together
 * the lines of some vertices of large ones.
 *
 * @param vertices those of the large components, each entry behind its id
 * @param labels a cell, which is such an id times the columns plus a column, and its label's entry.
 *     A vertex is alone in a column for which it has none
 * @param clusters those that have such labels: a column, a size and the label's entry
 */
public record LevelLines(
    GroupedGraph graph,
    LevelLabels small,
    Feed<Record> vertices,
    Feed<Record> labels,
    Feed<Record> clusters)
    implements IoPlan.IoRound<TextOutput> {
  /** Takes the cells and clusters of the large components, each behind the id of its label. */
  public static AnswerWriter.Written write(
      Engine engine,
      GroupedGraph graph,
      LevelLabels small,
      Dictionary large,
      Feed<?> cells,
      Feed<?> clusters) {
    Feed<Record> labels = large.spell(engine, "name labels", cells);
    Feed<Record> sized = large.spell(engine, "name labels", clusters);
    return AnswerWriter.checked(
        engine, engine.run(new LevelLines(graph, small, large.byId(), labels, sized)));
  }

  @Override
  public String name() {
    return "label every level";
  }

  @Override
  public TextOutput planIo(IoPlan plan) {
    TextOutput out = plan.textOutput(/* byLargest= */ false);
    out.clusters().shareAmong(graph.columns());
    clusters.into(
        plan,
        (row, at) -> graph.names().count(out.clusters(), (int) row.word(0), row.word(1), row, 2));
    LongPredicate isSmall = graph.isLarge(plan).negate();
    if (graph.isCrowded(plan.space())) {
      deal(plan, isSmall, out);
    } else {
      hash(plan, isSmall, out);
    }
    return out;
  }

  private void hash(Plan plan, LongPredicate isSmall, TextOutput out) {
    Groups groups =
        new Groups(plan).heaviest(graph.mostWords(plan.space())).sending(graph.labelledWords());
    // A row leaves its component's label behind, which spares the shuffle a word.
    long[] component = {0};
    LongPredicate noting =
        label -> {
          component[0] = label;
          return isSmall.test(label);
        };
    Inbox<WeightedEdge> edges =
        groups.route(
            GroupedGraph.bare(graph.edges(), WeightedEdge.TYPE, noting), edge -> component[0]);
    Inbox<Record> members =
        groups.route(
            GroupedGraph.bare(graph.members(), graph.names().behind(0), noting),
            member -> component[0]);
    Inbox<Record> own = groups.route(vertices, 1);
    Inbox<Record> theirs = groups.route(labels, label -> vertexOf(label.word(0)));
    groups.forEachMachine(
        () -> {
          labelWhole(edges.received(), members.received(), out);
          putTogether(own.received(), theirs.received(), out);
        });
  }

  /** The ids are ranks, so each machine can be filled exactly. */
  private void deal(Plan plan, LongPredicate isSmall, TextOutput out) {
    long share = plan.space() / graph.labelledWords();
    Inbox<Record> own = plan.inbox(vertices.type());
    Inbox<Record> theirs = plan.inbox(labels.type());
    vertices.into(plan, (vertex, at) -> own.send(vertex.word(0) / share, vertex));
    labels.into(plan, (label, at) -> theirs.send(vertexOf(label.word(0)) / share, label));
    Records<Record> none = new Records<>(labels.type());
    graph
        .members()
        .into(
            plan,
            (member, at) -> {
              if (isSmall.test(member.word(0))) {
                print(member, none, 0, out);
              }
            });
    plan.compute(
        Loads.machinesForDealing(vertices.count(), share),
        machine -> putTogether(own.received(), theirs.received(), out));
  }

  private void labelWhole(Records<WeightedEdge> edges, Records<Record> members, TextOutput out) {
    RowBuilder<WeightedEdge> loop = WeightedEdge.TYPE.newRow();
    for (int i = 0; i < members.size(); i++) {
      long id = graph.names().idAsRead(members.row(i), 0);
      edges.add(loop.clear().putDouble(0).putLong(id).putLong(id));
    }
    small.print(
        edges,
        LocalDictionary.ranking(members, graph.names().hash(), edges),
        new Records<>(Vertex.TYPE),
        out);
  }

  private void putTogether(Records<Record> own, Records<Record> theirs, TextOutput out) {
    own.sort();
    theirs.sort();
    for (int i = 0, next = 0; i < own.size(); i++) {
      next = print(own.row(i), theirs, next, out);
    }
  }

  /**
   * Prints a vertex with its labels, which start at a place among sorted ones. Returns where they
   * end.
   */
  private int print(Row<?> vertex, Records<Record> sorted, int first, TextOutput out) {
    Dictionary names = graph.names();
    names.print(vertex, 1, out);
    int next = first;
    boolean isOwnLabel = false;
    for (int column = 0; column < graph.columns(); column++) {
      boolean hasLabel =
          next < sorted.size() && sorted.word(next, 0) == vertex.word(0) * graph.columns() + column;
      Row<?> label = hasLabel ? sorted.row(next++) : vertex;
      names.print(label, 1, out);
      if (!hasLabel) {
        names.count(out.clusters(), column, 1, vertex, 1);
      }
      isOwnLabel |= column == 0 && names.idAsRead(label, 1) == names.idAsRead(vertex, 1);
    }
    out.endLine(isOwnLabel ? 1 : 0);
    return next;
  }

  private long vertexOf(long cell) {
    return Math.floorDiv(cell, graph.columns());
  }
}
