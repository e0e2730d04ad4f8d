package io.roundwise.internal.spec.checks;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One counter-example. Kinds are numbered by their place in a check's list of sentences. */
public record Flaw(long kind, double weight, long a, long b) {
  public static final RecordType<Flaw> TYPE = RecordType.of(Flaw.class);

  public Flaw(long kind, long a, long b) {
    this(kind, 0, a, b);
  }

  /** Returns the sentences of some kinds of flaw, after those that many checks share. */
  public static ImmutableList<String> kinds(List<String> shared, String... own) {
    return ImmutableList.<String>builder().addAll(shared).add(own).build();
  }

  /** Returns the least flaw of the first kind, so that the same one is told on every run. */
  public static Optional<Flaw> first(Mpc mpc, Feed<Flaw> flaws) {
    try (Scope scope = mpc.scope()) {
      return Streams.stream(mpc.collect(scope.keep(Aggregate.least(mpc, "find a flaw", flaws))))
          .min(Comparator.comparingLong(Flaw::kind));
    }
  }

  /** In the sentence, {w} stands for the weight. */
  public Verdict told(List<String> sentences) {
    return new Verdict.Refuted(
        sentences.get((int) kind).replace("{w}", Numbers.format(weight)), a, b);
  }
}
