package io.roundwise.internal.problems.mincut;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.OneMachine;
import io.roundwise.primitives.Subgraphs;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The vertices on one side of a cut, and the edges that cross it. */
record Cut(Dataset<Vertex> side, long size) {
  static final String STEP = "contract and cut";

  /** Counts the crossing edges, which must be distinct. */
  static Cut recount(Mpc mpc, Dataset<Edge> edges, Dataset<Vertex> side) {
    return new Cut(side, Subgraphs.crossing(mpc, edges, Feed.of(side)).count());
  }

  /** Finds a minimum cut, by its smaller side, of edges that fit one machine. */
  static Ending<Vertex> onOneMachine(Mpc mpc, Dataset<Edge> edges) {
    return OneMachine.solve(mpc, STEP, Feed.of(edges), Vertex.TYPE, Cut::solve);
  }

  Found<Vertex> found() {
    return Found.of(side).withValue(size);
  }

  /** Returns a cut that is certain to be a minimum one. */
  Found<Vertex> minimum() {
    return found().withBound(size);
  }

  Cut orSmaller(Cut other) {
    return other.size < size ? other : this;
  }

  /** The bound is what the solver says. The value is counted afresh, on the edges. */
  static void solve(Records<Edge> edges, Sink<Vertex> answer, Figures figures) {
    Adjacency graph = new Adjacency(edges);
    ContractionSolver cut = new ContractionSolver(Multigraph.of(graph));
    BitSet side = cut.side().collect(BitSet::new, BitSet::set, BitSet::or);
    cut.side().forEach(v -> answer.add(new Vertex(graph.id(v))));
    IntStream arcs = cut.side().flatMap(v -> IntStream.range(graph.start(v), graph.end(v)));
    figures.addValue((double) arcs.filter(arc -> !side.get(graph.head(arc))).count());
    figures.addBound((double) cut.value());
  }
}
