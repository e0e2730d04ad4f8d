package io.roundwise.primitives;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** The degree of each vertex that has an edge, and the largest of them. */
public record Degrees(Dataset<Degree> all, long largest) {
  /** Counts the edges, weighted or not, at each vertex. Repeated edges count each time. */
  public static <E> Degrees of(Mpc mpc, Feed<E> edges) {
    return sum(mpc, ends(edges));
  }

  /** Like {@link #of}, but the loops' vertices are there too. A loop adds nothing to a degree. */
  public static Degrees of(Mpc mpc, Feed<Edge> edges, Feed<Edge> loops) {
    return sum(mpc, ends(edges).concat(loops.map(Degree.TYPE, loop -> new Degree(loop.u(), 0))));
  }

  /** Counts the pointers that leave each vertex. */
  public static Degrees out(Mpc mpc, Feed<Pointer> arcs) {
    return sum(mpc, ones(arcs, 0, 0));
  }

  private static <E> Feed<Degree> ends(Feed<E> edges) {
    int u = Subgraphs.firstEnd(edges.type());
    return ones(edges, u, u + 1);
  }

  /** Counts 1 for the key in each of two components, or once if they are the same component. */
  static <T> Feed<Degree> ones(Feed<T> records, int first, int second) {
    return records.expand(
        Degree.TYPE,
        first == second ? 1 : 2,
        0,
        (row, to, next) -> {
          next.add(to.clear().putLong(row.word(row.words(first))).putLong(1));
          if (first != second) {
            next.add(to.clear().putLong(row.word(row.words(second))).putLong(1));
          }
        });
  }

  private static Degrees sum(Mpc mpc, Feed<Degree> terms) {
    Degrees sums = Aggregate.count(mpc, "count degrees", terms, "largest degree");
    mpc.track("largest degree", (double) sums.largest());
    return sums;
  }
}
