package io.roundwise.primitives;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What a job does with the balls that the one before it wrote.
 *
 * @param radius each vertex sends its state so far, and the job can take so many steps
 * @param growth how much wider the new balls are. A growth of 1 takes only the outermost members'
 *     arcs. For more, each vertex also sends its ball to the members at just that distance
 */
record Reach(int radius, int growth) implements Serializable {
  /** Nothing is sent, and the new balls are the neighbours. */
  static final Reach NONE = new Reach(0, 0);

  /** Returns how far a vertex sends its arcs. */
  int ofArcs() {
    return growth > 0 ? radius : Math.max(0, radius - 1);
  }

  /** Returns up to where the new balls have true distances. Beyond that they have lower bounds. */
  int exact() {
    return ofArcs() + 1;
  }

  int newRadius() {
    return Math.max(1, radius + growth);
  }

  /**
   * Returns what the next job could do, the boldest first. Only a true distance is sure to cut
   * every path, so the fastest growth is 1, 2, 4, 7, 12, 20, and not quite a doubling.
   */
  List<Reach> successors() {
    int widest = newRadius();
    List<Reach> all = new ArrayList<>();
    for (int more = exact(); more > 0; more /= 2) {
      all.add(new Reach(widest, more));
    }
    for (int narrower = widest; narrower > 1; narrower -= Math.max(1, narrower / 4)) {
      all.add(new Reach(narrower, 0));
    }
    return all;
  }
}
