package io.roundwise.internal.generate;

import io.roundwise.mpc.Randomness;
import io.roundwise.primitives.Loads;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.io.Serializable;

/** A family of graphs, cut into items that each give a few edges and need nothing but the seed. */
public sealed interface Family extends Serializable {
  /** Returns n. Vertices are numbered from 0. */
  long vertices();

  long items();

  void edgesOf(long item, Randomness random, LongLongBiConsumer out);

  /** Each pair is an edge with probability p. An item is a run of pairs with a few edges in it. */
  record Gnp(long vertices, double p) implements Family {
    private static final int EDGES_PER_ITEM = 4;

    @Override
    public long items() {
      return Loads.machinesForDealing(vertices * vertices, pairsPerItem());
    }

    @Override
    public void edgesOf(long item, Randomness random, LongLongBiConsumer out) {
      long end = Math.min(vertices * vertices, (item + 1) * pairsPerItem());
      long pair = item * pairsPerItem() - 1;
      for (long step = 0; ; step++) {
        double gap =
            Math.floor(StrictMath.log1p(-random.uniform(item, step)) / StrictMath.log1p(-p));
        if (gap >= (double) (end - pair - 1)) {
          return;
        }
        pair += 1 + (long) gap;
        if (pair / vertices < pair % vertices) {
          out.accept(pair / vertices, pair % vertices);
        }
      }
    }

    private long pairsPerItem() {
      return Math.min(vertices * vertices, (long) Math.ceil(EDGES_PER_ITEM / p));
    }
  }

  /** R-MAT with Graph500's probabilities. Loops and repeats are left in. */
  record Rmat(int scale, long items) implements Family {
    @Override
    public long vertices() {
      return 1L << scale;
    }

    @Override
    public void edgesOf(long item, Randomness random, LongLongBiConsumer out) {
      long u = 0;
      long v = 0;
      for (int bit = 0; bit < scale; bit++) {
        double x = random.uniform(item, bit);
        u = 2 * u + (x >= 0.76 ? 1 : 0);
        v = 2 * v + ((x >= 0.57 && x < 0.76) || x >= 0.95 ? 1 : 0);
      }
      out.accept(u, v);
    }
  }

  /** A square grid that keeps each edge with probability p. */
  record Grid(long side, double p) implements Family {
    @Override
    public long vertices() {
      return side * side;
    }

    @Override
    public long items() {
      return vertices();
    }

    @Override
    public void edgesOf(long cell, Randomness random, LongLongBiConsumer out) {
      if (cell % side + 1 < side && random.uniform(cell, 0) < p) {
        out.accept(cell, cell + 1);
      }
      if (cell / side + 1 < side && random.uniform(cell, 1) < p) {
        out.accept(cell, cell + side);
      }
    }
  }

  /** Disjoint cycles whose lengths differ by one at most. */
  record Cycles(long vertices, long count) implements Family {
    @Override
    public long items() {
      return vertices;
    }

    @Override
    public void edgesOf(long vertex, Randomness random, LongLongBiConsumer out) {
      out.accept(vertex, vertex + count < vertices ? vertex + count : vertex % count);
    }
  }

  /**
   * A union of trees, in each of which a vertex hangs from a random earlier one.
   *
   * @param skew 1 picks that one uniformly, and more favours the first vertices, which become hubs
   */
  record Forests(long vertices, long count, double skew) implements Family {
    @Override
    public long items() {
      return (vertices - 1) * count;
    }

    @Override
    public void edgesOf(long item, Randomness random, LongLongBiConsumer out) {
      long child = 1 + item / count;
      out.accept(
          child, Math.min(child - 1, (long) (child * StrictMath.pow(random.uniform(item), skew))));
    }
  }

  /** Two random halves, joined by {@code cut} edges that share no end. */
  record PlantedCut(Gnp half, long cut) implements Family {
    @Override
    public long vertices() {
      return 2 * half.vertices();
    }

    @Override
    public long items() {
      return 2 * half.items() + cut;
    }

    @Override
    public void edgesOf(long item, Randomness random, LongLongBiConsumer out) {
      if (item < cut) {
        out.accept(item, half.vertices() + item);
        return;
      }
      long side = (item - cut) % 2;
      long shift = side * half.vertices();
      half.edgesOf((item - cut) / 2, random.fork(side), (u, v) -> out.accept(u + shift, v + shift));
    }
  }
}
