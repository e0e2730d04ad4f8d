package io.roundwise.internal.problems.components;

import static io.roundwise.internal.spec.Algorithm.EXACT;
import static io.roundwise.internal.spec.Algorithm.named;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.problems.components.linkage.LinkageDomain;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Entry;
import io.roundwise.internal.spec.GraphDomain;
import io.roundwise.internal.spec.Intake;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Papers;
import io.roundwise.internal.spec.Problem;

/** The entry of {@code components}: its algorithms, and what {@code auto} picks. */
public final class ComponentsProblem {
  private static final Alone<Edge, Label> UNION_FIND =
      Alone.of("filtering", "label components", Label.TYPE, FilteringComponents::solve);

  public static final Problem<Graph<Edge>, Label> COMPONENTS =
      Entry.command("components", "Finds the connected components.")
          .writing("vertex, smallest vertex of its component")
          .example("testdata/islands.txt out --space 8n")
          .minimising("Components")
          .taking(Knobs.DUPLICATES)
          .on(
              new GraphDomain<Edge, Label>(
                      GraphShape.UNWEIGHTED,
                      AnswerFormat.labels(),
                      demands -> new ComponentsCheck(/* listsAll= */ !demands.duplicates()))
                  .withShortcut(GraphShape.UNWEIGHTED.combinedBy(StarForest::new))
                  .withColumns("vertex", "component", Marks.VERTEX_GROUPS)
                  .whereOrder(GraphDomain.Order.LABELS))
          .withForms(new LinkageDomain())
          .lists(
              Papers.filtering("3n").gives(EXACT).by(knobs -> new FilteringComponents()::label),
              named("sketch", "Ahn, Guha and McGregor 2012")
                  .needing(Papers.SKETCH_SPACE)
                  .takes("O(1) rounds")
                  .gives(EXACT)
                  .by(knobs -> new SketchComponents()::label),
              named("contraction", Papers.NOTES + "3.3.2")
                  .takes("O(log n) phases")
                  .gives(EXACT)
                  .by(knobs -> new ContractionComponents()::label),
              named("log-diameter", "Andoni, Song, Stein, Wang and Zhong 2018")
                  .takes(
                      "O(log(diameter) log log n) doublings in expectation, where S is a power of n")
                  .gives(EXACT)
                  .by(knobs -> new LogDiameterComponents()::label),
              Papers.elimination("hooking")
                  .by(knobs -> new EliminationComponents(/* mayBeStars= */ false)::find))
          .ifItFits(UNION_FIND, Intake::labels, Auto.REST_FITS)
          .when(
              (mpc, graph, knobs) -> FilteringComponents.fits(mpc, graph),
              "filtering",
              Auto.FEW_WORDS)
          .otherwise(
              "elimination",
              Auto.TOO_FEW_WORDS,
              knobs -> new EliminationComponents(/* mayBeStars= */ true)::find);

  private ComponentsProblem() {}
}
