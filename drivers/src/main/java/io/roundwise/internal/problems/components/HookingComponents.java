package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.shared.Filtering;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PointerJumping;

/**
 * What {@code auto} runs when S is too small even for elimination. Every vertex hooks to a
 * neighbour, the trees are contracted, and filtering takes over once few enough vertices are left.
 *
 * <p>A phase at least halves the vertices, and a finished component has no edges to carry on.
 */
final class HookingComponents {
  Ending<Label> label(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "components");
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = Thinning.of(mpc, graph.edges(), graph.vertices());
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
    return merges.labels(graph.loops());
  }

  private static void mergeAll(Records<Edge> edges, Sink<Pointer> merges) {
    Components.of(edges)
        .forEach(
            (vertex, smallest) -> {
              if (vertex != smallest) {
                merges.add(new Pointer(vertex, smallest));
              }
            });
  }
}
