package io.roundwise.internal.engine;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.BlockSender;
import io.roundwise.internal.engine.task.JobSpec;
import io.roundwise.internal.engine.task.MapSide;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.ReduceSide;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.TaskFiles;
import io.roundwise.internal.engine.task.Wire;
import io.roundwise.mpc.Space;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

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
    TaskFiles files = new TaskFiles(storage, storage, spec.directory());
    List<SortedMap<Long, List<byte[]>>> partitions = new ArrayList<>();
    for (int task = 0; task < job.reduceTasks(); task++) {
      partitions.add(new TreeMap<>());
    }
    BlockSender shuffle =
        (machine, block, length) ->
            partitions
                .get(RoundJob.taskOf(machine, job.machines(), job.reduceTasks()))
                .computeIfAbsent(machine, key -> new ArrayList<>())
                .add(Arrays.copyOf(block, length));
    for (Split split : job.splits()) {
      MapSide task = new MapSide(spec, files, split.index(), shuffle);
      for (Piece piece : split.pieces()) {
        task.map(piece, bytes -> {});
      }
      task.finish();
    }
    for (int index = 0; index < job.reduceTasks(); index++) {
      ReduceSide task = new ReduceSide(spec, files, index);
      for (Map.Entry<Long, List<byte[]>> machine : partitions.get(index).entrySet()) {
        machine.getValue().forEach(block -> task.receive(block, block.length));
        task.compute(machine.getKey());
      }
      task.finish();
    }
    return "in-process-" + job.number();
  }
}
