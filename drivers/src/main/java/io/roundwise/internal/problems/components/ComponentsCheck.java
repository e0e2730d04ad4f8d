package io.roundwise.internal.problems.components;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Connectivity;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.Labelled;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks that labels partition the vertices into their components. That no component is split is
 * read off the edges. That no two are merged is proved by a spanning forest of each class.
 */
public record ComponentsCheck(boolean listsAll) implements Check<Edge> {
  private static final int SPLIT = 3;
  private static final int MERGED = 4;
  private static final int OWN_DUPLICATE = 5;
  private static final int NOT_SMALLEST = 6;
  private static final ImmutableList<String> FLAWS =
      Flaw.kinds(
          Labelled.FLAWS,
          "{a} and {b} are neighbours, but have different labels",
          "{a} and {b} have the same label, but are not connected",
          "{a} is the label of a component, but is listed as a duplicate");

  public ComponentsCheck() {
    this(/* listsAll= */ true);
  }

  @Override
  public Check<Edge> ofDuplicates() {
    return new ComponentsCheck(/* listsAll= */ false);
  }

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {

    Feed<Labelled> listed = Labelled.pairUp(mpc, graph, answer);
    Feed<Labelled> labelled =
        listsAll
            ? listed
            : listed.map(
                Labelled.TYPE,
                v -> v.lines() == 0 ? new Labelled(v.vertex(), v.vertex(), 1, 1) : v);
    Feed<Flaw> kept =
        listsAll
            ? Feed.empty(Flaw.TYPE)
            : answer.map(
                Flaw.TYPE,
                line ->
                    line.first() == line.second()
                        ? new Flaw(OWN_DUPLICATE, line.first(), 0)
                        : null);
    Feed<Flaw> split =
        Feed.of(graph.edges())
            .lookUp(
                mpc,
                "compare ends",
                labelled,
                Edge::u,
                Edge::v,
                Flaw.TYPE,
                (edge, u, v) ->
                    requireNonNull(u).label() == requireNonNull(v).label()
                        ? null
                        : new Flaw(SPLIT, edge.u(), edge.v()));
    Feed<Connectivity.Members> classes =
        Connectivity.ofClasses(
            mpc, graph.edges(), labelled.map(Label.TYPE, v -> new Label(v.vertex(), v.label())));
    Optional<Flaw> flaw =
        Flaw.first(
            mpc,
            labelled
                .map(Flaw.TYPE, Labelled::flaw)
                .concat(split)
                .concat(kept)
                .concat(classes.map(Flaw.TYPE, ComponentsCheck::flawOf)));
    if (flaw.isPresent() && flaw.get().kind() != NOT_SMALLEST) {
      return flaw.get().told(FLAWS);
    }
    String partition = "every vertex has one label, which it shares with exactly its component";
    return flaw.isEmpty()
        ? new Verdict.Passed(partition + ", and that label is the component's smallest vertex", "")
        : new Verdict.Passed(
            partition, "that labels are the smallest vertices, which some are not");
  }

  private static @Nullable Flaw flawOf(Connectivity.Members members) {
    Flaw merged = members.apart(MERGED);
    return merged != null || members.label() == members.smallest()
        ? merged
        : new Flaw(NOT_SMALLEST, members.smallest(), 0);
  }
}
