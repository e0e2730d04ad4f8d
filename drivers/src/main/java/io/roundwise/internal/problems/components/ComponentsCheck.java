package io.roundwise.internal.problems.components;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Connectivity;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.Labelled;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/**
 * Checks that labels partition the vertices into their components. That no component is split is
 * read off the edges. That no two are merged is proved by a spanning forest of each class.
 */
public record ComponentsCheck(boolean listsAll) implements Check<Edge> {
  private static final String PARTITION =
      "every vertex has one label, which it shares with exactly its component";

  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<Labelled> labelled = Labelled.pairUp(mpc, graph, answer);
    if (!listsAll) {
      labelled =
          labelled.map(
              Labelled.class, v -> v.lines() == 0 ? new Labelled(v.vertex(), v.vertex(), 1, 1) : v);
    }
    Labelled.check(labelled, flaws);
    Flaw.Kind split = flaws.kind("{a} and {b} are neighbours, but have different labels");
    Flaw.Kind merged = flaws.kind("{a} and {b} have the same label, but are not connected");
    Flaw.Kind own = flaws.kind("{a} is the label of a component, but is listed as a duplicate");
    Feed.Matches<Edge, Labelled, Flaw> differ =
        (e, u, v) ->
            requireNonNull(u).label() == requireNonNull(v).label() ? null : split.at(e.u(), e.v());
    flaws.add(
        Feed.of(graph.edges())
            .lookUp(mpc, "compare ends", labelled, Edge::u, Edge::v, Flaw.class, differ));
    if (!listsAll) {
      flaws.among(answer, line -> line.first() == line.second() ? own.at(line.first()) : null);
    }
    Feed<Label> labels = labelled.map(Label.class, v -> new Label(v.vertex(), v.label()));
    Flaw.Kind notSmallest =
        flaws.kind("{a} is the smallest vertex of a component, but not its label");
    flaws.among(
        Connectivity.ofClasses(mpc, graph.edges(), labels),
        all ->
            all.apart(merged) != null || all.label() == all.smallest()
                ? all.apart(merged)
                : notSmallest.at(all.smallest()));
    if (flaws.requireNoneBut(notSmallest)) {
      flaws.conclude(PARTITION, "that labels are the smallest vertices, which some are not");
    } else {
      flaws.conclude(PARTITION + ", and that label is the component's smallest vertex", "");
    }
  }
}
