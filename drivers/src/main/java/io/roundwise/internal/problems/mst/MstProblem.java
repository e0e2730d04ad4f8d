package io.roundwise.internal.problems.mst;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.primitives.OneMachine.Sequential;

/** The entry of {@code mst}: its algorithms, and what {@code auto} picks. */
public final class MstProblem {
  private static final Alone<WeightedEdge, WeightedEdge> KRUSKAL =
      Alone.of("filtering", "solve forest", WeightedEdge.TYPE, Sequential.plain(Kruskal::forest));

  public static final Problem<Graph<WeightedEdge>, WeightedEdge> MST =
      Entry.command("mst", "Finds the minimum spanning forest.")
          .writing("u, v, weight")
          .example("testdata/clique.txt out --algorithm filtering --space 300")
          .minimising("Weight of the minimum spanning forest")
          .on(
              GraphDomain.ofWeightedEdges(new MstCheck())
                  .withShortcut(GraphShape.WEIGHTED.edgesOnly().combinedBy(Kruskal::combiner))
                  .whereOrder(GraphDomain.Order.DEFINES))
          .lists(
              Papers.filtering("4.5n").gives(EXACT).by(knobs -> new FilteringMst()::forest),
              named("chunked", Papers.NOTES + "3.1")
                  .needing(Papers.SKETCH_SPACE)
                  .takes("O(1) rounds")
                  .gives(EXACT)
                  .by(knobs -> new ChunkedMst()::forest),
              named("boruvka", "Boruvka 1926")
                  .takes("O(log n) phases")
                  .gives(EXACT)
                  .by(knobs -> new BoruvkaMst()::forest),
              Papers.elimination("boruvka").by(knobs -> new EliminationMst()::forest))
          .ifItFits(KRUSKAL, Intake::edges, Auto.REST_FITS)
          .when(
              (mpc, graph, knobs) -> FilteringMst.spaceNeeded(graph) <= mpc.space(),
              "filtering",
              Auto.FEW_WORDS)
          .otherwise("elimination", Auto.TOO_FEW_WORDS);

  private MstProblem() {}
}
