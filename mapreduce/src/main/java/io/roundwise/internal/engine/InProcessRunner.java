package io.roundwise.internal.engine;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.BlockSender;
import io.roundwise.internal.engine.task.JobSpec;
import io.roundwise.internal.engine.task.MapSide;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.ReduceSide;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.TaskAttempt;
import io.roundwise.internal.engine.task.Wire;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.util.Arrays;

/** Runs the engine's own map and reduce sides on the calling thread, without a Hadoop job. */
public final class InProcessRunner implements JobRunner {
  private static final int AMPLE_WORDS = 1 << 24;

  private final Storage storage;
  private final TaskSizes sizes;

  public InProcessRunner(Storage storage, TaskSizes sizes) {
    this.storage = storage;
    this.sizes = sizes;
  }

  /** Returns an engine that reads small files in memory, apart from any run and its ledger. */
  public static Engine engineFor(Source files) {
    Storage storage = new MemoryStorage(files);
    JobRunner runner =
        new InProcessRunner(
            storage,
            new TaskSizes(
                TaskSizes.Slots.ofThreads(1), AMPLE_WORDS, AMPLE_WORDS, 1, 1 << 16, AMPLE_WORDS));
    return new Engine(
        new Executor(storage, runner, Journal.empty(storage), RunListener.SILENT, ""),
        Space.ofWords(AMPLE_WORDS),
        0);
  }

  @Override
  public TaskSizes sizes() {
    return sizes;
  }

  @Override
  public String run(RoundJob job) throws IOException {
    // A copy, as on a cluster: a round that leans on the driver's objects fails here too.
    JobSpec spec = Wire.unpack(Wire.pack(job.spec()), JobSpec.class);
    TaskAttempt attempt = new TaskAttempt(spec, storage, storage, spec.directory());
    ListMultimap<Long, byte[]> mail = MultimapBuilder.treeKeys().arrayListValues().build();
    BlockSender shuffle =
        (machine, block, length) -> mail.put(machine, Arrays.copyOf(block, length));
    for (Split split : job.splits()) {
      MapSide task = new MapSide(attempt, split.index(), shuffle);
      for (Piece piece : split.pieces()) {
        task.map(piece, bytes -> {});
      }
      task.finish();
    }
    Multimap<Integer, Long> machinesOfTask =
        Multimaps.index(
            mail.keySet(), machine -> RoundJob.taskOf(machine, job.machines(), job.reduceTasks()));
    for (int index = 0; index < job.reduceTasks(); index++) {
      ReduceSide task = new ReduceSide(attempt, index);
      for (long machine : machinesOfTask.get(index)) {
        mail.get(machine).forEach(block -> task.receive(block, block.length));
        task.compute(machine);
      }
      task.finish();
    }
    return "in-process-" + job.number();
  }
}
