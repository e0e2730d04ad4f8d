package io.roundwise.internal.spec.checks;

import com.google.common.collect.Streams;
import io.roundwise.graph.Edge;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A check's search for counter-examples. It tells of the least flaw of the kind that was declared
 * first, so that every run tells of the same one.
 */
public final class Flaws {
  private final Mpc mpc;
  private final List<Function<Flaw, Verdict>> verdicts = new ArrayList<>();
  private Feed<Flaw> unsearched = Feed.empty(Flaw.TYPE);
  private Optional<Flaw> first = Optional.empty();

  public Flaws(Mpc mpc) {
    this.mpc = mpc;
  }

  /** Declares a kind by its sentence, in which {w} stands for the weight. */
  public Flaw.Kind kind(String sentence) {
    return kind(
        flaw ->
            new Verdict.Refuted(
                sentence.replace("{w}", Numbers.format(flaw.weight())), flaw.a(), flaw.b()));
  }

  public Flaw.Kind kind(Function<Flaw, Verdict> verdict) {
    verdicts.add(verdict);
    return new Flaw.Kind(verdicts.size() - 1L);
  }

  public void add(Feed<Flaw> flaws) {
    unsearched = unsearched.concat(flaws);
  }

  /** The function gives null for a sound record. */
  public <T> void among(Feed<T> records, Feed.Mapping<T, Flaw> flawOf) {
    add(records.map(Flaw.TYPE, flawOf));
  }

  /** Declares a kind of which each of the edges is an example. */
  public void atEach(Feed<Edge> edges, String sentence) {
    Flaw.Kind kind = kind(sentence);
    among(edges, edge -> kind.at(edge.u(), edge.v()));
  }

  /** Searches, in one job, all that was added since the last search. */
  public boolean found() {
    if (first.isEmpty()) {
      try (Scope scope = mpc.scope()) {
        Dataset<Flaw> ofEachKind = scope.keep(Aggregate.least(mpc, "find a flaw", unsearched));
        first = Streams.stream(mpc.collect(ofEachKind)).min(Comparator.comparingLong(Flaw::kind));
      }
      unsearched = Feed.empty(Flaw.TYPE);
    }
    return first.isPresent();
  }

  /** Tells of the flaw that was found. */
  public Verdict verdict() {
    Flaw flaw = first.orElseThrow();
    return verdicts.get((int) flaw.kind()).apply(flaw);
  }

  public Verdict orPassed(String proved, String notProved) {
    return found() ? verdict() : new Verdict.Passed(proved, notProved);
  }
}
