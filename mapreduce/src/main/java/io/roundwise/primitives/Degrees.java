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
    return sum(
        mpc,
        arcs.mapRows(
            Degree.TYPE, (arc, position, to) -> to.putLong(arc.word(0)).putLong(1).keep()));
  }

  private static <E> Feed<Degree> ends(Feed<E> edges) {
    int u = Subgraphs.firstEnd(edges.type());
    return edges.expand(
        Degree.TYPE,
        2,
        0,
        (edge, to, next) -> {
          next.add(to.clear().putLong(edge.word(u)).putLong(1));
          next.add(to.clear().putLong(edge.word(u + 1)).putLong(1));
        });
  }

  private static Degrees sum(Mpc mpc, Feed<Degree> terms) {
    Aggregate.Merged<Degree> sums =
        Aggregate.measuring(
            mpc, "count degrees", terms, new Merge.Counts<>(Degree.TYPE), "largest degree");
    mpc.track("largest degree", (double) sums.largest());
    return new Degrees(sums.records(), sums.largest());
  }
}
