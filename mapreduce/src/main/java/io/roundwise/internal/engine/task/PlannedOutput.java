package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import java.io.IOException;
import java.util.List;

/** One output of a round: a file in each task, and a manifest in the driver. */
public record PlannedOutput(String name, Manifest manifest, Writer writer) {

  /** Takes the output's records in a task. */
  public interface Writer {
    /** Closes the task's file, and returns what it holds. */
    List<Segment> finish() throws IOException;
  }

  public boolean isText() {
    return writer instanceof TextOutput;
  }
}
