package io.roundwise.internal.problems.matching;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.problems.matching.AlternatingSearch.Searcher;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.Subgraphs;

/**
 * What an {@link AlternatingSearch} found: paths to augment along, and a bound on the optimum.
 *
 * @param open the outer vertices that are not enclosed
 */
record AugmentingPaths(
    Dataset<Edge> matching,
    Dataset<Searcher> forest,
    long layers,
    Dataset<Meeting> meetings,
    Counter open) {
  /** An edge between two trees, as one of them sees it. */
  record Meeting(long root, long rank, long u, long v) {}

  record Votes(long u, long v, long trees) {}

  /** Looks for paths with up to twice as many matched edges as there are layers. */
  static AugmentingPaths search(
      Mpc mpc, Network<Edge> network, Dataset<Edge> matching, long layers, boolean directed) {
    Feed<Pointer> alone =
        network.vertices().map(Pointer.class, v -> new Pointer(v.vertex(), v.vertex()));
    Dataset<Pointer> mates =
        Aggregate.byKey(
            mpc,
            "find mates",
            alone.concat(Contraction.arcs(matching)),
            1,
            (a, b) -> a.target() == a.vertex() ? b : a);
    AlternatingSearch search = new AlternatingSearch(layers, directed, mpc.random("layering"));
    Feed<Searcher> start =
        Feed.of(mates).map(Searcher.class, v -> Searcher.start(v.vertex(), v.target()));
    Dataset<Searcher> forest =
        network.with(RoundCompression.THRIFTY).run(search.program(), start, search.steps());
    return mpc.run(new SurveyTrees(matching, forest, search));
  }

  /**
   * Returns the size of a fractional cover: 1 on inner vertices, 0 on those that they enclose, and
   * a half on the rest. That is 1 for each matched edge, and a half more for each open outer
   * vertex.
   */
  long bound() {
    // A half on every vertex is a cover too.
    return Math.min(matching.count() + open.value() / 2, forest.count() / 2);
  }

  /** Returns the matching, augmented along paths that share no tree. */
  Dataset<Edge> augment(Mpc mpc) {
    if (meetings.isEmpty()) {
      return matching;
    }
    Dataset<Edge> bridges = bridges(mpc);
    Feed<Vertex> walkers = Subgraphs.ends(Feed.of(bridges));
    Dataset<Pointer> flipped = mpc.empty(Pointer.class);
    for (long layer = 0; layer < layers && walkers.count() > 0; layer++) {
      Dataset<Pointer> pairs =
          walkers
              .lookUp(
                  mpc,
                  "flip a layer",
                  Feed.of(forest),
                  Vertex::id,
                  Pointer.class,
                  (walker, at) -> requireNonNull(at).flipped())
              .store(mpc, "flip a layer");
      flipped = flipped.union(pairs);
      walkers = Feed.of(pairs).map(Vertex.class, pair -> new Vertex(pair.vertex()));
    }
    Dataset<Edge> added =
        Feed.of(flipped)
            .map(Edge.class, pair -> Edge.between(pair.vertex(), pair.target()))
            .store(mpc, "list new edges")
            .union(bridges);
    return Subgraphs.without(mpc, matching, Subgraphs.ends(Feed.of(added))).union(added);
  }

  /** Each tree votes for its lowest meeting. Those that both of their trees voted for are used. */
  private Dataset<Edge> bridges(Mpc mpc) {
    Dataset<Meeting> best = Aggregate.least(mpc, "pick meetings", Feed.of(meetings));
    Dataset<Votes> votes =
        Aggregate.byKey(
            mpc,
            "count votes",
            Feed.of(best).map(Votes.class, meeting -> new Votes(meeting.u, meeting.v, 1)),
            2,
            new Merge.Counts<>(RecordType.of(Votes.class)));
    return Feed.of(votes)
        .map(Edge.class, edge -> edge.trees == 2 ? new Edge(edge.u, edge.v) : null)
        .store(mpc, "list bridges");
  }

  private record SurveyTrees(
      Dataset<Edge> matching, Dataset<Searcher> forest, AlternatingSearch search)
      implements Round<AugmentingPaths> {
    @Override
    public AugmentingPaths plan(Plan plan) {
      Output<Meeting> meetings = plan.output("meetings", Meeting.class);
      Counter open = plan.sum("open vertices");
      plan.map(
          forest,
          v -> {
            open.add(v.role() == AlternatingSearch.OUTER ? 1 : 0);
            if (v.meets() != v.vertex()) {
              Edge e = Edge.between(v.vertex(), v.meets());
              meetings.add(new Meeting(v.root(), search.rank(e.u(), e.v()), e.u(), e.v()));
            }
          });
      return new AugmentingPaths(matching, forest, search.layers(), meetings, open);
    }
  }
}
