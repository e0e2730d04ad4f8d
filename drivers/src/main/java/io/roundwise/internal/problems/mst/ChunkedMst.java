package io.roundwise.internal.problems.mst;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.CutSketches;
import io.roundwise.internal.shared.SketchVertices;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Sort;

/**
 * The minimum spanning forest in a constant number of rounds at S = n polylog n (Ghaffari's lecture
 * notes, section 3.1). An edge belongs to it if the lighter edges do not connect its ends. So sort
 * the edges, cut them into chunks of n, and give each chunk's machine sketches of all before it.
 *
 * <p>A machine whose sketches run out keeps too many edges, and says so. Then those are run again.
 */
public final class ChunkedMst {
  public Ending<WeightedEdge> forest(Mpc mpc, Graph<WeightedEdge> graph) {
    if (graph.edges().isEmpty()) {
      return Found.of(graph.edges());
    }
    SolveChunks first = sortAndSketch(mpc, graph, graph.edges());
    return Ending.by(() -> mpc.run(first), kept -> Found.of(untilFinished(mpc, graph, kept)));
  }

  private static Dataset<WeightedEdge> untilFinished(
      Mpc mpc, Graph<WeightedEdge> graph, Kept first) {
    Kept kept = first;
    Loop loop = mpc.loop("unfinished prefixes", kept.unfinished().value());
    while (loop.isAbove(0)) {
      kept = mpc.run(sortAndSketch(mpc, graph, kept.edges()));
      loop.next(kept.unfinished().value(), kept.edges());
    }
    return kept.edges();
  }

  private static SolveChunks sortAndSketch(
      Mpc mpc, Graph<WeightedEdge> graph, Dataset<WeightedEdge> edges) {
    long n = graph.mostVertices();
    CutSketches sketches = CutSketches.fitting(mpc, n, graph.edges().count(), "chunked");
    Dataset<WeightedEdge> sorted = Sort.ascending(mpc, lightestCopies(mpc, edges));
    long chunk = Math.min(n, (sorted.count() + 1) / 2);
    long chunks = Loads.machinesForDealing(sorted.count(), chunk);
    Dataset<CutSketches.Sketch> prefixes =
        mpc.run(new SketchVertices<>(sorted, WeightedEdge.U, chunk, chunks - 1, n, sketches));
    return new SolveChunks(sorted, chunk, chunks, prefixes, sketches);
  }

  private record Kept(Output<WeightedEdge> edges, Counter unfinished) {}

  private record SolveChunks(
      Dataset<WeightedEdge> sorted,
      long chunk,
      long chunks,
      Dataset<CutSketches.Sketch> prefixes,
      CutSketches sketches)
      implements Round<Kept> {
    @Override
    public Kept plan(Plan plan) {
      Inbox<WeightedEdge> own = plan.deal(sorted, chunk);
      Inbox<CutSketches.Sketch> lighter = plan.route(prefixes, CutSketches.Sketch::prefix);
      Kept kept =
          new Kept(
              plan.output("forest edges", WeightedEdge.class), plan.sum("unfinished prefixes"));
      plan.compute(
          chunks,
          machine -> {
            UnionFind trees = new UnionFind();
            kept.unfinished().add(sketches.contract(lighter.received(), trees) ? 0 : 1);
            Kruskal.extend(trees, own.received(), kept.edges());
          });
      return kept;
    }
  }

  private record ByEnds(long u, long v, double weight) {}

  private static Dataset<WeightedEdge> lightestCopies(Mpc mpc, Dataset<WeightedEdge> edges) {
    Feed<ByEnds> copies =
        Feed.of(edges).map(ByEnds.class, e -> new ByEnds(e.u(), e.v(), e.weight()));
    return Feed.of(
            Aggregate.byKey(
                mpc, "drop repeats", copies, 2, Merge.least(RecordType.of(ByEnds.class))))
        .map(WeightedEdge.class, e -> new WeightedEdge(e.weight(), e.u(), e.v()))
        .store(mpc, "put weights first");
  }
}
