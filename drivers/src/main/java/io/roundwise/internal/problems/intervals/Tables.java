package io.roundwise.internal.problems.intervals;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.roundwise.internal.problems.intervals.Reach.Option;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic program's tables, each made by following the one before twice, and the way back down.
 */
final class Tables {
  private final Mpc mpc;
  private final WeightClasses classes;
  private final List<Dataset<Reach>> levels = new ArrayList<>();

  /** A test of an option, by its row and its end. */
  @FunctionalInterface
  interface Rule extends Serializable {
    boolean holds(long from, long end);
  }

  private record Request(long via, long from, double weight) {
    static Stream<Request> of(Reach row, Rule goesOn) {
      return row.options().stream()
          .filter(o -> goesOn.holds(row.from(), o.end()))
          .map(o -> new Request(o.end(), row.from(), o.weight()));
    }

    Stream<Option> then(Reach row) {
      return row.options().stream().map(o -> new Option(o.end(), weight + o.weight(), via));
    }
  }

  private record Split(long from, long via, long end) {
    static Split of(Hop hop, @Nullable Reach row) {
      Stream<Option> within =
          requireNonNull(row).options().stream().filter(o -> o.end() <= hop.to());
      Option best = Streams.findLast(within).orElseThrow();
      return new Split(hop.from(), best.via(), best.end());
    }

    void halves(Consumer<Hop> next) {
      if (via != Reach.DIRECT) {
        next.accept(new Hop(from, via));
      }
      next.accept(new Hop(via == Reach.DIRECT ? from : via, end));
    }
  }

  Tables(Mpc mpc, WeightClasses classes, Dataset<Reach> first) {
    this.mpc = mpc;
    this.classes = classes;
    levels.add(first);
  }

  Dataset<Reach> top() {
    return levels.get(levels.size() - 1);
  }

  /**
   * Adds a table. Options that go on ask for the row where they end, through a join, which builds a
   * request tree for a row that many ask for.
   *
   * @param stays which options the new table keeps as they are
   */
  void grow(Rule goesOn, Rule stays) {
    WeightClasses by = classes;
    Dataset<Reach> table = top();
    long options = Reach.optionsIn(table.widest());
    int growth =
        Reach.wordsFor(Math.min(by.mostOptions(), options * (options + 1))) - table.widest();
    Feed<Reach> kept = Feed.of(table).map(Reach.class, growth, row -> row.keeping(stays));
    try (Scope scope = mpc.scope()) {
      Dataset<Reach> followed =
          Feed.of(table)
              .<Request>flatMap(
                  RecordType.of(Request.class),
                  options,
                  0,
                  (row, next) -> Request.of(row, goesOn).forEach(next))
              .lookUp(
                  mpc,
                  "follow options",
                  Feed.of(table),
                  Request::via,
                  Reach.class,
                  (request, row) -> by.prune(request.from, request.then(requireNonNull(row))))
              .store(mpc, "follow options");
      Merge<Reach> prune =
          (a, b) -> by.prune(a.from(), Stream.concat(a.options().stream(), b.options().stream()));
      levels.add(
          scope.keep(Aggregate.byKey(mpc, "prune rows", kept.concat(Feed.of(followed)), 1, prune)));
    }
  }

  /**
   * Cuts hops of the top table into hops that each take one machine's intervals: a join per table.
   */
  Feed<Hop> unfold(Feed<Hop> whole) {
    Feed<Hop> hops = whole;
    for (Dataset<Reach> table : Lists.reverse(levels.subList(1, levels.size()))) {
      Feed<Split> splits =
          hops.lookUp(mpc, "unfold hops", Feed.of(table), Hop::from, Split.class, Split::of);
      hops =
          Feed.of(splits.store(mpc, "unfold hops"))
              .flatMap(RecordType.of(Hop.class), 2, 0, Split::halves);
    }
    return hops;
  }
}
