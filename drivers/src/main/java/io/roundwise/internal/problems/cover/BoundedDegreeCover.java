package io.roundwise.internal.problems.cover;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.cover.DoubleCoverMatching.Copies;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.RoundCompression;
import java.math.RoundingMode;

/**
 * A deterministic 2-approximate cover by a maximal edge packing (Åstrand, Floréen, Polishchuk,
 * Rybicki, Suomela and Uitto, DISC 2009), run through round compression (Onak, section 2).
 *
 * <p>A maximal matching of the double cover gives each of its edges half of a vertex's capacity.
 * Vertices with both copies matched are full, and join the cover. Every edge that they miss has two
 * half-full ends, and those repeat at half the scale. Each repetition lowers the largest degree.
 */
public record BoundedDegreeCover(RoundCompression compression) {
  public Ending<Vertex> cover(Mpc mpc, Graph<Edge> graph) {
    Remaining simple = Remaining.of(mpc, Aggregate.distinct(mpc, graph.edges()));
    Feed<Copies> start = simple.vertices().map(Copies.class, v -> Copies.start(v.vertex()));
    Chain<Copies> chain = simple.chain(mpc, start, compression);
    for (int repetition = 0; !chain.isOver(); repetition++) {
      chain.run(new DoubleCoverMatching(repetition).program());
    }
    Feed<Vertex> full =
        chain.states().map(Vertex.class, v -> v.matched() == 2 ? new Vertex(v.vertex()) : null);
    return Ending.storing(mpc, "list the full", full)
        .then(found -> found.withBound(chain.score().setScale(0, RoundingMode.CEILING)));
  }
}
