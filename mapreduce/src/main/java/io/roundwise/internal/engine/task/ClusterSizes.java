package io.roundwise.internal.engine.task;

import io.roundwise.internal.phrases.Phrases;
import java.util.List;

/**
 * How large the clusters of one labelling are.
 *
 * @param byDigits how many have 1 member, 2 to 3, 4 to 7 and so on
 * @param largest a few of those with several members, the largest first
 */
public record ClusterSizes(List<Long> byDigits, List<Cluster> largest) {
  public static final ClusterSizes NONE = new ClusterSizes(List.of(), List.of());

  /** The name is empty for an integer, and while the label is only known by its id. */
  public record Cluster(long size, long id, String name) {
    public String label() {
      return name.isEmpty() ? Long.toString(id) : name;
    }

    public String shown() {
      return name.isEmpty() ? label() : Phrases.quoted(name);
    }
  }

  /** Returns those of the first column, which a labelling without clusters lacks. */
  public static ClusterSizes first(List<ClusterSizes> columns) {
    return columns.isEmpty() ? NONE : columns.get(0);
  }

  public long count() {
    return byDigits.stream().mapToLong(Long::longValue).sum();
  }
}
