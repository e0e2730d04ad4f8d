package io.roundwise.primitives;

import io.roundwise.internal.steps.KeyTable;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Scope;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks up both ends of each edge in a table with one record per vertex, its first component. That
 * takes one map-only round if the table can be broadcast, and otherwise two {@link Join}s.
 *
 * @param first which word of an edge is its first end; the second follows it
 */
public record EndsJoin<L, R, O>(String name, int first, RecordType<O> type, Joiner<L, R, O> joiner)
    implements Serializable {

  /** Makes an output, no larger than its three inputs, in a cleared row; false to make none. */
  @FunctionalInterface
  public interface Joiner<L, R, O> extends Serializable {
    boolean join(
        Row<L> edge, @Nullable Row<R> atFirst, @Nullable Row<R> atSecond, RowBuilder<O> out);
  }

  /** Edges have a fixed width. The outputs come in no particular order. */
  public Dataset<O> run(Mpc mpc, Feed<L> edges, Feed<R> table) {
    if (edges.count() == 0) {
      return mpc.empty(type);
    }
    try (Scope scope = mpc.scope()) {
      if (table.words() <= mpc.space()) {
        return scope.keep(mpc.run(new Broadcast<>(this, edges, table.store(mpc, "store a table"))));
      }
      RecordType<L> edgeType = edges.type();
      RecordType<R> tableType = table.type();
      int width = edgeType.width();
      // An edge, whether its first end is in the table, and that end's record or else zeros.
      Join<L, R, Record> atFirst =
          new Join<>(
              "look up first ends",
              first,
              edgeType.between(0, 1).followedBy(tableType),
              1,
              (edge, match, out) -> {
                out.putAll(edge).putLong(match == null ? 0 : 1);
                for (int field = 0; match == null && field < tableType.fields(); field++) {
                  out.putLong(0);
                }
                return match == null || out.putAll(match).keep();
              });
      Joiner<L, R, O> both = joiner;
      Join<Record, R, O> atSecond =
          new Join<>(
              name,
              first + 1,
              type,
              (half, match, out) ->
                  both.join(
                      edgeType.newRow().putWords(half, 0, width),
                      half.word(width) == 0
                          ? null
                          : tableType.newRow().putWords(half, width + 1, half.words()),
                      match,
                      out));
      return scope.keep(
          atSecond.byHashing(mpc, Feed.of(atFirst.byHashing(mpc, edges, table)), table));
    }
  }

  private record Broadcast<L, R, O>(EndsJoin<L, R, O> join, Feed<L> edges, Dataset<R> table)
      implements Round<Dataset<O>> {
    @Override
    public String name() {
      return join.name();
    }

    @Override
    public Dataset<O> plan(Plan plan) {
      Supplier<KeyTable<R>> index = plan.broadcast(table, all -> KeyTable.indexOf(all, 1));
      Output<O> joined = plan.output("records", join.type());
      RowBuilder<O> out = join.type().newRow();
      RowBuilder<R> held = table.type().newRow();
      int first = join.first();
      edges.into(
          plan,
          (edge, position) -> {
            Row<R> found = index.get().find(edge, first, first + 1);
            Row<R> atFirst = found == null ? null : held.clear().putAll(found);
            if (join.joiner()
                .join(edge, atFirst, index.get().find(edge, first + 1, first + 2), out.clear())) {
              joined.add(out);
            }
          });
      return joined;
    }
  }
}
