package io.roundwise.internal.linkage;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.task.AnswerText;
import io.roundwise.internal.engine.task.FigureTallies;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.input.Names;
import io.roundwise.internal.input.OneJob;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;
import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/**
 * The last job at several thresholds. A machine labels whole components, and puts together the
 * lines of some vertices of large ones.
 */
record LabelGroups(Groups groups, LargeComponents large, Dendrogram dendrogram)
    implements IoPlan.IoRound<LabelGroups.Lines> {
  record Lines(AnswerText text, FigureTallies figures) {}

  @Override
  public String name() {
    return "label every level";
  }

  @Override
  public Lines planIo(IoPlan plan) {
    long words =
        WeightedEdge.TYPE.width() * groups.edges().count()
            + groups.labelledWords() * groups.members().count();
    boolean crowded = groups.areCrowded(plan.space());
    long clump =
        crowded
            ? plan.space() / Groups.SHARE
            : Math.max(
                2 * groups.lineWords(), Math.min(groups.mostWords(plan.space()), plan.space() / 8));
    long machines = words <= plan.space() ? 1 : Loads.machinesForClumps(words, plan.space(), clump);
    // Crowded vertices are dealt out by their ranks, to further machines.
    long share = plan.space() / groups.labelledWords();
    long further = crowded ? Loads.machinesForDealing(groups.members().count(), share) : 0;
    LongUnaryOperator machineOf =
        vertex -> crowded ? machines + vertex / share : plan.random().below(machines, vertex);
    Spelt spelt = groups.spelt();
    Lines out = new Lines(new AnswerText(plan, /* byLargest= */ false), new FigureTallies(plan));
    LongPredicate isLarge = groups.isLarge(plan);
    Inbox<WeightedEdge> edges =
        byComponent(plan, Feed.of(groups.edges()), WeightedEdge.TYPE, isLarge, machines);
    Inbox<Record> members = byComponent(plan, groups.members(), spelt.behind(0), isLarge, machines);
    Inbox<Record> vertices = plan.inbox(spelt.behind(1));
    Inbox<Record> labels = plan.inbox(spelt.behind(1));
    int[] columns = dendrogram.columns();
    large
        .vertices()
        .into(plan, (row, at) -> vertices.send(machineOf.applyAsLong(row.word(0)), row));
    large
        .labels()
        .into(
            plan,
            (row, at) ->
                labels.send(machineOf.applyAsLong(row.word(0) >> LargeComponents.LEVEL_BITS), row));
    large
        .clusters()
        .into(
            plan,
            (row, at) ->
                spelt.count(
                    out.figures.clusters(),
                    columns[LargeComponents.levelOf(row.word(0))],
                    row.word(1),
                    row,
                    2));
    plan.compute(
        machines + further,
        machine -> {
          labelWhole(edges.received(), members.received(), out);
          putTogether(vertices.received().sort(), labels.received().sort(), columns, out);
        });
    plan.retryOnOverflow();
    return out;
  }

  private static <T> Inbox<T> byComponent(
      Plan plan, Feed<Record> records, RecordType<T> type, LongPredicate isLarge, long machines) {
    Inbox<T> inbox = plan.inbox(type);
    RowBuilder<T> bare = type.newRow();
    records.into(
        plan,
        (row, at) -> {
          if (!isLarge.test(row.word(0))) {
            inbox.send(
                plan.random().below(machines, row.word(0)),
                bare.clear().putWords(row, 1, row.words()));
          }
        });
    return inbox;
  }

  private void labelWhole(Records<WeightedEdge> edges, Records<Record> members, Lines out) {
    Names.Hash hash = groups.spelt().hash();
    Records<Names.Name> names = new Records<>(Names.Name.TYPE);
    RowBuilder<Names.Name> name = Names.Name.TYPE.newRow();
    RowBuilder<WeightedEdge> loop = WeightedEdge.TYPE.newRow();
    for (int i = 0; i < members.size(); i++) {
      long id = groups.spelt().id(members.row(i), 0);
      edges.add(loop.clear().putDouble(0).putLong(id).putLong(id));
      if (hash != null) {
        names.add(name.clear().putAll(members.row(i)));
      }
    }
    OneJob.Gathered<WeightedEdge> input =
        hash == null ? new OneJob.Gathered<>(edges, null) : Names.inRanks(edges, names, hash);
    Records<Record> lines = new Records<>(dendrogram.lineType());
    Records<Names.Name> sorted = input.names();
    dendrogram.solve(
        input.records(),
        lines,
        (column, size, id) -> {
          if (sorted == null) {
            out.figures.clusters().add(column, size, id);
          } else {
            out.figures.clusters().add(column, size, sorted.row((int) id), 0);
          }
        });
    dendrogram.print(input, lines, out.text);
  }

  /** A vertex is alone at the levels for which it got no label. */
  private void putTogether(
      Records<Record> vertices, Records<Record> labels, int[] columns, Lines out) {
    Spelt spelt = groups.spelt();
    int[] found = new int[columns.length];
    int next = 0;
    for (int i = 0; i < vertices.size(); i++) {
      Arrays.fill(found, -1);
      for (;
          next < labels.size()
              && labels.word(next, 0) >> LargeComponents.LEVEL_BITS == vertices.word(i, 0);
          next++) {
        found[columns[LargeComponents.levelOf(labels.word(next, 0))]] = next;
      }
      spelt.print(vertices.row(i), 1, out.text.text());
      for (int column = 0; column < found.length; column++) {
        spelt.print(
            found[column] < 0 ? vertices.row(i) : labels.row(found[column]), 1, out.text.text());
        if (found[column] < 0) {
          spelt.count(out.figures.clusters(), column, 1, vertices.row(i), 1);
        }
      }
      out.text.endLine(
          found[0] < 0 || spelt.id(labels.row(found[0]), 1) == spelt.id(vertices.row(i), 1)
              ? 1
              : 0);
    }
  }
}
