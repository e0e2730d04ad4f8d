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
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Found;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Pointer;
import java.util.BitSet;

/** Counts and renumbers colours. */
public final class Palettes {
  private Palettes() {}

  /** What a round writes whose machines each draw on a palette of their own. */
  public record Drawn<T>(Output<T> records, Output<Index> used) {
    public Drawn(Plan plan, RecordType<T> type) {
      this(plan.output("coloured", type), plan.output("colours", Index.TYPE));
    }

    /** Returns a colour that no other of so many parts has. */
    public static long own(long color, long part, long parts) {
      return color * parts + part;
    }

    public void use(BitSet colors, long part, long parts) {
      colors.stream().forEach(color -> used.add(new Index(own(color, part, parts))));
    }

    public Sparse<T> sparse() {
      return new Sparse<>(records, used);
    }
  }

  /** Records whose colours may have gaps, and each of those colours once. */
  public record Sparse<T>(Dataset<T> records, Dataset<Index> used) {
    static <T> Sparse<T> none(Mpc mpc, RecordType<T> type) {
      return new Sparse<>(mpc.empty(type), mpc.empty(Index.TYPE));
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
        Aggregate.distinct(mpc, Feed.of(all).map(Index.TYPE, each -> new Index(color.of(each)))));
  }

  private record ListColours<T>(Feed<T> colored, Feed.Key<T> color) implements Round<Sparse<T>> {
    @Override
    public Sparse<T> plan(Plan plan) {
      Drawn<T> out = new Drawn<>(plan, colored.type());
      Feed<Index> colors =
          colored.mapRows(
              Index.TYPE,
              (row, position, to) -> {
                out.records.add(row);
                return to.putLong(color.of(row.get())).keep();
              });
      Groups byColor = new Groups(plan);
      Records<Index> copies = byColor.of(colors.combined(1, null), 1);
      byColor.forEach(() -> out.used.add(copies.row(0)));
      return out.sparse();
    }
  }
}
