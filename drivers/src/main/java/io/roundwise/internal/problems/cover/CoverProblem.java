package io.roundwise.internal.problems.cover;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.problems.matching.PrimalDualListing;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.primitives.RoundCompression;

/** The entry of {@code vertex-cover}: its algorithms, and what {@code auto} picks. */
public final class CoverProblem {
  private static final Alone<Edge, Vertex> GREEDY =
      Alone.of("low-degree", "cover greedily", Vertex.TYPE, LowDegreeCover::solve).bounded();

  public static final Problem<Graph<Edge>, Vertex> VERTEX_COVER =
      Entry.command("vertex-cover", "Finds a small vertex cover.")
          .writing("vertex")
          .example("testdata/petersen.txt out --algorithm dual-ascent --epsilon 0.5")
          .minimising("Vertices in the cover")
          .on(
              GraphDomain.ofVertexSets(demands -> new CoverCheck())
                  .withShortcut(GraphShape.UNWEIGHTED.edgesOnly()))
          .lists(
              named("maximal-matching", "Gavril 1974")
                  .takes("the rounds of filtering or luby")
                  .gives("within 2")
                  .by(knobs -> new MaximalMatchingCover()::cover))
          .lists(PrimalDualListing.of(method -> method::cover))
          .lists(
              named("bounded-degree", "Astrand et al. 2009; Onak 2018")
                  .takes("O(D^2) steps, " + Algorithm.COMPRESSED)
                  .gives("within 2")
                  .by(knobs -> new BoundedDegreeCover(RoundCompression.FULL)::cover))
          .listsWhatAutoRuns(Papers.lowDegree().gives("within 2"))
          .ifItFits(GREEDY, Intake::edges)
          .orWithoutRepeats(Intake::distinctEdges, Auto.SHRINKS)
          .otherwise(
              "low-degree",
              Auto.SHRINKS,
              (mpc, graph, simple, knobs) -> LowDegreeCover.cover(mpc, simple));

  private CoverProblem() {}
}
