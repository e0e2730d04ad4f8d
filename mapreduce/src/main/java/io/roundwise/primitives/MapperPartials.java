package io.roundwise.primitives;

import io.roundwise.mpc.Combiner;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the hubs gather in a step, worked out by the Mappers from a broadcast of the hubs' states.
 * Each map task sends every piece of a hub its partial, so the step needs no job to pool them.
 */
record MapperPartials<S, G>(NetworkRounds.Job<S, G> job, Traffic traffic, long step)
    implements FeedKinds.Derived<Record> {
  /** More map tasks than this mostly fit too, since their partials are small beside a piece. */
  static final int TASKS_ALLOWED_FOR = 8;

  /** Tells whether a Mapper holds the states, their partials, and the copies of one partial. */
  boolean fit(long space) {
    Dataset<Record> hubs = traffic.hubStates();
    return hubs.words() <= space / 4
        && hubs.count() * widest() <= space / 2
        && (long) widest() << traffic.hubBits() <= space;
  }

  @Override
  public RecordType<Record> type() {
    return Residents.partialType(job.program());
  }

  @Override
  public long count() {
    return TASKS_ALLOWED_FOR * traffic.hubCopies().count();
  }

  @Override
  public int widest() {
    return type().width();
  }

  @Override
  public void into(Plan plan, Plan.RowMapper<Record> next) {
    RowBuilder<Record> copy = type().newRow();
    Sink<Record> arcs =
        plan.combine(
            new Gathering(plan.broadcastToMappers(traffic.hubStates(), this::index)),
            partial -> {
              int bits = Pieces.now(partial.word(1));
              for (long piece = 0; piece < 1L << bits; piece++) {
                copy.clear().putLong(partial.word(0)).putLong(Pieces.pack(piece, bits, 0));
                next.map(copy.putWords(partial, 2, partial.words()), 0);
              }
            });
    traffic.hubArcs().into(plan, (arc, position) -> arcs.add(arc));
  }

  private Long2ObjectMap<Resident<S, G>> index(Records<Record> copies) {
    Long2ObjectMap<Resident<S, G>> hubs = new Long2ObjectOpenHashMap<>();
    for (int i = 0; i < copies.size(); i++) {
      hubs.put(
          copies.word(i, 0),
          new Resident<>(job.program(), copies.row(i), job.stateType().newRow()));
    }
    return hubs;
  }

  /** Takes arcs, and writes a partial for each hub that has not halted. */
  private final class Gathering implements Combiner<Record> {
    private final Supplier<Long2ObjectMap<Resident<S, G>>> hubs;
    private final List<Resident<S, G>> reached = new ArrayList<>();
    private final RowBuilder<S> sender = job.stateType().newRow();
    private final RowBuilder<Record> partial = type().newRow();
    private final int senderAt = job.edgeType().width();
    private final long partialWords = widest();

    Gathering(Supplier<Long2ObjectMap<Resident<S, G>>> hubs) {
      this.hubs = hubs;
    }

    @Override
    public void add(Row<Record> arc) {
      Resident<S, G> hub = hubs.get().get(arc.word(0));
      if (hub != null) {
        if (hub.degree == 0) {
          reached.add(hub);
        }
        hub.gather(step, arc, senderAt, sender);
      }
    }

    @Override
    public long words() {
      return reached.size() * partialWords;
    }

    @Override
    public void flush(Sink<Record> out) {
      for (Resident<S, G> hub : reached) {
        out.add(hub.asPartial(partial));
        hub.degree = 0;
        hub.gathered = null;
      }
      reached.clear();
    }
  }
}
