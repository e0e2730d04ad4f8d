package io.roundwise.internal.pictures;

import com.google.common.collect.Streams;
import io.roundwise.graph.Edge;
import io.roundwise.internal.pictures.Picture.Dot;
import io.roundwise.internal.pictures.Picture.Line;
import io.roundwise.mpc.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A graph that is small enough to draw. */
public record SmallGraph(List<Long> vertices, List<Line> edges, LongFunction<String> names) {
  public static final int MOST_EDGES = 3000;

  /** Takes edges with loops and repeats. Returns nothing if there are none, or too many. */
  public static Optional<SmallGraph> of(Records<Edge> all, LongFunction<String> names) {
    List<Edge> distinct = Streams.stream(all.sort()).distinct().toList();
    List<Long> vertices =
        distinct.stream().flatMap(e -> Stream.of(e.u(), e.v())).distinct().sorted().toList();
    List<Line> edges =
        distinct.stream()
            .filter(edge -> edge.u() != edge.v())
            .map(
                edge ->
                    plain(
                        Collections.binarySearch(vertices, edge.u()),
                        Collections.binarySearch(vertices, edge.v())))
            .toList();
    return vertices.isEmpty() || edges.size() > MOST_EDGES
        ? Optional.empty()
        : Optional.of(new SmallGraph(vertices, edges, names));
  }

  /**
   * Draws the graph with an answer, whose records have their vertices from the word {@code first}.
   */
  public Picture draw(Records<?> answer, int first, Marks marks) {
    int[] colours = new int[vertices.size()];
    Arrays.fill(colours, Picture.PLAIN);
    Set<Line> plain = new LinkedHashSet<>(edges);
    List<Line> marked = new ArrayList<>();
    Map<Long, Integer> groups = new HashMap<>();
    answer.sort();
    for (int i = 0; i < answer.size(); i++) {
      int u = Collections.binarySearch(vertices, answer.word(i, first));
      int colour = 0;
      if (marks == Marks.VERTEX_GROUPS || marks == Marks.EDGE_GROUPS) {
        long group = answer.word(i, first + (marks == Marks.VERTEX_GROUPS ? 1 : 2));
        colour = groups.computeIfAbsent(group, fresh -> groups.size());
      }
      if (u >= 0 && (marks == Marks.VERTICES || marks == Marks.VERTEX_GROUPS)) {
        colours[u] = colour;
      } else if (u >= 0) {
        int v = Collections.binarySearch(vertices, answer.word(i, first + 1));
        if (v >= 0 && u != v) {
          plain.remove(plain(u, v));
          marked.add(new Line(u, v, colour, marks == Marks.ARCS));
        }
      }
    }
    double[][] places = StressLayout.place(vertices.size(), edges);
    List<Dot> dots =
        IntStream.range(0, vertices.size())
            .mapToObj(
                v ->
                    new Dot(
                        places[v][0],
                        places[v][1],
                        names.apply(vertices.get(v)),
                        colours[v],
                        Picture.Kind.VERTEX))
            .toList();
    return new Picture(dots, Stream.concat(plain.stream(), marked.stream()).toList(), marks.legend);
  }

  private static Line plain(int u, int v) {
    return new Line(Math.min(u, v), Math.max(u, v), Picture.PLAIN, /* directed= */ false);
  }
}
