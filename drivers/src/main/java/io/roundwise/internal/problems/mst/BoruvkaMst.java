package io.roundwise.internal.problems.mst;

import com.google.common.collect.ComparisonChain;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.steps.ForestFilter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OnEachPart;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PointerJumping;

/**
 * Boruvka's algorithm at any S. Each vertex takes its lightest edge, and the trees that those form
 * are contracted by pointer jumping. A phase at least halves the vertices, so there are O(log n).
 *
 * @param shortcuts whether to drop edges that one machine can rule out, and to change to filtering
 *     once few enough vertices are left, as {@code auto} does
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public record BoruvkaMst(boolean shortcuts) implements MstAlgorithm {
  @Override
  public Dataset<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph) {
    mpc.requireSpace(Space.FLOOR, "boruvka");
    Feed<Link> links = Link.of(graph.edges());
    Dataset<Choice> taken = mpc.empty(Choice.TYPE);
    Loop loop = mpc.loop("edges left", links.count());
    while (loop.isAbove(shortcuts ? mpc.space() / links.widest() : 0)) {
      Dataset<Choice> lightest =
          Aggregate.byKey(mpc, "take lightest edges", Choice.atBothEnds(links), 1, Choice::lighter);
      if (shortcuts && 2L * links.widest() * lightest.count() <= mpc.space()) {
        break;
      }
      taken = taken.union(lightest);
      Dataset<Pointer> hooks =
          Feed.of(lightest)
              .map(Pointer.TYPE, c -> new Pointer(c.vertex(), c.other()))
              .store(mpc, "hook vertices");
      Dataset<Link> rest = Contraction.apply(mpc, links, Link.A, PointerJumping.roots(mpc, hooks));
      if (shortcuts && rest.count() > hooks.count()) {
        rest = keepForests(mpc, rest);
      }
      links = Feed.of(rest);
      loop.next(rest.count(), rest, taken);
    }
    Feed<WeightedEdge> forest = Feed.of(taken).map(WeightedEdge.TYPE, Choice::edge);
    if (links.count() > 0) {
      Dataset<Link> last =
          keepForests(
              mpc, ForestFilter.shrink(mpc, links.store(mpc, "link edges"), Link::keepForest));
      forest = forest.concat(Feed.of(last).map(WeightedEdge.TYPE, Link::edge));
    }
    return Aggregate.distinct(mpc, forest); // Both ends may have taken an edge.
  }

  private static Dataset<Link> keepForests(Mpc mpc, Dataset<Link> links) {
    return mpc.run(
        new OnEachPart<>("keep forests", links, Link::keepForest, "edges left", Link.TYPE));
  }

  /** An edge of the input that leads from one contracted vertex to another. */
  private record Choice(long vertex, long other, double weight, long u, long v) {
    static final RecordType<Choice> TYPE = RecordType.of(Choice.class);

    static Feed<Choice> atBothEnds(Feed<Link> links) {
      return links.expand(
          TYPE,
          2,
          0,
          (link, to, next) -> {
            next.add(
                to.clear()
                    .putLong(link.word(Link.A))
                    .putLong(link.word(Link.A + 1))
                    .putWords(link, 0, Link.A));
            next.add(
                to.clear()
                    .putLong(link.word(Link.A + 1))
                    .putLong(link.word(Link.A))
                    .putWords(link, 0, Link.A));
          });
    }

    Choice lighter(Choice rival) {
      int order =
          ComparisonChain.start()
              .compare(weight, rival.weight)
              .compare(u, rival.u)
              .compare(v, rival.v)
              .result();
      return order <= 0 ? this : rival;
    }

    WeightedEdge edge() {
      return new WeightedEdge(weight, u, v);
    }
  }
}
