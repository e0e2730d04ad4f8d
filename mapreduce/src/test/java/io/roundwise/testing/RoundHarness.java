package io.roundwise.testing;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.google.common.collect.Iterables;
import io.roundwise.internal.engine.JobRunner;
import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.engine.storage.Block;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.LoadHistogram;
import io.roundwise.internal.engine.task.RoundPlan;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.TaskReport;
import io.roundwise.internal.engine.task.Wire;
import io.roundwise.internal.hadoop.BlockKey;
import io.roundwise.internal.hadoop.HadoopJobRunner;
import io.roundwise.internal.hadoop.HadoopStorage;
import io.roundwise.internal.hadoop.JobSettings;
import io.roundwise.internal.testing.MockContexts;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.jspecify.annotations.Nullable;

/**
 * Drives the Mapper and the Reducer of any round on mocked contexts, without a job.
 *
 * <pre>{@code
 * RoundHarness harness = new RoundHarness(tempDir, 100);
 * Dataset<Edge> edges = harness.dataset(Edge.TYPE, List.of(new Edge(1, 2), new Edge(2, 3)));
 * Dataset<Edge> matched = harness.run(new MatchOnOneMachine(edges));
 * assertThat(harness.sent(Edge.TYPE)).containsOnlyKeys(0L);
 * assertThat(harness.records(matched)).containsExactly(new Edge(1, 2));
 * }</pre>
 */
public final class RoundHarness {
  private final org.apache.hadoop.fs.Path work;
  private final Configuration conf = HadoopJobRunner.configuration(new Configuration());
  private final Setup setup;
  private final TestCluster cluster;
  private final SortedMap<BlockKey, byte[]> shuffle = new TreeMap<>();
  private List<RecordType<?>> inboxTypes = List.of();
  private @Nullable Mail givenMail;

  /** Keeps datasets in the directory, and holds every machine to {@code space} words. */
  public RoundHarness(Path directory, long space) {
    work = new org.apache.hadoop.fs.Path(directory.toUri());
    setup = Setup.withSpace(space).withTasks(1 << 20, 1);
    cluster = new TestCluster(new HadoopStorage(work, conf), new MockedRunner(), setup);
  }

  /** Returns the cluster, for a whole round loop. Each of its rounds runs on the mocks. */
  public Mpc mpc() {
    givenMail = null;
    return cluster.mpc();
  }

  /** Makes an input, which may be larger than S. */
  public <T> Dataset<T> dataset(RecordType<T> type, Iterable<T> records) {
    return cluster.dataset(type, records);
  }

  /** Returns what a dataset holds, without charging the driver. */
  public <T> List<T> records(Dataset<T> dataset) {
    return cluster.records(dataset);
  }

  /** Runs the round's Mapper, then its Reducer. */
  public <R> R run(Round<R> round) {
    return mpc().run(round);
  }

  /** Runs the Reducer alone, for one machine. Give one list per inbox, in the plan's order. */
  public <R> R reduce(Round<R> round, long machine, List<?>... inboxes) {
    givenMail = new Mail(machine, List.of(inboxes));
    return cluster.mpc().run(round);
  }

  /** Returns the messages of a type that the last round's Mapper sent, by machine. */
  public <T> Map<Long, List<T>> sent(RecordType<T> type) {
    Map<Long, List<T>> sent = new TreeMap<>();
    shuffle.forEach(
        (key, block) -> {
          if (inboxTypes.get(block[0]).equals(type)) {
            long[] words = new long[Block.wordsIn(block, 1)];
            Block.unpack(type, Arrays.copyOf(block, block.length + Block.SLACK), 1, words, 0);
            new Records<>(type, words, words.length)
                .forEach(sent.computeIfAbsent(key.machine(), machine -> new ArrayList<>())::add);
          }
        });
    return sent;
  }

  /** Returns what the last round measured. */
  public LedgerEntry ledger() {
    return Iterables.getLast(cluster.mpc().ledger());
  }

  private record Mail(long machine, List<List<?>> inboxes) {}

  private final class MockedRunner implements JobRunner {
    @Override
    public TaskSizes sizes() {
      return setup.sizes();
    }

    @Override
    public String run(RoundJob job) throws IOException {
      RoundPlan plan =
          IoPlan.forDriver(cluster.mpc().space(), job.spec().random(), job.spec().directory());
      job.spec().round().plan(plan);
      inboxTypes = plan.inboxTypes();
      shuffle.clear();
      JobSettings.describe(conf, work, job);
      FileOutputCommitter committer = mock();
      when(committer.getWorkPath())
          .thenReturn(new org.apache.hadoop.fs.Path(work, job.spec().directory()));
      MockContexts contexts = new MockContexts(conf, committer);
      try {
        for (Split split : job.splits()) {
          if (givenMail == null) {
            contexts.map(split, shuffle);
          } else {
            standInForMapper(job, plan, split);
          }
        }
        if (job.reduceTasks() > 0) {
          contexts.reduce(shuffle);
        }
      } catch (InterruptedException e) {
        throw new AssertionError("a mock does not wait", e);
      }
      return "mocked-" + job.number();
    }

    private void standInForMapper(RoundJob job, RoundPlan plan, Split split) throws IOException {
      long words = 0;
      for (int inbox = 0; split.index() == 0 && inbox < givenMail.inboxes().size(); inbox++) {
        words += post(inbox, inboxTypes.get(inbox));
      }
      TaskReport report =
          new TaskReport(
              new LoadHistogram().state(),
              0,
              0,
              words,
              List.of(),
              plan.outputs().stream().map(output -> List.<Segment>of()).toList(),
              plan.tallyStates(),
              null);
      String file = TaskReport.file(job.spec().directory(), TaskReport.mapTask(split.index()));
      cluster.mpc().storage().write(file, Wire.pack(report));
    }

    @SuppressWarnings("unchecked") // A record of another type fails when it is encoded.
    private <T> int post(int inbox, RecordType<T> type) {
      Block block = new Block(type);
      givenMail.inboxes().get(inbox).forEach(each -> block.add(type.newRow().set((T) each)));
      int words = block.words();
      byte[] packed = new byte[1 + block.maxPackedBytes()];
      packed[0] = (byte) inbox;
      block.packAndClear(packed, 1);
      shuffle.put(new BlockKey(givenMail.machine(), 0, inbox), packed);
      return words;
    }
  }
}
