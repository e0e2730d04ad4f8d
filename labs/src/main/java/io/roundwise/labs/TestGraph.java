package io.roundwise.labs;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A seeded graph on the vertices 0 to n - 1, none of them alone, without loops or repeats. */
final class TestGraph {
  record Edge(int u, int v) {
    static final Comparator<Edge> ORDER =
        Comparator.comparingInt(Edge::u).thenComparingInt(Edge::v);

    String line() {
      return u + "\t" + v;
    }
  }

  final int vertices;
  private final Set<Edge> edges = new LinkedHashSet<>();
  private final Random random = new Random(1);
  private final int[] ids;

  /** Ids are shuffled, so that they do not give the structure away. */
  private TestGraph(int vertices) {
    this.vertices = vertices;
    this.ids = IntArrays.shuffle(IntStream.range(0, vertices).toArray(), random);
  }

  static TestGraph cycles(int vertices, int count) {
    TestGraph graph = new TestGraph(vertices);
    int length = vertices / count;
    for (int v = 0; v < vertices; v++) {
      graph.link(v, v - v % length + (v + 1) % length);
    }
    return graph;
  }

  static TestGraph paths(int vertices, int count) {
    TestGraph graph = new TestGraph(vertices);
    IntStream.range(0, vertices)
        .filter(v -> v % (vertices / count) > 0)
        .forEach(v -> graph.link(v - 1, v));
    return graph;
  }

  /** A cycle, and random edges up to the given number. */
  static TestGraph random(int vertices, int edges) {
    TestGraph graph = cycles(vertices, 1);
    while (graph.edges.size() < edges) {
      graph.link(graph.random.nextInt(vertices), graph.random.nextInt(vertices));
    }
    return graph;
  }

  /** Three cliques, of which the first two are joined by one edge. */
  static TestGraph cliques(int larger, int smaller) {
    TestGraph graph = new TestGraph(2 * larger + smaller);
    for (int v = 0; v < graph.vertices; v++) {
      for (int u = v - v % larger; u < v; u++) {
        graph.link(u, v);
      }
    }
    graph.link(0, larger);
    return graph;
  }

  /** Joins vertex 0 to all others. */
  TestGraph withHub() {
    IntStream.range(1, vertices).forEach(v -> edges.add(new Edge(0, v)));
    return this;
  }

  Set<Edge> edges() {
    return edges;
  }

  long words() {
    return 2L * edges.size();
  }

  int[] degrees() {
    int[] degrees = new int[vertices];
    for (Edge edge : edges) {
      degrees[edge.u()]++;
      degrees[edge.v()]++;
    }
    return degrees;
  }

  /** Returns the smallest vertex of each vertex's component. */
  int[] components() {
    int[] parent = IntStream.range(0, vertices).toArray();
    for (Edge edge : edges) {
      int a = root(parent, edge.u());
      int b = root(parent, edge.v());
      parent[Math.max(a, b)] = Math.min(a, b);
    }
    return IntStream.range(0, vertices).map(v -> root(parent, v)).toArray();
  }

  /** Writes the edges in random order. */
  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(edges.stream().map(Edge::line).toList());
    Collections.shuffle(lines, new Random(2));
    Files.write(file, lines);
  }

  private void link(int a, int b) {
    if (a != b) {
      edges.add(new Edge(Math.min(ids[a], ids[b]), Math.max(ids[a], ids[b])));
    }
  }

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
