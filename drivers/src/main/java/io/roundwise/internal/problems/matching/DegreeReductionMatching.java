package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.shared.DegreeReduction;
import io.roundwise.internal.shared.Residual;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Found;

/**
 * A maximal matching by {@link DegreeReduction} (Brandt, Fischer and Uitto 2018), and then by local
 * minima on the low degrees that it leaves.
 *
 * @param slack the H-partition's out-degree over the graph's density
 */
public record DegreeReductionMatching(double slack) {
  public Found<Edge> match(Mpc mpc, Graph<Edge> graph) {
    Residual<Edge> rest = Residual.ofMatching(mpc, graph);
    DegreeReduction.run(
        mpc, rest, slack, (network, partition) -> SelectEdges.run(mpc, network, partition));
    return GreedyMatching.maximal(
        rest.found().union(LubyMatching.matchAll(mpc, rest.network()).run().answer()));
  }
}
