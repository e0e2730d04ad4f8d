package io.roundwise.internal.problems.color;

import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Colored;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Constant;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.spec.Regime;

/** The entry of {@code color}: its algorithms, and what {@code auto} picks. */
public final class ColorProblem {
  private static final Constant LIST =
      Constant.count("list", 0, 1, 1000, "the colours that a vertex samples");
  private static final Constant SLACK = Papers.slack(LayeredColor.DEFAULT_SLACK);

  private static final Alone<Edge, Colored> GREEDY =
      Alone.of("greedy", GreedyColoring.STEP, Colored.TYPE, GreedyColoring::solve);

  public static final Problem<Graph<Edge>, Colored> COLOR =
      Entry.command("color", "Colours the vertices so that neighbours differ.")
          .writing("vertex, colour from 0")
          .example("testdata/petersen.txt out")
          .minimising("Colours")
          .on(
              new GraphDomain<Edge, Colored>(
                  GraphShape.UNWEIGHTED, AnswerFormat.colouring(1), new ColorCheck()))
          .lists(
              named("palette", "Assadi, Chen and Khanna 2019")
                  .needing(Regime.NEAR_LINEAR.from("5n (ln n + 2)^2").oftenLess())
                  .takes("O(1) rounds for each draw of the lists")
                  .gives("at most D + 1 colours")
                  .inThePaper("one draw, with high probability")
                  .with(LIST)
                  .by(knobs -> new PaletteColor(knobs.count(LIST))::color),
              named("arboricity", Papers.FGG)
                  .needing(Regime.NEAR_LINEAR.from("3n"))
                  .takes("O(1) rounds for each layer and batch of hashes")
                  .gives("at most the degeneracy + 1 colours for each part")
                  .inThePaper("O(arboricity) colours in O(1) rounds")
                  .by(knobs -> new ArboricityColor()::color),
              named("layered", Papers.FGG)
                  .takes("O(log n) layers, and steps of picking with no proved bound")
                  .gives("at most 2.4 times the degeneracy, + 1, colours")
                  .with(SLACK)
                  .by(knobs -> new LayeredColor(knobs.real(SLACK))::color),
              named("tree", Papers.NOTES + "2.3")
                  .needing(Regime.ANY_SPACE.and("for a forest"))
                  .takes("O(log n) steps")
                  .gives("3 colours")
                  .inThePaper("about sqrt(log n) rounds")
                  .by(knobs -> new TreeColor()::color),
              named("greedy", Papers.MATULA + "; Brelaz 1979")
                  .onOneMachineOf("2m + 2n")
                  .gives("at most the degeneracy + 1 colours")
                  .by(GREEDY.after(Intake::distinctLabels)))
          .ifItFits(GREEDY, Intake::labels)
          .orWithoutRepeats(Intake::distinctLabels, Auto.FITS)
          .otherwise(
              "layered",
              Auto.TOO_LARGE,
              (mpc, graph, simple, knobs) ->
                  new LayeredColor(knobs.real(SLACK)).color(mpc, simple.network(mpc)));

  private ColorProblem() {}
}
