package io.roundwise.internal.engine;

import io.roundwise.internal.engine.task.JobSpec;
import io.roundwise.internal.engine.task.Split;
import java.util.List;

/**
 * One attempt at a round, ready to run.
 *
 * @param number the job's place in the ledger, from 1
 * @param reduceTasks 0 for a map-only job
 * @param inputWords the size of the inputs, taking text at 8 bytes to a word
 * @param likelyShuffleWords a guess at what the Mappers send, for sizing buffers
 */
public record RoundJob(
    int number,
    JobSpec spec,
    List<Split> splits,
    long machines,
    int reduceTasks,
    long inputWords,
    long likelyShuffleWords) {

  /** Tasks take consecutive machines, so that outputs stand in machine order. */
  public static int taskOf(long machine, long machines, int reduceTasks) {
    return (int) (machine * reduceTasks / machines);
  }

  /** Returns what messages call this job. */
  public String title() {
    return "round %d (%s)".formatted(number, spec.round().name());
  }
}
