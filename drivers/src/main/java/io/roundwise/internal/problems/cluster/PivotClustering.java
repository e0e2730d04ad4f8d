package io.roundwise.internal.problems.cluster;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.mis.GreedyMis;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;

/**
 * Correlation clustering by Pivot (Ailon, Charikar and Newman, STOC 2005): in a random order, each
 * vertex that is still free takes its free neighbours. That has at most 3 times the fewest
 * disagreements, in expectation.
 *
 * @param sweeps of local moves that follow. The best clustering seen is returned, so none is worse
 *     than Pivot's
 */
record PivotClustering(int sweeps) {
  /** A pivot that a vertex could join. The least of a vertex's offers is the earliest. */
  private record Offer(long vertex, long rank, long pivot) {}

  /** Takes a graph in which no edge is repeated. */
  Ending<Label> cluster(Mpc mpc, Graph<Edge> graph) {
    Randomness order = mpc.random(GreedyMis.ORDER);
    Dataset<Edge> edges = graph.edges();
    Network<Edge> network = Network.of(mpc, edges, graph.loops());
    Feed<Vertex> pivots = Pivots.select(mpc, network, order);
    Feed<Edge> arcs = Feed.of(edges).andAlso(edge -> new Edge(edge.v(), edge.u()));

    Feed<Offer> offers =
        arcs.lookUp(
                mpc,
                "offer pivots",
                pivots,
                Edge::u,
                Offer.class,
                (arc, pivot) ->
                    pivot == null ? null : new Offer(arc.v(), order.hash(arc.u()), arc.u()))
            .concat(
                pivots.map(
                    Offer.class,
                    pivot -> new Offer(pivot.id(), order.hash(pivot.id()), pivot.id())));
    Feed<Label> joined =
        Feed.of(Aggregate.least(mpc, "join pivots", offers))
            .map(Label.class, offer -> new Label(offer.vertex, offer.pivot));
    return new LocalMoves(mpc, arcs, edges.count(), network.largestDegree())
        .improve(joined, sweeps);
  }
}
