package io.roundwise.internal.problems.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.DegreeReduction;
import io.roundwise.internal.shared.Residual;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;

/**
 * A maximal independent set by {@link DegreeReduction} (Brandt, Fischer and Uitto 2018), and then
 * by local minima on the low degrees that it leaves.
 *
 * @param slack the H-partition's out-degree over the graph's density
 */
public record DegreeReductionMis(double slack) {
  public Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    Residual<Vertex> rest = Residual.ofIndependentSet(mpc, graph);
    DegreeReduction.run(
        mpc, rest, slack, (network, partition) -> SelectVertices.run(mpc, network, partition));
    return rest.others(Contender.having(Contender.OUT, LubyMis.decide(mpc, rest.network())));
  }
}
