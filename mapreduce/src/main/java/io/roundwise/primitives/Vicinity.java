package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the graph that a machine has from {@link BallMail}: its vertices' balls, united. */
final class Vicinity<S> {
  private final Long2ObjectMap<Member<S>> members = new Long2ObjectOpenHashMap<>();
  private final Long2ObjectMap<List<Row<Record>>> farther = new Long2ObjectOpenHashMap<>();

  /** The words of an arc, of which the last is the neighbour. */
  final int arcWords;

  static final class Member<S> {
    final long vertex;
    final long[] arcs;
    S state;

    /** The step of this job in which it halted, as far as this machine has simulated it. */
    long haltedIn = Long.MAX_VALUE;

    Member(long vertex, S state, long[] arcs) {
      this.vertex = vertex;
      this.state = state;
      this.arcs = arcs;
    }

    /** Such a vertex cannot be simulated, so its neighbours see it stand still. */
    boolean bordersAHub() {
      return arcs.length > 0 && arcs[arcs.length - 1] == vertex;
    }
  }

  /**
   * A centre's new ball.
   *
   * @param isWhole whether no edge leaves it, but to hubs
   * @param meanArcWords of the members whose arcs are known
   */
  record Grown(Ball ball, boolean isWhole, long meanArcWords) {}

  Vicinity(int arcWords) {
    this.arcWords = arcWords;
  }

  void load(BallMail mail, RecordType<S> stateType) {
    RowBuilder<S> state = stateType.newRow();
    Records<Record> received = mail.members.received();
    for (int i = 0; i < received.size(); i++) {
      Row<Record> row = received.row(i);
      Member<S> known = members.get(row.word(0));
      if (known == null || known.arcs.length < row.word(stateType.width())) {
        state.clear().putWords(row, 0, stateType.width());
        members.put(
            row.word(0),
            new Member<>(row.word(0), state.get(), Ball.array(row, stateType.width())));
      }
    }
    Records<Record> balls = mail.farther.received();
    for (int i = 0; i < balls.size(); i++) {
      farther
          .computeIfAbsent(balls.word(i, 0), centre -> new ArrayList<>())
          .add(balls.type().newRow().putAll(balls.row(i)));
    }
  }

  double weight(Member<S> member, int arc) {
    return arcWords == 1 ? 1 : Double.longBitsToDouble(member.arcs[arc * arcWords]);
  }

  /** Returns null for a vertex that had halted before this job, if it is within the reach. */
  @Nullable Member<S> member(long vertex) {
    return members.get(vertex);
  }

  /** Tells whether a vertex halted in this job, and in time for all so far away to know it. */
  boolean isSeenToHalt(long vertex, int distance, long steps) {
    Member<S> member = members.get(vertex);
    return member != null && member.haltedIn < steps - distance;
  }

  /** Takes the centre's arcs, which are all that is needed where nothing was sent. */
  Grown grow(long centre, long[] arcs, Reach reach, long steps) {
    Long2IntMap distances = new Long2IntOpenHashMap();
    distances.put(centre, 0);
    List<long[]> level = List.of(arcs);
    long known = 1;
    long words = arcs.length;
    boolean isWhole = true;
    for (int distance = 1; !level.isEmpty(); distance++) {
      List<long[]> next = new ArrayList<>();
      for (long[] from : level) {
        for (int i = arcWords - 1; i < from.length; i += arcWords) {
          Member<S> member = members.get(from[i]);
          if ((member == null && distance <= reach.radius()) || distances.containsKey(from[i])) {
            continue;
          }
          distances.put(from[i], distance);
          if (distance == reach.exact()) {
            isWhole = false;
          } else {
            next.add(requireNonNull(member).arcs);
            words += member.arcs.length;
            known++;
          }
        }
      }
      level = next;
    }
    if (!isWhole) {
      farther.getOrDefault(centre, List.of()).forEach(row -> addFarther(row, reach, distances));
    }
    distances.remove(centre);
    distances
        .long2IntEntrySet()
        .removeIf(
            member ->
                member.getIntValue() <= reach.ofArcs()
                    && isSeenToHalt(member.getLongKey(), member.getIntValue(), steps));
    return new Grown(
        Ball.of(distances), isWhole, LongMath.divide(words, known, RoundingMode.CEILING));
  }

  private void addFarther(Row<Record> row, Reach reach, Long2IntMap distances) {
    int offset = (int) row.word(1);
    Ball ball = Ball.at(row, 2);
    for (int distance = 1, i = 0; i < ball.members().length; distance++) {
      // Whoever is truly nearer has been found by the arcs.
      int atLeast = Math.max(reach.exact() + 1, offset + distance);
      for (; i < ball.within(distance); i++) {
        long member = ball.members()[i];
        if ((offset > 0 || members.containsKey(member))
            && atLeast < distances.getOrDefault(member, Integer.MAX_VALUE)) {
          distances.put(member, atLeast);
        }
      }
    }
  }
}
