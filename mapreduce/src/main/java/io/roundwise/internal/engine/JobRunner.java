package io.roundwise.internal.engine;

import java.io.IOException;

/** Runs the tasks of a round. */
public interface JobRunner {
  TaskSizes sizes();

  /** Refuses an S that tasks cannot hold, with an {@link InputException} that names the remedy. */
  default void admit(long space) {}

  /** Refuses to let the driver hold more words than its own heap does. */
  default void admitToDriver(long words) {}

  /** Runs the job until its tasks' files are committed, and returns its id. */
  String run(RoundJob job) throws IOException;
}
