package io.roundwise.internal.engine.task;

import io.roundwise.internal.input.files.TextFile;
import java.io.Serializable;
import java.util.List;

/** Text files for a round to read. Tasks get the files with their splits, not with the round. */
public record TextInput(List<TextFile> files) implements Serializable {
  private Object writeReplace() {
    return new Elsewhere();
  }

  private record Elsewhere() implements Serializable {
    private Object readResolve() {
      return new TextInput(List.of());
    }
  }
}
