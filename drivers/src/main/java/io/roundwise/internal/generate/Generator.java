package io.roundwise.internal.generate;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Feed;
import java.io.Serializable;

/**
 * Writes a graph of a family in one map-only job.
 *
 * @param maxWeight weights are whole numbers from 1 to this, or there are none if it is 0
 * @param shuffled whether ids and lines are permuted, so that neither gives the structure away
 */
public record Generator(Family family, long maxWeight, boolean shuffled) implements Serializable {
  /** Returns the files, and the number of edges as their value. */
  public AnswerWriter.Written write(Engine engine) {
    return maxWeight > 0 ? write(engine, WeightedEdge.TYPE) : write(engine, Edge.TYPE);
  }

  private <E> AnswerWriter.Written write(Engine engine, RecordType<E> type) {
    Feed<E> edges =
        Feed.of(engine.range(family.items()))
            .expand(type, family.vertices(), 0, edgesOfAnItem(engine.random("graph")));
    AnswerFormat<E> format = new AnswerFormat<>(type.width() - 2, 2, edge -> 1);
    engine.shapeResult(form -> form.with(format.columns()));
    return AnswerWriter.write(engine, edges, format.lines(type), /* byLargest= */ false);
  }

  private <E> Feed.Expander<Index, E> edgesOfAnItem(Randomness random) {
    Shuffle ids = new Shuffle(family.vertices(), random.fork("ids"));
    Shuffle lines = new Shuffle(family.items(), random.fork("lines"));
    Randomness weights = random.fork("weights");
    return (item, edge, next) ->
        family.edgesOf(
            shuffled ? lines.apply(item.word(0)) : item.word(0),
            random,
            (u, v) -> {
              edge.clear();
              if (maxWeight > 0) {
                edge.putDouble((double) (1 + weights.below(maxWeight, weights.hash(u, v))));
              }
              next.add(
                  edge.putLong(shuffled ? ids.apply(u) : u).putLong(shuffled ? ids.apply(v) : v));
            });
  }
}
