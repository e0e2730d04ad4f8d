package io.roundwise.internal.engine;

import com.google.common.math.LongMath;
import java.math.RoundingMode;

/**
 * How much work a task is given.
 *
 * @param slots tasks that run at once and are worth filling even with little work; 1 on a cluster
 * @param maxSplitBytes the most text for one map task
 * @param maxSplitWords the most of a dataset for one map task, and about the same for a reduce task
 * @param reduceTasks the number that the user asked for, or 0 to follow the data
 * @param bufferWords what a map task may buffer for the shuffle
 * @param maxSpace the largest S that a task's heap holds
 */
public record TaskSizes(
    int slots,
    long maxSplitBytes,
    long maxSplitWords,
    int reduceTasks,
    long bufferWords,
    long maxSpace) {
  /** Below this, a second task costs more to start than it saves. */
  private static final long MIN_TASK_WORDS = 1 << 17;

  private static final int SEGMENTS_PER_SPLIT = 16;
  private static final int SPLITS_PER_REDUCE_TASK = 4;
  private static final int MAX_REDUCE_TASKS = 10_000;

  /** The driver and the application master keep something for each task, file and segment. */
  static final int MAX_MAP_TASKS = 50_000;

  static final int MAX_SEGMENTS = 4 * MAX_MAP_TASKS;

  /** Returns the size of the segments that a job with so large an input writes. */
  public long segmentWords(long inputWords) {
    return Math.max(Math.max(1, maxSplitWords / SEGMENTS_PER_SPLIT), inputWords / MAX_SEGMENTS);
  }

  /** Returns the map tasks for inputs of these sizes. */
  long mapTasks(long datasetWords, long textBytes) {
    double full = (double) datasetWords / maxSplitWords + (double) textBytes / maxSplitBytes;
    return fillSlots(
        Math.min(MAX_MAP_TASKS, (long) Math.ceil(full)), datasetWords + textBytes / Long.BYTES);
  }

  int reduceTasks(long machines, long inputWords) {
    long needed =
        LongMath.divide(inputWords, maxSplitWords, RoundingMode.CEILING) / SPLITS_PER_REDUCE_TASK;
    long wanted =
        reduceTasks > 0 ? reduceTasks : Math.min(MAX_REDUCE_TASKS, fillSlots(needed, inputWords));
    return (int) Math.min(machines, wanted);
  }

  /** Rounds up to whole waves of tasks, as far as there is work for them. */
  private long fillSlots(long tasks, long words) {
    long wholeWaves = LongMath.divide(Math.max(1, tasks), slots, RoundingMode.CEILING) * slots;
    return Math.max(Math.max(1, tasks), Math.min(wholeWaves, words / MIN_TASK_WORDS));
  }
}
