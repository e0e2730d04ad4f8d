package io.roundwise.internal.problems.mst;

import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.problems.mst.CycleProperty.Chord;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/**
 * Checks that an answer is a minimum spanning forest, without finding one. Ties may have been
 * broken in any way.
 */
public record MstCheck() implements Check<WeightedEdge> {
  @Override
  public void run(Mpc mpc, Graph<WeightedEdge> graph, Feed<Claim> answer, Flaws flaws) {
    Feed<ListedEdge> listed = ListedEdge.of(mpc, Feed.of(graph.edges()), answer);
    Feed.Mapping<ListedEdge, Flaw> inSet = ListedEdge.asASet(flaws);
    Flaw.Kind misstated =
        flaws.kind("the edge between {a} and {b} weighs {w}, not what the answer says");
    flaws.among(
        listed,
        e ->
            inSet.apply(e) == null && e.misstates(e.lightest())
                ? misstated.weighing(e.lightest(), e.u(), e.v())
                : inSet.apply(e));
    flaws.requireNone();
    Dataset<WeightedEdge> forest =
        listed
            .map(
                WeightedEdge.class,
                e -> e.lines() > 0 ? new WeightedEdge(e.lightest(), e.u(), e.v()) : null)
            .store(mpc, "take the forest");
    Feed<Chord> chords =
        listed.map(Chord.class, e -> e.lines() > 0 ? null : Chord.of(e.u(), e.v(), e.lightest()));
    flaws.add(new CycleProperty(flaws).flaws(mpc, forest, chords));
    flaws.conclude(
        "the answer is a spanning forest with the graph's weights, and minimum: every other"
            + " edge is a heaviest one on the cycle that it closes",
        "");
  }
}
