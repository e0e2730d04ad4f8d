package io.roundwise.internal.problems.weighted;

import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Problem;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** The entry of {@code weighted-matching}: its algorithms, and what {@code auto} picks. */
public final class WeightedMatchingProblem {

  private static final Alone<WeightedEdge, WeightedEdge> GREEDY =
      Alone.of("locally-heaviest", "match greedily", WeightedEdge.TYPE, HeaviestFirst::solve)
          .bounded();

  public static final Problem<Graph<WeightedEdge>, WeightedEdge> WEIGHTED_MATCHING =
      Entry.command("weighted-matching", "Finds a heavy matching.")
          .writing("u, v, weight")
          .example("testdata/roads.csv out")
          .maximising("Weight of the matching")
          .on(GraphDomain.ofWeightedEdges(new WeightedMatchingCheck()))
          .lists(
              named("weight-classes", "Onak 2018; Lotker, Patt-Shamir and Pettie 2015")
                  .takes("O(log n) phases per improvement")
                  .gives(NEARLY_TWO)
                  .by(knobs -> new WeightClassMatching(knobs.epsilon())::match))
          .listsWhatAutoRuns(
              named("locally-heaviest", "Preis 1999; Hoepman 2004")
                  .takes("phases until the rest fits one machine, with no proved bound")
                  .gives("at least 49% of the maximum"))
          .ifItFits(GREEDY, Intake::edges)
          .orWithoutRepeats(WeightedMatchingProblem::heaviestCopies, Auto.SHRINKS)
          .otherwise(
              "locally-heaviest",
              Auto.SHRINKS,
              (mpc, graph, copies, knobs) -> LocallyHeaviestMatching.match(mpc, graph, copies));

  private WeightedMatchingProblem() {}

  private static Intake.Distinct<Feed<WeightedEdge>, WeightedEdge> heaviestCopies(
      Mpc mpc, Graph<WeightedEdge> graph) {
    Feed<WeightedEdge> edges = Gain.asWeights(Gain.of(mpc, graph));
    return new Intake.Distinct<>(edges, new Intake<>(edges, edges.words()));
  }
}
