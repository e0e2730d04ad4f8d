package io.roundwise.internal.problems.sort;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Loads;

/**
 * Follows each of some sorted numbers with its rank (Ghaffari, Massively Parallel Algorithms,
 * exercise 2.1). That is its position from 1, or the first position of those that equal it. A run
 * of equal numbers may span machines, so each hands on its last number, and those are ranked in the
 * same way.
 */
final class Ranks {
  private Ranks() {}

  static RecordType<Record> typeFor(RecordType<Record> number) {
    return number.between(0, 1);
  }

  static Ending<Record> ofSorted(Mpc mpc, Dataset<Record> sorted) {
    Feed<Record> placed =
        Feed.of(sorted)
            .mapRows(
                typeFor(sorted.type()),
                (row, position, to) -> to.putAll(row).putLong(position + 1).keep());
    Dataset<Record> carried = carried(mpc, placed);
    return Ending.by(() -> mpc.run(new ShareRanks(placed, carried, /* keepsAll= */ true)));
  }

  static void onOneMachine(Records<Record> numbers, Sink<Record> out) {
    Records<Record> ranked = new Records<>(typeFor(numbers.type()));
    RowBuilder<Record> row = ranked.type().newRow();
    numbers.sort();
    for (int i = 0; i < numbers.size(); i++) {
      ranked.add(row.clear().putAll(numbers.row(i)).putLong(i + 1L));
    }
    share(ranked);
    out.addAll(ranked);
  }

  /** Returns each machine's last number, with its true rank. */
  private static Dataset<Record> carried(Mpc mpc, Feed<Record> placed) {
    Dataset<Record> none = mpc.empty(placed.type());
    if (placed.count() <= part(mpc.space(), placed)) {
      return none;
    }
    Feed<Record> lastOnes = Feed.of(mpc.run(new ShareRanks(placed, none, /* keepsAll= */ false)));
    return mpc.run(new ShareRanks(lastOnes, carried(mpc, lastOnes), /* keepsAll= */ true));
  }

  private static long part(long space, Feed<Record> placed) {
    return Math.max(2, space / placed.widest() - 1);
  }

  private static void share(Records<Record> ranked) {
    int rank = ranked.type().width() - 1;
    for (int i = 1; i < ranked.size(); i++) {
      // As doubles, so that -0 equals 0. A second word tells large integers apart.
      if (ranked.real(i, 0) == ranked.real(i - 1, 0)
          && (rank == 1 || ranked.word(i, 1) == ranked.word(i - 1, 1))) {
        ranked.setWord(i, rank, ranked.word(i - 1, rank));
      }
    }
  }

  private record ShareRanks(Feed<Record> placed, Dataset<Record> carried, boolean keepsAll)
      implements Round<Dataset<Record>> {
    @Override
    public Dataset<Record> plan(Plan plan) {
      long part = part(plan.space(), placed);
      long machines = Loads.machinesForDealing(placed.count(), part);
      Inbox<Record> before = plan.inbox(placed.type());
      Inbox<Record> own = plan.inbox(placed.type());
      plan.mapRows(
          carried,
          (row, position) -> {
            if (position + 1 < machines) {
              before.send(position + 1, row);
            }
          });
      placed.into(plan, (row, position) -> own.send(position / part, row));
      Output<Record> ranked = plan.output(keepsAll ? "ranked" : "last numbers", placed.type());
      plan.compute(
          machines,
          machine -> {
            Records<Record> all = new Records<>(placed.type());
            all.addAll(before.received());
            all.addAll(own.received());
            share(all);
            for (int i = keepsAll ? before.received().size() : all.size() - 1;
                i < all.size();
                i++) {
              ranked.add(all.row(i));
            }
          });
      return ranked;
    }
  }
}
