package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Scope;
import java.io.Serializable;

/** Running totals in a dataset's own order, in O(log_S N) rounds. */
public final class PrefixSums {
  private PrefixSums() {}

  /** A record's term in the sum. */
  @FunctionalInterface
  public interface Term<T> extends Serializable {
    long of(Row<T> row);
  }

  /** Returns, at each record's position, the sum of the terms before it. */
  public static <T> Dataset<Index> before(Mpc mpc, Dataset<T> data, Term<T> term) {
    Feed<Index> terms =
        Feed.of(data).mapRows(Index.TYPE, (row, position, to) -> to.putLong(term.of(row)).keep());
    try (Scope scope = mpc.scope()) {
      Dataset<Index> offsets = mpc.empty(Index.TYPE);
      if (data.count() > share(mpc.space())) {
        Dataset<Index> ofParts = mpc.run(new AddUp(terms, offsets, /* running= */ false));
        offsets = before(mpc, ofParts, row -> row.word(0));
      }
      return scope.keep(mpc.run(new AddUp(terms, offsets, /* running= */ true)));
    }
  }

  /**
   * Returns each record behind its position. Of a sorted dataset, that is its rank. No job runs.
   */
  public static Feed<Record> ranks(Dataset<?> data) {
    return Feed.of(data)
        .mapRows(
            data.type().between(1, 0),
            1,
            (row, position, to) -> to.putLong(position).putAll(row).keep());
  }

  /** A machine holds its terms and one offset. */
  private static long share(long space) {
    return Math.max(2, space - 1);
  }

  /** Adds up each part from its offset, and writes the sum before each term, or else the last. */
  private record AddUp(Feed<Index> terms, Dataset<Index> offsets, boolean running)
      implements Round<Dataset<Index>> {
    @Override
    public String name() {
      return running ? "add offsets" : "sum parts";
    }

    @Override
    public Dataset<Index> plan(Plan plan) {
      long share = share(plan.space());
      Inbox<Index> part = plan.inbox(Index.TYPE);
      terms.into(plan, (term, position) -> part.send(position / share, term));
      Inbox<Index> offset = plan.deal(offsets, 1);
      Output<Index> sums = plan.output("sums", Index.TYPE);
      plan.compute(
          Loads.machinesForDealing(terms.count(), share),
          machine -> {
            long sum = offsets.isEmpty() ? 0 : offset.received().word(0, 0);
            for (int i = 0; i < part.received().size(); i++) {
              if (running) {
                sums.add(new Index(sum));
              }
              sum = Math.addExact(sum, part.received().word(i, 0));
            }
            if (!running) {
              sums.add(new Index(sum));
            }
          });
      return sums;
    }
  }
}
