package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.problems.components.EliminateVertices.Left;
import io.roundwise.internal.problems.components.EliminateVertices.Rider;
import io.roundwise.internal.shared.Both;
import io.roundwise.internal.shared.Elimination;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Pointer;
import java.util.Optional;

/**
 * What {@code auto} runs when S is too small for filtering: an {@link Elimination} until no vertex
 * is left, after which the labels flow back along the pointers of those that left early.
 *
 * @param mayBeStars whether the edges have likely been read through a {@link StarForest}
 */
public record EliminationComponents(boolean mayBeStars) {
  /** A rider and a notice, which is more than a link. */
  private static final int WORDS_FOR_A_VERTEX = 4;

  public Ending<Label> find(Mpc mpc, Graph<Edge> graph) {
    Followers gone = eliminate(mpc, graph);
    return gone.labels().then(found -> found.withClusters(gone.sizes()));
  }

  /** Returns the number of edges in a spanning forest, which needs no labels to flow back. */
  public long forestEdges(Mpc mpc, Graph<Edge> graph) {
    try (Scope scope = mpc.scope()) {
      long edges = eliminate(mpc, graph).countFollowers();
      scope.releaseAllBut();
      return edges;
    }
  }

  private Followers eliminate(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "components");
    Feed<Pointer> links =
        Feed.of(graph.edges().union(graph.loops()))
            .mapRows(Pointer.TYPE, EliminationComponents::laterEndFirst);
    Dataset<Rider> riders = mpc.empty(Rider.class);
    Elimination elimination = new Elimination(mpc, links, WORDS_FOR_A_VERTEX, mayBeStars);
    Followers gone = new Followers(mpc);
    long vertices = graph.vertices();
    Loop loop = mpc.loop("edges left", links.count());
    while (loop.isAbove(0)) {
      Dataset<Rider> riding = riders;
      Optional<Left> left =
          elimination.iterate(
              links,
              riders.words(),
              vertices,
              (now, homes) -> new EliminateVertices(now, riding, homes));
      if (left.isEmpty()) {
        gone.finishWith(byHooking(mpc, links, riders));
        break;
      }
      gone.add(left.get());
      links = Feed.of(left.get().links());
      riders = left.get().riders();
      vertices = left.get().vertices().value();
      loop.next(links.count() + riders.count(), left.get().links(), riders, gone.all());
    }
    return gone;
  }

  private static boolean laterEndFirst(Row<Edge> edge, long position, RowBuilder<Pointer> link) {
    int child = Elimination.goesFirst(edge.word(0), edge.word(1)) ? 1 : 0;
    return link.putLong(edge.word(child)).putLong(edge.word(1 - child)).keep();
  }

  private static Ending<Label> byHooking(Mpc mpc, Feed<Pointer> links, Dataset<Rider> riders) {
    Feed<Edge> linked = links.map(Edge.class, link -> Edge.between(link.vertex(), link.target()));
    Feed<Edge> riding =
        Feed.of(riders).map(Edge.class, rider -> Edge.between(rider.vertex(), rider.carrier()));
    Feed<Edge> edges = linked.concat(riding).filter(e -> e.u() != e.v());
    Feed<Edge> loops = linked.concat(riding).filter(e -> e.u() == e.v());
    Both<Edge, Edge> rest =
        Both.store(mpc, "list the rest", "edges left", edges, "lone vertices", loops);
    return ContractionComponents.byHooking(mpc, rest.first(), rest.second());
  }
}
