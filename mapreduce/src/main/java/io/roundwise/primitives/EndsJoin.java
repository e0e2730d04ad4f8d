package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Scope;
import java.io.Serializable;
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
    return now(mpc, edges, table, first + 1);
  }

  /** Leaves a small table to the next job. */
  Feed<O> lookUp(Mpc mpc, Feed<L> edges, Feed<R> table, int second) {
    return inMappers(edges, table, second)
        .deferredOr(mpc, name, () -> now(mpc, edges, table, second));
  }

  LookUps.Broadcast<L, R, O> inMappers(Feed<L> edges, Feed<R> table, int second) {
    return new LookUps.Broadcast<>(edges, table, first, second, type, 0, joiner);
  }

  private Dataset<O> now(Mpc mpc, Feed<L> edges, Feed<R> table, int second) {
    if (edges.count() == 0) {
      return mpc.empty(type);
    }
    try (Scope scope = mpc.scope()) {
      if (table.words() <= mpc.space() - LookUps.carried(edges)) {
        Feed<R> small =
            LookUps.fits(mpc, edges, table) ? table : Feed.of(table.store(mpc, "store a table"));
        return scope.keep(inMappers(edges, small, second).store(mpc, name));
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
              second,
              type,
              (half, match, out) ->
                  both.join(
                      edgeType.newRow().putWords(half, 0, width),
                      half.word(width) == 0
                          ? null
                          : tableType.newRow().putWords(half, width + 1, half.words()),
                      match,
                      out));
      Dataset<Record> halves = new HashJoin<>(mpc, atFirst, edges, table).run(second).rest();
      return scope.keep(atSecond.byHashing(mpc, Feed.of(halves), table));
    }
  }
}
