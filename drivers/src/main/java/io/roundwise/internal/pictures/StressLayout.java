package io.roundwise.internal.pictures;

import io.roundwise.internal.pictures.Picture.Line;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places vertices so that distances in the plane follow those in the graph, by stochastic gradient
 * descent (Zheng, Pawar and Goodman, 2019). Components are laid out apart, and packed in rows.
 */
final class StressLayout {
  private static final int PASSES = 20;
  private static final double LAST_STEP = 0.1;
  private static final double GAP = 1;

  private final int[][] hops;
  private final double[][] places;
  private final Random random = new Random(1);

  private StressLayout(int vertices, List<Line> edges) {
    List<IntArrayList> neighbours = Stream.generate(IntArrayList::new).limit(vertices).toList();
    for (Line edge : edges) {
      neighbours.get(edge.from()).add(edge.to());
      neighbours.get(edge.to()).add(edge.from());
    }
    hops =
        IntStream.range(0, vertices).mapToObj(v -> hopsFrom(v, neighbours)).toArray(int[][]::new);
    places = new double[vertices][];
    Arrays.setAll(places, v -> new double[] {random.nextDouble(), random.nextDouble()});
  }

  /** Returns x and y of each vertex, with about 1 for the length of an edge. */
  static double[][] place(int vertices, List<Line> edges) {
    StressLayout layout = new StressLayout(vertices, edges);
    List<int[]> components = layout.components();
    components.forEach(layout::relax);
    layout.pack(components);
    return layout.places;
  }

  /** Breadth-first search. What it does not reach is at -1. */
  private static int[] hopsFrom(int source, List<IntArrayList> neighbours) {
    int[] hops = new int[neighbours.size()];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    IntArrayList queue = IntArrayList.of(source);
    for (int head = 0; head < queue.size(); head++) {
      int from = queue.getInt(head);
      for (int to : neighbours.get(from).toIntArray()) {
        if (hops[to] < 0) {
          hops[to] = hops[from] + 1;
          queue.add(to);
        }
      }
    }
    return hops;
  }

  /** Returns the vertices of each component, the largest first. */
  private List<int[]> components() {
    return IntStream.range(0, hops.length)
        .filter(v -> IntStream.range(0, v).allMatch(earlier -> hops[v][earlier] < 0))
        .mapToObj(v -> IntStream.range(v, hops.length).filter(u -> hops[v][u] >= 0).toArray())
        .sorted(Comparator.comparingInt(members -> -members.length))
        .toList();
  }

  private void relax(int[] members) {
    int size = members.length;
    int[] pairs =
        IntStream.range(0, size * size).filter(pair -> pair / size < pair % size).toArray();
    double firstStep = Math.pow(2.0 * Arrays.stream(hops[members[0]]).max().orElse(0), 2);
    for (int pass = 0; pass < PASSES; pass++) {
      double step = firstStep * Math.pow(LAST_STEP / firstStep, pass / (PASSES - 1.0));
      for (int pair : IntArrays.shuffle(pairs, random)) {
        pull(members[pair / size], members[pair % size], step);
      }
    }
  }

  /** Moves two vertices some of the way to their right distance. */
  private void pull(int u, int v, double step) {
    double dx = places[u][0] - places[v][0];
    double dy = places[u][1] - places[v][1];
    double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double wanted = hops[u][v];
    double share = Math.min(1, step / (wanted * wanted)) * (distance - wanted) / (2 * distance);
    places[u][0] -= share * dx;
    places[u][1] -= share * dy;
    places[v][0] += share * dx;
    places[v][1] += share * dy;
  }

  private void pack(List<int[]> components) {
    double area = components.stream().mapToDouble(c -> room(c, 0) * room(c, 1)).sum();
    double rowWidth = Math.max(1.5 * Math.sqrt(area), room(components.get(0), 0));
    double x = 0;
    double y = 0;
    double rowHeight = 0;
    for (int[] members : components) {
      if (x > 0 && x + room(members, 0) > rowWidth) {
        x = 0;
        y += rowHeight;
        rowHeight = 0;
      }
      double dx = x - extent(members, 0).getMin();
      double dy = y - extent(members, 1).getMin();
      for (int v : members) {
        places[v][0] += dx;
        places[v][1] += dy;
      }
      x += room(members, 0);
      rowHeight = Math.max(rowHeight, room(members, 1));
    }
  }

  private double room(int[] members, int axis) {
    DoubleSummaryStatistics extent = extent(members, axis);
    return extent.getMax() - extent.getMin() + GAP;
  }

  private DoubleSummaryStatistics extent(int[] members, int axis) {
    return Arrays.stream(members).mapToDouble(v -> places[v][axis]).summaryStatistics();
  }
}
