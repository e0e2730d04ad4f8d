package io.roundwise.internal.checks;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.problems.components.ComponentsAlgorithm;
import io.roundwise.internal.problems.mst.MstAlgorithm;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.EndsJoin;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Merge;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an answer is a minimum spanning forest. All such forests have the same number of
 * edges of each weight, so ties may have been broken in any way.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public record MstCheck(ComponentsAlgorithm connectivity, MstAlgorithm reference)
    implements Check<WeightedEdge> {

  private static final int WRONG_WEIGHT = 2;
  private static final int CYCLE = 3;
  private static final int NOT_SPANNING = 4;
  private static final int NOT_MINIMUM = 5;
  private static final ImmutableList<String> FLAWS =
      ImmutableList.<String>builder()
          .addAll(ListedEdge.FLAWS)
          .add("the edge between {a} and {b} weighs {w}, not what the answer says")
          .add("the edges that are connected to {a} hold a cycle")
          .add("it is a forest, but not spanning: {a} and {b} are neighbours in different trees")
          .add(
              "it is a spanning forest, but not minimum: a lighter one has more edges of weight {w},"
                  + " such as the one between {a} and {b}")
          .build();

  /** How many more such edges a minimum forest has than the answer, and one of them. */
  record Surplus(double weight, long u, long v, long count) {
    static final RecordType<Surplus> TYPE = RecordType.of(Surplus.class);

    Surplus merge(Surplus other) {
      boolean mine = u < other.u || (u == other.u && v <= other.v);
      return new Surplus(weight, mine ? u : other.u, mine ? v : other.v, count + other.count);
    }
  }

  @Override
  public Verdict run(Mpc mpc, Graph<WeightedEdge> graph, Feed<Claim> answer) {
    Feed<ListedEdge> listed = Feed.of(ListedEdge.of(mpc, Feed.of(graph.edges()), answer));
    Dataset<Edge> forest =
        listed
            .map(Edge.TYPE, e -> e.lines() > 0 && e.isInGraph() ? new Edge(e.u(), e.v()) : null)
            .store(mpc, "take the forest");
    Dataset<Label> trees =
        connectivity.label(mpc, new Graph<>(forest, mpc.empty(Edge.TYPE), graph.vertices()));
    Feed<Flaw> flaws =
        listed
            .map(Flaw.TYPE, MstCheck::flawOf)
            .concat(cycles(mpc, forest, trees))
            .concat(bridges(mpc, listed, trees));
    String proved =
        "the answer is a spanning forest with the graph's weights, as light as a minimum one found afresh";
    return Flaw.first(mpc, flaws.concat(lighterEdges(mpc, listed, reference.forest(mpc, graph))))
        .map(flaw -> flaw.told(FLAWS))
        .orElse(new Verdict.Passed(proved, ""));
  }

  private static @Nullable Flaw flawOf(ListedEdge edge) {
    return edge.flaw() == null && edge.misstates(edge.lightest())
        ? new Flaw(WRONG_WEIGHT, edge.lightest(), edge.u(), edge.v())
        : edge.flaw();
  }

  /** A tree has one edge fewer than vertices. */
  private static Feed<Flaw> cycles(Mpc mpc, Dataset<Edge> forest, Dataset<Label> trees) {
    Dataset<Degree> edges =
        new Join<Edge, Label, Degree>(
                "place edges",
                0,
                Degree.TYPE,
                (edge, tree, out) -> out.set(new Degree(requireNonNull(tree).word(1), 1)).keep())
            .run(mpc, Feed.of(forest), trees);
    Feed<Degree> terms =
        Feed.of(edges)
            .concat(Feed.of(trees).map(Degree.TYPE, vertex -> new Degree(vertex.component(), -1)));
    return Feed.of(Aggregate.byKey(mpc, "count edges", terms, 1, new Merge.Counts<>(Degree.TYPE)))
        .map(
            Flaw.TYPE,
            tree -> tree.degree() >= 0 ? new Flaw(CYCLE, tree.vertex(), tree.vertex()) : null);
  }

  private static Feed<Flaw> bridges(Mpc mpc, Feed<ListedEdge> listed, Dataset<Label> trees) {
    return Feed.of(
        new EndsJoin<Edge, Label, Flaw>(
                "compare ends",
                0,
                Flaw.TYPE,
                (edge, u, v, out) ->
                    (u == null || v == null || u.word(1) != v.word(1))
                        && out.set(new Flaw(NOT_SPANNING, edge.word(0), edge.word(1))).keep())
            .run(
                mpc,
                listed.map(Edge.TYPE, e -> e.isInGraph() ? new Edge(e.u(), e.v()) : null),
                Feed.of(trees)));
  }

  private static Feed<Flaw> lighterEdges(
      Mpc mpc, Feed<ListedEdge> listed, Dataset<WeightedEdge> minimum) {
    Feed<Surplus> both =
        Feed.of(minimum)
            .map(Surplus.TYPE, e -> new Surplus(e.weight(), e.u(), e.v(), 1))
            .concat(
                listed.map(
                    Surplus.TYPE,
                    e -> e.lines() > 0 ? new Surplus(e.lightest(), e.u(), e.v(), -1) : null));
    // Only an edge that the answer lacks may serve as the example.
    Feed<Surplus> unshared =
        Feed.of(Aggregate.byKey(mpc, "cancel edges", both, 3, Surplus::merge))
            .map(
                Surplus.TYPE,
                e ->
                    e.count() > 0
                        ? e
                        : new Surplus(e.weight(), Long.MAX_VALUE, Long.MAX_VALUE, e.count()));
    return Feed.of(Aggregate.byKey(mpc, "count weights", unshared, 1, Surplus::merge))
        .map(
            Flaw.TYPE, e -> e.count() > 0 ? new Flaw(NOT_MINIMUM, e.weight(), e.u(), e.v()) : null);
  }
}
