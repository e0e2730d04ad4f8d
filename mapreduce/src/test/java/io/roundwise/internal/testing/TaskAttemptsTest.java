package io.roundwise.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.roundwise.internal.engine.JobRunner;
import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.hadoop.BlockKey;
import io.roundwise.internal.hadoop.CommittingOutputFormat;
import io.roundwise.internal.hadoop.HadoopJobRunner;
import io.roundwise.internal.hadoop.HadoopStorage;
import io.roundwise.internal.hadoop.JobSettings;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.SampleRounds.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.OutputCommitter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Duplicate attempts at a task, against Hadoop's real committer. */
class TaskAttemptsTest {
  @TempDir Path directory;

  /** Each output and counter is written both by Mappers and by machines. */
  record Both(Dataset<Item> items) implements Round<Both.Result> {
    record Result(Output<Item> seen, Counter calls) {}

    @Override
    public Result plan(Plan plan) {
      Result result = new Result(plan.output("seen", Item.TYPE), plan.sum("calls"));
      Inbox<Item> inbox = plan.gather(items);
      plan.map(
          items,
          item -> {
            result.seen().add(item);
            result.calls().add(1);
          });
      plan.compute(
          1,
          machine -> {
            result.seen().addAll(inbox.received());
            result.calls().add(1);
          });
      return result;
    }
  }

  /** Runs each task three times, as speculation may, commits the middle one, and aborts none. */
  private record Speculating(Configuration conf, org.apache.hadoop.fs.Path work, Setup setup)
      implements JobRunner {
    @Override
    public TaskSizes sizes() {
      return setup.sizes();
    }

    @Override
    public void admit(long space) {}

    @Override
    public String run(RoundJob job) throws IOException {
      JobSettings.describe(conf, work, job);
      SortedMap<BlockKey, byte[]> shuffle = new TreeMap<>();
      try {
        for (Split split : job.splits()) {
          thrice(TaskType.MAP, split.index(), contexts -> contexts.map(split, shuffle));
        }
        thrice(TaskType.REDUCE, 0, contexts -> contexts.reduce(shuffle));
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      TaskAttemptContext any = context(TaskType.MAP, 0, 0);
      new CommittingOutputFormat().getOutputCommitter(any).commitJob(any);
      return "speculating";
    }

    private void thrice(TaskType type, int task, Attempt body)
        throws IOException, InterruptedException {
      for (int attempt = 0; attempt < 3; attempt++) {
        TaskAttemptContext context = context(type, task, attempt);
        OutputCommitter committer = new CommittingOutputFormat().getOutputCommitter(context);
        body.run(new MockContexts(conf, (FileOutputCommitter) committer));
        if (attempt == 1) {
          committer.commitTask(context);
        }
      }
    }

    private TaskAttemptContext context(TaskType type, int task, int attempt) {
      return new TaskAttemptContextImpl(conf, new TaskAttemptID("t", 1, type, task, attempt));
    }
  }

  private interface Attempt {
    void run(MockContexts contexts) throws IOException, InterruptedException;
  }

  @Test
  void speculativeDuplicatesCountOnce() {
    Setup setup = Setup.withSpace(100).withTasks(400, 1);
    Configuration conf = HadoopJobRunner.configuration(new Configuration());
    var work = new org.apache.hadoop.fs.Path(directory.toUri());
    TestCluster cluster =
        new TestCluster(new HadoopStorage(work, conf), new Speculating(conf, work, setup), setup);

    Both.Result result = cluster.mpc().run(new Both(cluster.dataset(Item.TYPE, Item.upTo(100))));

    assertThat(cluster.records(result.seen()))
        .containsExactlyElementsOf(Iterables.concat(Item.upTo(100), Item.upTo(100)));
    assertThat(result.calls().value()).isEqualTo(101);
  }
}
