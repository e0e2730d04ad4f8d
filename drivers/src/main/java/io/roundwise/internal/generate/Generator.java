package io.roundwise.internal.generate;

import com.google.common.math.LongMath;
import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Feed;

/** Writes a graph of a family in one map-only job. */
public final class Generator {
  private Generator() {}

  /**
   * Returns the files, and the number of edges as their value.
   *
   * @param maxWeight weights are whole numbers from 1 to this, or there are none if it is 0
   * @param shuffled whether ids and lines are permuted, so that neither gives the structure away
   */
  public static AnswerWriter.Written write(
      Engine engine, Family family, long maxWeight, boolean shuffled) {
    Dataset<Index> items = engine.range(family.items());
    Randomness random = engine.random("graph");
    RecordType<?> type = maxWeight > 0 ? WeightedEdge.TYPE : Edge.TYPE;
    return write(engine, new Edges<>(type, family, items, random, maxWeight, shuffled));
  }

  private static <E> AnswerWriter.Written write(Engine engine, Edges<E> edges) {
    AnswerFormat<E> format = new AnswerFormat<>(edges.widest() - 2, 2, edge -> 1);
    engine.shapeResult(form -> form.with(format.columns()));
    return AnswerWriter.write(engine, edges, format.lines(edges.type()), /* byLargest= */ false);
  }

  private record Edges<E>(
      RecordType<E> type,
      Family family,
      Dataset<Index> items,
      Randomness random,
      long maxWeight,
      boolean shuffled)
      implements Feed<E> {
    @Override
    public long count() {
      return LongMath.saturatedMultiply(family.vertices(), family.items());
    }

    @Override
    public int widest() {
      return type.width();
    }

    @Override
    public long words() {
      return LongMath.saturatedMultiply(count(), widest());
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<E> next) {
      Shuffle ids = new Shuffle(family.vertices(), random.fork("ids"));
      Shuffle lines = new Shuffle(items.count(), random.fork("lines"));
      Randomness weights = random.fork("weights");
      RowBuilder<E> edge = type.newRow();
      plan.mapRows(
          items,
          (row, position) ->
              family.edgesOf(
                  shuffled ? lines.apply(position) : position,
                  random,
                  (u, v) -> {
                    edge.clear();
                    if (maxWeight > 0) {
                      edge.putDouble((double) (1 + weights.below(maxWeight, weights.hash(u, v))));
                    }
                    next.map(
                        edge.putLong(shuffled ? ids.apply(u) : u)
                            .putLong(shuffled ? ids.apply(v) : v),
                        position);
                  }));
    }
  }
}
