package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import java.io.IOException;
import java.util.List;

/** One output of a round: a file in each task, and a manifest in the driver. */
public interface PlannedOutput {
  String name();

  Manifest manifest();

  /** Returns the name, within the job's directory, of one task's file. */
  String file(int output, String task);

  /** Starts a task's file, which is written under one name and later read under another. */
  void open(Storage storage, String writtenAs, String committedAs, long segmentWords);

  /** Closes the task's file, and returns what it holds. */
  List<Segment> finish() throws IOException;
}
