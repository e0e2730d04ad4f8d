package org.example;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.Solver;
import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** Chains two algorithms: colours the minimum spanning forest with three colours. */
public final class ColorTheForest implements Program {
  @Override
  public Answer<Colored> run(Mpc mpc, Input input) {
    Graph<WeightedEdge> graph = input.weightedGraph();
    Dataset<WeightedEdge> forest = Solver.MST.solve(mpc, graph).records();
    Feed<Edge> edges = Feed.of(forest).map(Edge.class, edge -> new Edge(edge.u(), edge.v()));
    Graph<Edge> unweighted = graph.withEdges(edges.store(mpc, "drop weights"));
    return Solver.COLOR.algorithm("tree").solve(mpc, unweighted);
  }
}
