package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The edges within some radius of a vertex: those that touch a vertex nearer than the radius.
 *
 * @param ends each edge's two ends in turn
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Ball(long center, long[] ends) {
  static final RecordType<Ball> TYPE = RecordType.of(Ball.class);

  /** Unites parts of a ball, which may overlap. */
  static Ball unite(long center, List<long[]> parts) {
    Records<Edge> edges = new Records<>(Edge.TYPE);
    RowBuilder<Edge> edge = Edge.TYPE.newRow();
    for (long[] part : parts) {
      for (int i = 0; i < part.length; i += 2) {
        edges.add(edge.clear().putLong(part[i]).putLong(part[i + 1]));
      }
    }
    edges.sort();
    LongArrayList ends = new LongArrayList();
    for (int i = 0; i < edges.size(); i++) {
      if (i == 0
          || edges.word(i, 0) != edges.word(i - 1, 0)
          || edges.word(i, 1) != edges.word(i - 1, 1)) {
        ends.add(edges.word(i, 0));
        ends.add(edges.word(i, 1));
      }
    }
    return new Ball(center, ends.toLongArray());
  }

  int words() {
    return 2 + ends.length;
  }

  /** A ball's vertices numbered from 0, the centre, with their distances from it. */
  static final class Members {
    private final LongArrayList ids = new LongArrayList();
    private final int[] ends;
    private final int[] distance;

    Members(Ball ball) {
      Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(ball.ends.length / 2 + 1);
      numbers.put(ball.center, 0);
      ids.add(ball.center);
      ends = new int[ball.ends.length];
      for (int i = 0; i < ends.length; i++) {
        ends[i] = numbers.getOrDefault(ball.ends[i], ids.size());
        if (ends[i] == ids.size()) {
          numbers.put(ball.ends[i], ends[i]);
          ids.add(ball.ends[i]);
        }
      }
      distance = new int[ids.size()];
      Arrays.fill(distance, 1, distance.length, Integer.MAX_VALUE);
      for (int depth = 0, reached = 1; reached < ids.size(); depth++) {
        for (int i = 0; i < ends.length; i++) {
          if (distance[ends[i]] == depth && distance[ends[i ^ 1]] == Integer.MAX_VALUE) {
            distance[ends[i ^ 1]] = depth + 1;
            reached++;
          }
        }
      }
    }

    long[] all() {
      return ids.toLongArray();
    }

    long[] atDistance(long radius) {
      return IntStream.range(0, ids.size())
          .filter(member -> distance[member] == radius)
          .mapToLong(ids::getLong)
          .toArray();
    }

    /**
     * Returns the centre's state after some steps. A member without a state has halted, and one is
     * left alone once it is too far away to reach the centre in time.
     */
    <S, G> S simulate(VertexProgram<S, G> program, Long2ObjectMap<S> known, long from, long to) {
      List<@Nullable S> states = new ArrayList<>(ids.size());
      for (int member = 0; member < ids.size(); member++) {
        states.add(known.get(ids.getLong(member)));
      }
      S center = requireNonNull(states.get(0));
      for (long step = from; step < to && !program.hasHalted(center); step++) {
        long[] degrees = new long[ids.size()];
        List<@Nullable G> gathered = new ArrayList<>(Collections.nCopies(ids.size(), null));
        for (int i = 0; i < ends.length; i++) {
          S self = states.get(ends[i]);
          S neighbour = states.get(ends[i ^ 1]);
          if (self != null && neighbour != null && distance[ends[i]] < to - step) {
            degrees[ends[i]]++;
            G sofar = gathered.get(ends[i]);
            G more = program.gather(step, self, neighbour, 1);
            if (more != null) {
              gathered.set(ends[i], sofar == null ? more : program.combine(sofar, more));
            }
          }
        }
        for (int member = 0; member < ids.size(); member++) {
          S self = states.get(member);
          if (self != null && distance[member] < to - step) {
            S next = program.update(step, self, degrees[member], gathered.get(member));
            states.set(member, program.hasHalted(next) ? null : next);
            center = member == 0 ? next : center;
          }
        }
      }
      return center;
    }
  }
}
