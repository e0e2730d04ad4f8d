package io.roundwise.primitives;

import io.roundwise.internal.steps.KeyTable;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;

/** The kinds of {@link Feed}. */
final class Feeds {
  private Feeds() {}

  record Stored<T>(Dataset<T> dataset) implements Feed<T> {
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

  record Empty<T>(RecordType<T> type) implements Feed<T> {
    @Override
    public long count() {
      return 0;
    }

    @Override
    public int widest() {
      return Math.max(1, type.width());
    }

    @Override
    public long words() {
      return 0;
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {}
  }

  record Mapped<S, T>(Feed<S> source, RecordType<T> type, int growth, Feed.Maker<S, T> maker)
      implements Feed<T> {
    @Override
    public long count() {
      return source.count();
    }

    @Override
    public int widest() {
      return type.width() > 0 ? type.width() : source.widest() + growth;
    }

    @Override
    public long words() {
      return type.width() > 0 ? count() * type.width() : source.words() + count() * growth;
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      RowBuilder<T> made = type.newRow();
      source.into(
          plan,
          (row, position) -> {
            if (maker.make(row, position, made.clear())) {
              next.map(made, position);
            }
          });
    }
  }

  record Expanded<S, T>(
      Feed<S> source, RecordType<T> type, long copies, int growth, Feed.Expander<S, T> expander)
      implements Feed<T> {
    @Override
    public long count() {
      return source.count() * copies;
    }

    @Override
    public int widest() {
      return type.width() > 0 ? type.width() : source.widest() + growth;
    }

    @Override
    public long words() {
      return count() * widest();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      RowBuilder<T> made = type.newRow();
      long[] position = {0};
      Sink<T> numbered = row -> next.map(row, position[0]++);
      source.into(
          plan,
          (row, at) -> {
            position[0] = at * copies;
            expander.expand(row, made, numbered);
          });
    }
  }

  /** Drops the repeats that a map task sees between two flushes. */
  record Combined<T>(Feed<T> source) implements Feed<T> {
    @Override
    public RecordType<T> type() {
      return source.type();
    }

    @Override
    public long count() {
      return source.count();
    }

    @Override
    public int widest() {
      return source.widest();
    }

    @Override
    public long words() {
      return source.words();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      long[] position = {0};
      Sink<T> table =
          plan.combine(
              new KeyTable<>(type(), type().fields(), null), row -> next.map(row, position[0]));
      source.into(
          plan,
          (row, at) -> {
            position[0] = at;
            table.add(row);
          });
    }
  }

  record Both<T>(Feed<T> first, Feed<T> second) implements Feed<T> {
    @Override
    public RecordType<T> type() {
      return first.type();
    }

    @Override
    public long count() {
      return first.count() + second.count();
    }

    @Override
    public int widest() {
      return Math.max(first.widest(), second.widest());
    }

    @Override
    public long words() {
      return first.words() + second.words();
    }

    @Override
    public void into(Plan plan, Plan.RowMapper<T> next) {
      long shift = first.count();
      first.into(plan, next);
      second.into(plan, (row, position) -> next.map(row, shift + position));
    }
  }

  record Store<T>(String name, Feed<T> feed) implements Round<Dataset<T>> {
    @Override
    public Dataset<T> plan(Plan plan) {
      Output<T> stored = plan.output("records", feed.type());
      feed.into(plan, (row, position) -> stored.add(row));
      return stored;
    }
  }
}
