package io.roundwise.internal.shared;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Census;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.KeyCounts;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.Subgraphs;

/** The edges that are left of a graph, with their degrees. */
public record Remaining(Dataset<Edge> edges, Degrees degrees) {
  public static Remaining of(Mpc mpc, Dataset<Edge> edges) {
    return new Remaining(edges, Degrees.of(mpc, Feed.of(edges)));
  }

  /**
   * Drops repeats and counts degrees, in one job unless a vertex has too many edges for a machine.
   */
  public static Remaining simple(Mpc mpc, Feed<Edge> edges, Dataset<Edge> loops) {
    if (edges.count() > 0) {
      Trial<ListNeighbours.Lists> trial = mpc.tryRun(new ListNeighbours(edges, loops));
      if (!trial.overflowed()) {
        ListNeighbours.Lists lists = trial.result();
        KeyCounts hubs = lists.hubs();
        hubs.noteOn(mpc, Feed.of(lists.edges()), lists.degrees());
        mpc.track("largest degree", (double) hubs.largest());
        return new Remaining(lists.edges(), new Degrees(lists.degrees(), hubs.largest()));
      }
    }
    Dataset<Edge> distinct = Aggregate.distinct(mpc, edges);
    return new Remaining(distinct, Degrees.of(mpc, Feed.of(distinct), Feed.of(loops)));
  }

  public static Remaining simple(Mpc mpc, Feed<Edge> edges) {
    return simple(mpc, edges, mpc.empty(Edge.class));
  }

  /** If the vertices are few, the job that counts the new degrees also removes them. */
  public Remaining without(Mpc mpc, Feed<?> vertices) {
    Feed<Edge> rest = Subgraphs.without(mpc, Feed.of(edges), vertices);
    Degrees counted = Degrees.of(mpc, rest);
    return new Remaining(rest.store(mpc, "remove vertices"), counted);
  }

  public Census census() {
    return new Census(degrees.all().count(), edges.count());
  }

  public Network<Edge> network(Mpc mpc) {
    return Network.of(mpc, edges, degrees);
  }

  public <S> Chain<S> chain(Mpc mpc, Feed<S> start, RoundCompression compression) {
    return network(mpc).with(compression).chain(start);
  }

  public Feed<Degree> vertices() {
    return Feed.of(degrees.all());
  }

  /** Returns the edges, and a loop for each vertex that has none. */
  public Feed<Edge> withLoneVertices() {
    return Feed.of(edges)
        .concat(
            vertices()
                .map(Edge.class, v -> v.degree() == 0 ? new Edge(v.vertex(), v.vertex()) : null));
  }
}
