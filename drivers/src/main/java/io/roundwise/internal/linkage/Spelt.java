package io.roundwise.internal.linkage;

import io.roundwise.graph.Vertex;
import io.roundwise.internal.engine.task.ClusterTally;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.input.Names;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How a vertex ends a record: as its integer, or as its name if there is a hash for those. */
record Spelt(Names.@Nullable Hash hash) implements Serializable {
  /** Returns the type of a vertex behind so many numbers. */
  RecordType<Record> behind(int numbers) {
    return (hash == null ? Vertex.TYPE : Names.Name.TYPE).between(numbers, 0);
  }

  long id(Row<?> row, int at) {
    return hash == null ? row.word(at) : hash.of(row, at);
  }

  void print(Row<?> row, int at, TextOutput line) {
    if (hash == null) {
      line.putLong(row.word(at));
    } else {
      line.putText(row.text(at));
    }
  }

  void count(ClusterTally clusters, int column, long size, Row<?> row, int at) {
    if (hash == null) {
      clusters.add(column, size, row.word(at));
    } else {
      clusters.add(column, size, row, at);
    }
  }
}
