package io.roundwise.internal.spec.checks;

import com.google.common.collect.Streams;
import io.roundwise.graph.Edge;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.names.Dictionary;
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
 * A check's search for counter-examples, which throws a {@link WrongAnswerException} for one. It
 * tells of the least flaw of the kind that was declared first, so that every run tells of the same
 * one.
 */
public final class Flaws {
  private final Mpc mpc;
  private final Dictionary names;
  private final List<Function<Flaw, String>> sentences = new ArrayList<>();
  private Feed<Flaw> unsearched = Feed.empty(Flaw.TYPE);

  /** For an input whose records are known by their numbers. */
  public Flaws(Mpc mpc) {
    this(mpc, Dictionary.INTEGERS);
  }

  public Flaws(Mpc mpc, Dictionary names) {
    this.mpc = mpc;
    this.names = names;
  }

  /**
   * Declares a kind by its sentence, in which {a} and {b} stand for vertices and {w} for the
   * weight.
   */
  public Flaw.Kind kind(String sentence) {
    return kind(
        flaw ->
            names.fillIn(
                mpc, sentence.replace("{w}", Numbers.format(flaw.weight())), flaw.a(), flaw.b()));
  }

  public Flaw.Kind kind(Function<Flaw, String> sentence) {
    sentences.add(sentence);
    return new Flaw.Kind(sentences.size() - 1L);
  }

  public void add(Feed<Flaw> flaws) {
    unsearched = unsearched.concat(flaws);
  }

  /** The function gives null for a sound record. */
  public <T> void among(Feed<T> records, Feed.Mapping<T, Flaw> flawOf) {
    add(records.map(Flaw.class, flawOf));
  }

  /** Declares a kind of which each of the edges is an example. */
  public void atEach(Feed<Edge> edges, String sentence) {
    Flaw.Kind kind = kind(sentence);
    among(edges, edge -> kind.at(edge.u(), edge.v()));
  }

  /** Searches, in one job, all that was added since the last search. */
  public void requireNone() {
    search().ifPresent(this::refute);
  }

  /** Like {@link #requireNone}, but only tells whether there is a flaw of the last kind. */
  public boolean requireNoneBut(Flaw.Kind last) {
    Optional<Flaw> first = search();
    first.filter(flaw -> flaw.kind() != last.number()).ifPresent(this::refute);
    return first.isPresent();
  }

  /**
   * Searches once more, and says in the summary what the check has shown.
   *
   * @param notProved what a reader might take for granted, and should not; or nothing
   */
  public void conclude(String proved, String notProved) {
    requireNone();
    mpc.explain("Proved: " + proved + ".");
    if (!notProved.isEmpty()) {
      mpc.explain("Not proved: " + notProved + ".");
    }
  }

  private Optional<Flaw> search() {
    try (Scope scope = mpc.scope()) {
      Dataset<Flaw> ofEachKind = scope.keep(Aggregate.least(mpc, "find a flaw", unsearched));
      unsearched = Feed.empty(Flaw.TYPE);
      return Streams.stream(mpc.collect(ofEachKind)).min(Comparator.comparingLong(Flaw::kind));
    }
  }

  private void refute(Flaw flaw) {
    throw new WrongAnswerException(sentences.get((int) flaw.kind()).apply(flaw));
  }
}
