package io.roundwise.internal.problems.color;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.RoundCompression;

/**
 * Peels layers of an {@link HPartition} until the rest fits one machine, colours that, and then
 * colours the layers back down (Fischer, Giliberti and Grunau, SPAA 2023, corollary 5.1). A vertex
 * has few neighbours in its layer and above, and needs only one colour more than that.
 *
 * @param slack the layers' out-degree over the graph's density
 */
public record LayeredColor(double slack) {
  public static final double DEFAULT_SLACK = 2.4;

  public Ending<Colored> color(Mpc mpc, Graph<Edge> graph) {
    return color(mpc, Remaining.simple(mpc, Feed.of(graph.edges()), graph.loops()).network(mpc));
  }

  Ending<Colored> color(Mpc mpc, Network<Edge> network) {
    HPartition.Partial layers =
        HPartition.peel(network, slack, mpc.space() / 4, RoundCompression.THRIFTY);
    Dataset<Colored> top =
        OneMachine.solve(
                mpc,
                GreedyColoring.STEP,
                Feed.of(layers.rest().edges()),
                Colored.TYPE,
                GreedyColoring::solve)
            .run()
            .answer();
    Feed<Painter> all =
        Feed.of(layers.below().layers().union(layers.rest().states()))
            .map(Painter.class, v -> Painter.start(v.vertex(), v.layer(), 0))
            .concat(
                Feed.of(top)
                    .map(
                        Painter.class,
                        v -> Painter.start(v.vertex(), HPartition.Layer.NONE, v.color())));
    Dataset<Painter> start =
        Aggregate.byKey(mpc, "place the top", all, 1, (a, b) -> a.color() >= b.color() ? a : b);
    Dataset<Painter> settled =
        network
            .with(RoundCompression.THRIFTY)
            .run(new YieldToHigher(mpc.random("colours")).program(), Feed.of(start));
    return Painter.colors(mpc, settled);
  }
}
