package io.roundwise.primitives;

import com.google.common.primitives.Longs;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.mpc.Total;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The balls that a job writes, and what its machines tell the {@link Pacer} of them. */
final class Outlook {
  final @Nullable Output<Record> balls;

  /** The vertices that go on as hubs, and those with their neighbours. */
  final Total hubs;

  final Total held;

  /** Above 0 unless every ball is a whole component. */
  final Total open;

  /** What plain jobs would have moved for the steps after this job's first. */
  final Total laterWords;

  final List<Option> options = new ArrayList<>();

  /** The words that the next job would send with some reach: in all, and for the largest ball. */
  record Option(Reach reach, Total total, Total largest) {}

  private final Stride stride;
  private final RecordType<?> stateType;
  private final int edgeWords;

  Outlook(Plan plan, Stride stride, RecordType<?> stateType, int edgeWords) {
    this.stride = stride;
    this.stateType = stateType;
    this.edgeWords = edgeWords;
    boolean writes = stride.chore() == Stride.Chore.WRITE_BALLS;
    balls = writes ? plan.output("balls", BallMail.storedType(stateType)) : null;
    hubs = plan.total("outside balls");
    held = plan.total("held");
    open = plan.total("open");
    laterWords = plan.total("later words");
    for (Reach reach : writes ? stride.reach().successors() : List.<Reach>of()) {
      options.add(
          new Option(reach, plan.total("all for " + reach), plan.largest("most for " + reach)));
    }
  }

  /** Takes a machine's residents after their steps. */
  <S, G> void add(Residents<S, G>.Here here, Vicinity<S> vicinity) {
    long later = 0;
    for (Resident<S, G> self : here.all) {
      later +=
          self.laterSteps * (stateType.width() + 1)
              + self.laterArcs * (stateType.width() + edgeWords);
      if (self.sends != null && Pieces.piece(self.place) == 0 && (self.isHub || self.bordersAHub)) {
        hubs.add(self.isHub ? 1 : 0);
        held.add(1);
      }
    }
    laterWords.add((double) later);
    if (balls != null) {
      write(here, vicinity, balls);
    }
  }

  private <S, G> void write(Residents<S, G>.Here here, Vicinity<S> vicinity, Sink<Record> out) {
    Long2ObjectMap<LongArrayList> arcsOf = arcsBetweenMembers(here);
    RowBuilder<Record> row = BallMail.storedType(stateType).newRow();
    long[] total = new long[options.size()];
    long[] largest = new long[options.size()];
    boolean areWhole = true;
    for (Resident<S, G> self : here.all) {
      if (self.isHub) {
        continue;
      }
      long[] arcs = arcsOf.getOrDefault(self.vertex, new LongArrayList()).toLongArray();
      // One that has just halted is still sent mail, by those who cannot know.
      Vicinity.Grown grown =
          vicinity.grow(self.vertex, arcs, stride.reach(), self.sends == null ? 0 : stride.steps());
      for (int i = 0; i < total.length; i++) {
        Reach reach = options.get(i).reach();
        long sent =
            self.sends == null
                ? 0
                : BallMail.words(grown.ball(), reach, stateType.width(), arcs.length);
        total[i] += sent;
        largest[i] =
            Longs.max(
                largest[i],
                sent,
                BallMail.words(grown.ball(), reach, stateType.width(), grown.meanArcWords()));
      }
      if (self.sends != null) {
        areWhole &= grown.isWhole();
        out.add(grown.ball().appendTo(row.clear().putAll(self.sends).putLongs(arcs)));
      }
    }
    open.add(areWhole ? 0 : 1);
    for (int i = 0; i < total.length; i++) {
      options.get(i).total().add((double) total[i]);
      options.get(i).largest().add((double) largest[i]);
    }
  }

  private <S, G> Long2ObjectMap<LongArrayList> arcsBetweenMembers(Residents<S, G>.Here here) {
    Long2ObjectMap<LongArrayList> arcsOf = new Long2ObjectOpenHashMap<>();
    here.forEachArc(
        (self, arc) -> {
          if (!self.isHub && (arc.word(1) & Pieces.OUTSIDE_BALLS) == 0) {
            addArc(arcsOf, self.vertex, edgeWords > 2 ? arc.real(2) : 1, arc.word(edgeWords));
          }
        });
    here.all.stream()
        .filter(self -> self.bordersAHub && !self.isHub)
        .forEach(self -> addArc(arcsOf, self.vertex, 1, self.vertex));
    return arcsOf;
  }

  private void addArc(Long2ObjectMap<LongArrayList> arcsOf, long from, double weight, long to) {
    LongArrayList arcs = arcsOf.computeIfAbsent(from, vertex -> new LongArrayList());
    if (edgeWords > 2) {
      arcs.add(Double.doubleToRawLongBits(weight));
    }
    arcs.add(to);
  }
}
