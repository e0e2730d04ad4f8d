package io.roundwise.internal.problems.color;

import static java.util.Objects.requireNonNull;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Pointer;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/** Counts and renumbers colours. */
public final class Palettes {
  private Palettes() {}

  /**
   * Declares machines that each colour a part, and moves their colours to a palette that no other
   * part or layer has.
   *
   * @param colouring writes the current machine's records, whose last word is a colour from 0
   */
  public static <T> Sparse<T> drawn(
      Plan plan,
      RecordType<T> type,
      long parts,
      long layer,
      long layers,
      Consumer<Sink<T>> colouring) {
    Output<T> records = plan.output("coloured", type);
    Output<Index> used = plan.output("colours", Index.class);
    int last = type.width() - 1;
    RowBuilder<T> moved = type.newRow();
    plan.compute(
        parts,
        part -> {
          LongUnaryOperator own = color -> (color * parts + part) * layers + layer;
          BitSet colors = new BitSet();
          colouring.accept(
              row -> {
                colors.set((int) row.word(last));
                records.add(
                    moved.clear().putWords(row, 0, last).putLong(own.applyAsLong(row.word(last))));
              });
          colors.stream().forEach(color -> used.add(new Index(own.applyAsLong(color))));
        });
    return new Sparse<>(records, used);
  }

  /** Records whose colours may have gaps, and each of those colours once. */
  public record Sparse<T>(Dataset<T> records, Dataset<Index> used) {
    static <T> Sparse<T> none(Mpc mpc, RecordType<T> type) {
      return new Sparse<>(mpc.empty(type), mpc.empty(Index.class));
    }

    /** Adds records of other colours. */
    Sparse<T> union(Sparse<T> more) {
      return new Sparse<>(records.union(more.records), used.union(more.used));
    }

    /** Numbers the colours from 0 without gaps, and counts them. */
    public Ending<T> compact(Mpc mpc, Feed.Key<T> color, Feed.NumberedMapping<T, T> recolor) {
      Feed<Pointer> ranks =
          Feed.of(used).mapNumbered(Pointer.TYPE, 0, (old, rank) -> new Pointer(old.value(), rank));
      Feed.Match<T, Pointer, T> renumber =
          (record, rank) -> recolor.apply(record, requireNonNull(rank).target());
      return Ending.by(
          () ->
              Feed.of(records)
                  .lookUp(mpc, "number colours", ranks, color, records.type(), renumber)
                  .store(mpc, "number colours"),
          all -> Found.of(all).withValue(used.count()));
    }
  }

  /** Stores an answer, and counts its colours in the same job. */
  public static <T> Ending<T> counted(Mpc mpc, Feed<T> colored, Feed.Key<T> color) {
    return Ending.by(
        () ->
            Groups.run(
                mpc,
                new ListColours<>(colored, color),
                0,
                () -> fromManyTasks(mpc, colored, color)),
        listed -> Found.of(listed.records).withValue(listed.used.count()));
  }

  private static <T> Sparse<T> fromManyTasks(Mpc mpc, Feed<T> colored, Feed.Key<T> color) {
    Dataset<T> all = colored.store(mpc, "list colours");
    return new Sparse<>(
        all,
        Aggregate.distinct(mpc, Feed.of(all).map(Index.class, each -> new Index(color.of(each)))));
  }

  private record ListColours<T>(Feed<T> colored, Feed.Key<T> color) implements Round<Sparse<T>> {
    @Override
    public Sparse<T> plan(Plan plan) {
      Output<T> records = plan.output("coloured", colored.type());
      Output<Index> used = plan.output("colours", Index.class);
      Feed<Index> colors =
          colored.mapRows(
              Index.TYPE,
              (row, position, to) -> {
                records.add(row);
                return to.putLong(color.of(row.get())).keep();
              });
      Groups byColor = new Groups(plan);
      Records<Index> copies = byColor.of(colors.combined(1, null), 1);
      byColor.forEach(() -> used.add(copies.row(0)));
      return new Sparse<>(records, used);
    }
  }
}
