package io.roundwise.internal.problems.components.linkage;

import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.shared.LevelForest;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.internal.shared.VertexIndex;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Labels whole components at every threshold, on one machine. It joins the edges level by level,
 * and looks after each.
 *
 * @param order the column of each level as a character, since a round can hold no array
 */
record Dendrogram(String order) implements Serializable {
  int levels() {
    return order.length();
  }

  int columnOf(long level) {
    return order.charAt((int) level);
  }

  /** Lists those that get a line, which the ledger counts as the answer. */
  static void listVertices(Records<WeightedEdge> edges, Sink<Vertex> vertices) {
    VertexIndex ends = endsOf(edges);
    IntStream.range(0, ends.size()).forEach(end -> vertices.add(new Vertex(ends.id(end))));
  }

  /** Returns the vertices, and fills each column with the place among them of each one's label. */
  long[] label(Records<WeightedEdge> edges, int[][] columns) {
    UnionFind sets = new UnionFind();
    VertexIndex vertices = endsOf(edges);
    long[] ids = IntStream.range(0, vertices.size()).mapToLong(vertices::id).toArray();
    int[] byLevel = LevelForest.byLevel(edges);
    for (int level = 0, next = 0; level < levels(); level++) {
      while (next < byLevel.length && LevelForest.levelOf(edges, byLevel[next]) == level) {
        LevelForest.join(sets, edges, byLevel[next++]);
      }
      columns[columnOf(level)] =
          Arrays.stream(ids).map(sets::smallest).mapToInt(vertices::find).toArray();
    }
    return ids;
  }

  private static VertexIndex endsOf(Records<WeightedEdge> edges) {
    VertexIndex ends = new VertexIndex();
    for (WeightedEdge edge : edges) {
      ends.add(edge.u());
      ends.add(edge.v());
    }
    return ends;
  }
}
