package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.Both;
import io.roundwise.internal.shared.Filtering;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PointerJumping;

/**
 * What takes over where S is too small for an elimination. Every vertex hooks to a neighbour, the
 * trees are contracted, and filtering takes over once few enough vertices are left.
 *
 * <p>A phase at least halves the vertices, and a finished component has no edges to carry on.
 */
final class HookingComponents {
  private HookingComponents() {}

  /** Takes edges among which a loop stands for a vertex that may have no other. */
  static Ending<Label> label(Mpc mpc, Feed<Edge> all) {
    Both<Edge, Edge> listed =
        Both.store(
            mpc,
            "list the rest",
            "edges left",
            all.filter(e -> e.u() != e.v()),
            "lone vertices",
            all.filter(e -> e.u() == e.v()));
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = listed.first();
    Loop loop = mpc.loop("edges left", edges.count());
    while (loop.isAbove(mpc.capacity(edges))) {
      Dataset<Pointer> hooks = Contraction.pickOne(mpc, "hook vertices", Contraction.arcs(edges));
      if (Filtering.spaceNeeded(2, hooks.count()) <= mpc.space()) {
        break;
      }
      edges = merges.contract(edges, PointerJumping.roots(mpc, hooks)).store(mpc, "contract");
      // With more edges than there can be vertices left, many are parallel or close cycles.
      if (edges.count() > hooks.count() / 2) {
        edges = Filtering.once(mpc, edges, StarForest::of);
      }
      loop.next(edges.count(), edges, merges.all());
    }
    if (!edges.isEmpty()) {
      Feed<Edge> rest = Filtering.shrink(mpc, edges, StarForest::of);
      merges.add(
          OneMachine.run(mpc, "merge the rest", rest, Pointer.TYPE, HookingComponents::mergeAll));
    }
    return merges.labels(listed.second());
  }

  private static void mergeAll(Records<Edge> edges, Sink<Pointer> merges) {
    UnionFind.of(edges).forEachMerged((vertex, into) -> merges.add(new Pointer(vertex, into)));
  }
}
