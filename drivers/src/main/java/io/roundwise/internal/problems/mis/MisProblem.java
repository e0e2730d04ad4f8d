package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;
import io.roundwise.primitives.OneMachine.Sequential;
import io.roundwise.primitives.RoundCompression;

/** The entry of {@code mis}: its algorithms, and what {@code auto} picks. */
public final class MisProblem {
  private static final Constant GAMMA =
      Constant.real(
          "gamma",
          ArboricityMis.DEFAULT_GAMMA,
          1.1,
          1000,
          "the degree of the low part over the average");

  private static final Alone<Edge, Vertex> GREEDY =
      Alone.of(
          "low-degree",
          "select greedily",
          Vertex.TYPE,
          Sequential.plain(LargeIndependentSet::members));

  public static final Problem<Graph<Edge>, Vertex> MIS =
      Entry.command("mis", "Finds a maximal independent set.")
          .writing("vertex")
          .example("testdata/petersen.txt out --algorithm deterministic")
          .maximising("Vertices in the set")
          .on(GraphDomain.ofVertexSets(demands -> new MisCheck()))
          .lists(
              Papers.luby().gives("maximal").by(knobs -> LubyMis::select),
              named("greedy", Papers.GGKMR)
                  .needing(Regime.NEAR_LINEAR.from("2n"))
                  .takes("O(log log n) phases")
                  .gives("maximal")
                  .by(knobs -> new GreedyMis()::select),
              named("arboricity", "Onak 2018; Ghaffari 2016")
                  .takes("O(log n) phases of O(log n) steps, " + Algorithm.COMPRESSED)
                  .gives("maximal")
                  .inThePaper("about sqrt(log n) rounds, at a low arboricity")
                  .with(GAMMA)
                  .by(knobs -> new ArboricityMis(knobs.real(GAMMA), RoundCompression.FULL)::select),
              Papers.degreeReduction()
                  .by(knobs -> new DegreeReductionMis(knobs.real(Papers.SLACK))::select),
              Papers.deterministic().by(knobs -> new DeterministicMis()::select),
              Papers.lowDegree().gives("maximal").by(knobs -> LowDegreeMis::select))
          .ifItFits(GREEDY, Intake::withLoops)
          .otherwise("low-degree", Auto.SHRINKS);

  private MisProblem() {}
}
