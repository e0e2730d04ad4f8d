package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;

/**
 * Holds the feed of a dataset. Journals of format 1 know that class by its name, so it stays here.
 */
final class Feeds {
  private Feeds() {}

  record Stored<T>(Dataset<T> dataset) implements FeedKinds.Stored<T> {
    @Override
    public RecordType<T> type() {
      return dataset.type();
    }

    @Override
    public long count() {
      return dataset.count();
    }

    @Override
    public int widest() {
      return dataset.widest();
    }

    @Override
    public long words() {
      return dataset.words();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      plan.mapRows(dataset, next);
    }

    @Override
    public Dataset<T> store(Mpc mpc, String roundName) {
      return dataset;
    }
  }
}
