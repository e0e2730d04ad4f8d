package io.roundwise.internal.problems.mst;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.problems.mst.CycleProperty.Chord;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedEdge;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an answer is a minimum spanning forest, without finding one. Ties may have been
 * broken in any way.
 */
public record MstCheck() implements Check<WeightedEdge> {
  private static final int WRONG_WEIGHT = 2;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(
          ListedEdge.FLAWS, "the edge between {a} and {b} weighs {w}, not what the answer says");

  @Override
  public Verdict run(Mpc mpc, Graph<WeightedEdge> graph, Feed<Claim> answer) {
    Feed<ListedEdge> listed = Feed.of(ListedEdge.of(mpc, Feed.of(graph.edges()), answer));
    Optional<Flaw> inALine = Flaw.first(mpc, listed.map(Flaw.TYPE, MstCheck::flawOf));
    if (inALine.isPresent()) {
      return inALine.get().told(FLAWS);
    }
    Dataset<WeightedEdge> forest =
        listed
            .map(
                WeightedEdge.TYPE,
                e -> e.lines() > 0 ? new WeightedEdge(e.lightest(), e.u(), e.v()) : null)
            .store(mpc, "take the forest");
    Feed<Chord> chords =
        listed.map(Chord.TYPE, e -> e.lines() > 0 ? null : Chord.of(e.u(), e.v(), e.lightest()));
    return Flaw.first(mpc, CycleProperty.flaws(mpc, forest, chords))
        .map(flaw -> flaw.told(CycleProperty.FLAWS))
        .orElse(
            new Verdict.Passed(
                "the answer is a spanning forest with the graph's weights, and minimum: every other"
                    + " edge is a heaviest one on the cycle that it closes",
                ""));
  }

  private static @Nullable Flaw flawOf(ListedEdge edge) {
    return edge.flaw() == null && edge.misstates(edge.lightest())
        ? new Flaw(WRONG_WEIGHT, edge.lightest(), edge.u(), edge.v())
        : edge.flaw();
  }
}
