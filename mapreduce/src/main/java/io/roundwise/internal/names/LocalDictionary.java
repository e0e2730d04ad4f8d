package io.roundwise.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roundwise.internal.engine.task.ClusterTally;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.primitives.Subgraphs;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.jspecify.annotations.Nullable;

/** A ranked {@link Dictionary} that one machine holds. */
public final class LocalDictionary {
  public static final LocalDictionary INTEGERS = new LocalDictionary(null);

  private final @Nullable Records<?> names;

  /** The columns of a line often repeat a vertex. */
  private long lastId = -1;

  private byte[] last = {};

  /** Takes names in their order, or none for integers. */
  public LocalDictionary(@Nullable Records<?> names) {
    this.names = names;
  }

  /**
   * Ranks the names that a machine has received, with repeats, and gives its edges those ranks in
   * place of hashes. Throws if two names share a hash.
   */
  public static LocalDictionary ranking(
      Records<?> seen, Name.@Nullable Hash hash, Records<?> edges) {
    if (hash == null) {
      return INTEGERS;
    }
    Records<Name> sorted = new Records<>(Name.TYPE);
    RowBuilder<Name> name = Name.TYPE.newRow();
    seen.sort();
    for (int i = 0; i < seen.size(); i++) {
      name.clear().putAll(seen.row(i));
      if (i == 0 || name.compareWith(sorted.row(sorted.size() - 1)) != 0) {
        sorted.add(name);
      }
    }
    Long2LongMap ranks = new Long2LongOpenHashMap(sorted.size());
    for (int rank = 0; rank < sorted.size(); rank++) {
      ranks.put(hash.of(sorted.row(rank), 0), rank);
    }
    if (ranks.size() < sorted.size()) {
      throw new Name.Clash();
    }
    int first = Subgraphs.firstEnd(edges.type());
    for (int i = 0; i < edges.size(); i++) {
      long u = ranks.get(edges.word(i, first));
      long v = ranks.get(edges.word(i, first + 1));
      edges.setWord(i, first, Math.min(u, v));
      edges.setWord(i, first + 1, Math.max(u, v));
    }
    return new LocalDictionary(sorted);
  }

  public void print(long id, TextOutput line) {
    if (names == null) {
      line.putLong(id);
      return;
    }
    if (id != lastId) {
      lastId = id;
      last = names.row((int) id).text(0);
    }
    line.putText(last);
  }

  /** Returns nothing for an integer. */
  public String name(long id) {
    return names == null ? "" : new String(names.row((int) id).text(0), UTF_8);
  }

  public String text(long id) {
    return names == null ? Long.toString(id) : name(id);
  }

  /** Counts a cluster with the given label. */
  public void count(ClusterTally clusters, int column, long size, long id) {
    if (names == null) {
      clusters.add(column, size, id);
    } else {
      clusters.add(column, size, names.row((int) id), 0);
    }
  }
}
