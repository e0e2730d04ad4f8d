package io.roundwise.internal.hadoop;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.function.IOFunction;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Finds something out about each path once, since a request to an object store is slow. */
final class PathMemo<V> {
  private final Map<Path, V> known = new HashMap<>();
  private final IOFunction<Path, V> fetch;

  /** The fetch may ask this memo about other paths. */
  PathMemo(IOFunction<Path, V> fetch) {
    this.fetch = fetch;
  }

  V of(Path path) throws IOException {
    V value = known.get(path);
    if (value == null) {
      value = fetch.apply(path);
      known.put(path, value);
    }
    return value;
  }

  @Nullable V ifKnown(@Nullable Path path) {
    return known.get(path);
  }
}
