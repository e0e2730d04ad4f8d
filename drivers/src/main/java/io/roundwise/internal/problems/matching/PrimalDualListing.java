package io.roundwise.internal.problems.matching;

import static io.roundwise.internal.spec.Algorithm.NEARLY_TWO;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.spec.Algorithm;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Regime;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The algorithms that find a matching and a cover together, as both problems list them. */
public final class PrimalDualListing {
  private static final Constant STEP =
      Constant.real(
          "step", DualAscent.DEFAULT_STEP, 0.001, 0.2, "the share by which edge values grow");
  static final Constant SAMPLES =
      Constant.real(
          "samples",
          CompressedPeeling.DEFAULT_SAMPLES,
          1,
          1000,
          "sampled edges at the degree threshold");
  static final Constant PHASES =
      Constant.count("phases", 0, 1, 60, "halvings of the degree that share a sample");

  private PrimalDualListing() {}

  /** Takes the side of the answer that a problem wants. */
  public static <A> List<Algorithm<Graph<Edge>, A>> of(
      Function<PrimalDual, BiFunction<Mpc, Graph<Edge>, Ending<A>>> side) {
    return List.of(
        named("dual-ascent", Papers.GGKMR)
            .needing(Regime.NEAR_LINEAR.from("3n"))
            .takes("a few phases per pass, with no proved bound")
            .gives(NEARLY_TWO)
            .notMaximal()
            .inThePaper("O(log log n) rounds")
            .with(STEP)
            .by(
                knobs ->
                    side.apply(new PrimalDual(knobs.epsilon(), new DualAscent(knobs.real(STEP))))),
        named("peeling", "Onak and Rubinfeld 2010")
            .takes("O(log D) phases per pass")
            .gives(NEARLY_TWO)
            .notMaximal()
            .by(knobs -> side.apply(new PrimalDual(knobs.epsilon(), new Peeling()))),
        named("compressed-peeling", "Onak 2018")
            .takes("the steps of peeling, " + Algorithm.COMPRESSED)
            .gives(NEARLY_TWO)
            .notMaximal()
            .inThePaper("about sqrt(log n) rounds")
            .with(SAMPLES, PHASES)
            .by(knobs -> side.apply(new PrimalDual(knobs.epsilon(), compressed(knobs)))));
  }

  private static CompressedPeeling compressed(Knobs knobs) {
    return new CompressedPeeling(knobs.real(SAMPLES), knobs.count(PHASES));
  }
}
