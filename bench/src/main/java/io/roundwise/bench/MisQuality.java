package io.roundwise.bench;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Compares the set that {@code mis} finds on small machines with that of sequential minimum-degree
 * greedy.
 */
final class MisQuality implements Case {
  private static final double TARGET = 0.95;

  @Override
  public Result measure(Workbench bench) throws IOException, InterruptedException {
    List<Double> shares = new ArrayList<>();
    for (Path graph :
        List.of(
            Inputs.named(bench, "rmat-14", "rmat", "-n", 1 << 14),
            Inputs.named(bench, "forests-1e5", "forests", "-n", 100_000))) {
      Workbench.Run run = bench.roundwise("", "mis", graph, "--space", 4000);
      Oracle.of("mis", /* maximal= */ true).check(graph, run);
      shares.add(run.record().get("value").asDouble() / greedy(Pairs.read(List.of(graph))));
    }
    return new Result(
        Measures.format(
            "%.3f of greedy on R-MAT, and %.3f on three forests", shares.get(0), shares.get(1)),
        "at least " + TARGET,
        Collections.min(shares) >= TARGET);
  }

  private static int greedy(Pairs edges) {
    SetMultimap<Integer, Integer> closed = HashMultimap.create();
    edges.forEach(
        (u, v) -> {
          closed.putAll(u, List.of(u, v));
          closed.putAll(v, List.of(u, v));
        });
    TreeSet<Integer> byDegree =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(v -> closed.get(v).size()).thenComparing(v -> v));
    byDegree.addAll(closed.keySet());
    int taken = 0;
    for (; !byDegree.isEmpty(); taken++) {
      for (int gone : List.copyOf(closed.get(byDegree.first()))) {
        for (int neighbour : List.copyOf(closed.get(gone))) {
          byDegree.remove(neighbour);
          closed.remove(neighbour, gone);
          if (neighbour != gone) {
            byDegree.add(neighbour);
          }
        }
      }
    }
    return taken;
  }
}
