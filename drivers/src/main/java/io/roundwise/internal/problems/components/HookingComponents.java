package io.roundwise.internal.problems.components;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.kernels.Components;
import io.roundwise.internal.kernels.StarForest;
import io.roundwise.internal.steps.ForestFilter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.Trial;
import io.roundwise.primitives.Contraction;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.OnEachPart;
import io.roundwise.primitives.Pointer;
import io.roundwise.primitives.PointerJumping;

/**
 * What {@code auto} runs when S is too small for filtering. Every vertex hooks to a neighbour, the
 * trees are contracted, and filtering takes over once few enough vertices are left.
 *
 * <p>A phase at least halves the vertices, and a finished component has no edges to carry on.
 */
@SuppressWarnings("serial") // Its lambdas travel only to the run's own tasks.
public final class HookingComponents implements ComponentsAlgorithm {
  /** Edges per vertex from which thinning saves enough words to be worth its jobs. */
  private static final int DENSE = 8;

  /** Edges per vertex at which it stops. */
  private static final int THIN = 2;

  /**
   * A round of thinning costs a tenth of a phase, so it must leave less than this share for another
   * to follow.
   */
  private static final double WORTHWHILE = 0.9;

  /**
   * An overfull machine is a hub's. Each vertex's edges are then spread, over at most this many.
   */
  private static final long WIDEST_SPREAD = 64;

  @Override
  public Dataset<Label> label(Mpc mpc, Graph<Edge> graph) {
    mpc.requireSpace(Space.FLOOR, "components");
    Merges merges = new Merges(mpc);
    Dataset<Edge> edges = thin(mpc, graph.edges(), graph.vertices());
    Loop loop = mpc.loop("edges left", edges.count());
    while (loop.isAbove(mpc.capacity(edges))) {
      Dataset<Pointer> hooks = Contraction.pickOne(mpc, "hook vertices", Contraction.arcs(edges));
      if (ForestFilter.spaceNeeded(edges, hooks.count()) <= mpc.space()) {
        break;
      }
      edges = merges.contract(edges, PointerJumping.roots(mpc, hooks));
      // With more edges than there can be vertices left, many are parallel or close cycles.
      if (edges.count() > hooks.count() / 2) {
        edges =
            mpc.run(
                new OnEachPart<>("keep forests", edges, StarForest::of, "edges left", Edge.TYPE));
      }
      loop.next(edges.count(), edges, merges.all());
    }
    if (!edges.isEmpty()) {
      Dataset<Edge> rest = ForestFilter.shrink(mpc, edges, StarForest::of);
      merges.add(
          mpc.run(
              new OnEachPart<>(
                  "merge the rest", rest, HookingComponents::mergeAll, "merges", Pointer.TYPE)));
    }
    return merges.labels(graph.loops());
  }

  /**
   * Brings each vertex's edges to smaller ones together, and keeps a forest of them, for as long as
   * that pays. A forest is stars around small vertices, so the next round finds more in common
   * (Park, Park, Myaeng and Kang, 2020).
   */
  private static Dataset<Edge> thin(Mpc mpc, Dataset<Edge> all, long vertices) {
    Dataset<Edge> edges = all;
    long spread = 1;
    try (Scope scope = mpc.scope()) {
      for (boolean pays = all.count() > DENSE * vertices;
          pays && edges.count() > THIN * vertices && !mpc.fits(edges); ) {
        Trial<Dataset<Edge>> thinned = mpc.tryRun(new ForestsByEnd(edges, spread));
        if (thinned.overflowed()) {
          spread = (long) Math.ceil(2 * spread * thinned.overload());
          pays = spread <= WIDEST_SPREAD;
        } else {
          pays = thinned.result().count() < WORTHWHILE * edges.count();
          edges = thinned.result();
        }
        scope.releaseAllBut(edges);
      }
      return scope.keep(edges);
    }
  }

  private record ForestsByEnd(Dataset<Edge> edges, long spread) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      long machines = 3 * Loads.machinesForDealing(edges.words(), plan.space()) / 2;
      Randomness random = plan.random();
      Inbox<Edge> part = plan.inbox(Edge.TYPE);
      plan.mapRows(
          edges,
          (edge, position) ->
              part.send(
                  random.below(
                      machines, random.hash(edge.word(1), position * spread / edges.count())),
                  edge));
      Output<Edge> forests = plan.output("edges left", Edge.TYPE);
      plan.compute(machines, machine -> StarForest.of(part.received(), forests));
      return forests;
    }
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
