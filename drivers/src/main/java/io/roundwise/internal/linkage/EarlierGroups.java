package io.roundwise.internal.linkage;

import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Totals;

/** The groups of an earlier labelling in which no vertex is listed twice. */
record EarlierGroups(Dataset<Sized> all) {
  record Sized(String label, long size) {
    static final RecordType<Sized> TYPE = RecordType.of(Sized.class);
  }

  static EarlierGroups of(Mpc mpc, Dataset<Labelled> rows) {
    refuseRepeats(mpc, rows);
    return new EarlierGroups(
        count(
            mpc,
            "size earlier groups",
            Feed.of(rows)
                .mapRows(
                    Sized.TYPE,
                    0,
                    (row, at, to) ->
                        to.putWords(row, row.words(1), row.words()).putLong(1).keep())));
  }

  /** Hashes are a word each, so the names themselves travel only if two hashes are equal. */
  private static void refuseRepeats(Mpc mpc, Dataset<Labelled> rows) {
    try (Scope scope = mpc.scope()) {
      Randomness random = mpc.random("earlier vertices");
      if (Aggregate.distinct(
                  mpc,
                  Feed.of(rows)
                      .mapRows(
                          Index.TYPE,
                          (row, at, to) -> to.putLong(random.hash(row, 0, row.words(1))).keep()))
              .count()
          < rows.count()) {
        Dataset<Sized> listings =
            count(
                mpc,
                "count listings",
                Feed.of(rows)
                    .mapRows(
                        Sized.TYPE,
                        0,
                        (row, at, to) -> to.putWords(row, 0, row.words(1)).putLong(1).keep()));
        if (listings.count() < rows.count()) {
          String vertex =
              Totals.least(mpc, "find a repeat", Feed.of(listings).filter(each -> each.size > 1))
                  .label();
          throw new InputException(
              "--previous lists the vertex %s more than once; if that is a label, give --previous-columns"
                  .formatted(Phrases.quoted(vertex)));
        }
      }
      scope.releaseAllBut();
    }
  }

  private static Dataset<Sized> count(Mpc mpc, String name, Feed<Sized> ones) {
    return Aggregate.byKey(mpc, name, ones, 1, new Merge.Counts<>(Sized.TYPE));
  }
}
