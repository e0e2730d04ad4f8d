package io.roundwise.internal.engine;

import io.roundwise.internal.engine.task.JobSpec;
import io.roundwise.internal.engine.task.RoundPlan;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.output.parts.ResultForm;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import java.util.HashMap;
import java.util.Map;

/** Sizes the job of a round: its splits, its reduce tasks and its buffers. */
final class JobPlanner {
  private final Map<String, Shuffled> lastShuffles = new HashMap<>();

  private record Shuffled(long inputWords, long words) {}

  RoundJob plan(
      int number,
      Round<?> round,
      RoundPlan plan,
      Space space,
      ResultForm resultForm,
      TaskSizes sizes) {
    SplitPlanner splits = new SplitPlanner(plan.inputs(), sizes);
    JobSpec spec =
        new JobSpec(
            round,
            space,
            sizes.maxSpace(),
            plan.random(),
            plan.broadcastDatasets().stream().map(StoredDataset::segments).toList(),
            plan.directory(),
            sizes.segmentWords(splits.inputWords()),
            sizes.bufferWords(),
            resultForm);
    return new RoundJob(
        number,
        spec,
        splits.splits(),
        plan.machines(),
        sizes.reduceTasks(plan.machines(), splits.inputWords()),
        splits.inputWords(),
        likelyShuffleWords(round, plan, splits.inputWords()));
  }

  /** Remembers what a round sent, for the next one of its name. */
  void learn(RoundJob job, Outcome outcome) {
    if (outcome.isWhole() && job.machines() > 0) {
      lastShuffles.put(
          job.spec().round().name(), new Shuffled(job.inputWords(), outcome.entry().totalWords()));
    }
  }

  /**
   * A round that a loop repeats sends about what it did the last time. Too low a guess only costs a
   * spill.
   */
  private long likelyShuffleWords(Round<?> round, RoundPlan plan, long inputWords) {
    Shuffled last = lastShuffles.get(round.name());
    if (last == null || inputWords > last.inputWords()) {
      return plan.combines() ? inputWords / 4 : inputWords;
    }
    return Math.min(inputWords, 2 * last.words());
  }
}
