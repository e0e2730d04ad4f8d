package io.roundwise.internal.problems.mst;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.mst.BoruvkaMst.Link;
import io.roundwise.internal.shared.Elimination;
import io.roundwise.internal.shared.Homes;
import io.roundwise.internal.shared.LocalTrees;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.Optional;

/**
 * What {@code auto} runs when S is too small for filtering: an {@link Elimination} whose machines
 * run Kruskal's algorithm. An edge that joins a tree of inner vertices to another is the lightest
 * that leaves it, so it belongs to the answer. Any other edge of the machine's forest stays, and
 * moves to the roots of the two trees. Lighter edges connect it to those, so the answer is the
 * same.
 */
public final class EliminationMst {
  /** The input's edge from u to v, which now leads from a child to a root. */
  record Moved(double weight, long u, long v, long child, long root) {
    Link asLink() {
      return new Link(child, weight, u, v, root);
    }
  }

  public Ending<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph) {
    mpc.requireSpace(Space.FLOOR, "mst");
    Feed<Moved> links =
        Feed.of(graph.edges())
            .map(Moved.class, e -> new Moved(e.weight(), e.u(), e.v(), e.u(), e.v()));
    Dataset<WeightedEdge> forest = mpc.empty(WeightedEdge.class);
    long vertices = graph.vertices();
    Elimination elimination =
        new Elimination(mpc, links, links.widest() + 1, /* mayBeStars= */ false);
    Loop loop = mpc.loop("edges left", links.count());
    while (loop.isAbove(mpc.space() / links.widest())) {
      Optional<Left> left = elimination.iterate(links, 0, vertices, EliminateVertices::new);
      if (left.isEmpty()) {
        return AnySpaceMst.forest(mpc, links).after(forest);
      }
      forest = forest.union(left.get().taken);
      links = Feed.of(left.get().links);
      vertices = left.get().vertices.value();
      loop.next(links.count(), left.get().links, forest);
    }
    return links.count() == 0
        ? Found.of(forest)
        : OneMachine.solve(
                mpc,
                "eliminate vertices",
                links,
                WeightedEdge.TYPE,
                Sequential.plain(EliminationMst::finish))
            .after(forest);
  }

  private static void finish(Records<Moved> links, Sink<WeightedEdge> taken) {
    kruskal(links, LocalTrees.ofInnerVertices(links.size()), taken, kept -> {});
  }

  private record Left(Output<WeightedEdge> taken, Output<Moved> links, Counter vertices) {}

  private record EliminateVertices(Feed<Moved> links, Homes homes) implements Round<Left> {
    @Override
    public Left plan(Plan plan) {
      Output<WeightedEdge> taken = plan.output("forest edges", WeightedEdge.class);
      Output<Moved> left = plan.output("edges left", Moved.class);
      Homes.Mail<Moved> mail =
          homes.send(plan, links, (some, trees, kept) -> kruskal(some, trees, taken, kept));
      plan.compute(
          homes.machines(),
          machine ->
              kruskal(mail.links().received(), homes.trees(plan, mail, machine, 0), taken, left));
      return new Left(taken, left, mail.staying());
    }
  }

  private static void kruskal(
      Records<Moved> links, LocalTrees trees, Sink<WeightedEdge> taken, Sink<Moved> kept) {
    for (Moved link : links.sort()) {
      int child = trees.join(trees.add(link.child), trees.add(link.root));
      if (child >= 0 && trees.isInner(child)) {
        taken.add(new WeightedEdge(link.weight, link.u, link.v));
      } else if (child >= 0) {
        kept.add(
            new Moved(link.weight, link.u, link.v, trees.id(child), trees.id(trees.root(child))));
      }
    }
  }
}
