package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.JobRunner;
import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.RunException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.IORunnable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.util.ShutdownHookManager;

/** Runs each round as one Hadoop MapReduce job. */
public final class HadoopJobRunner implements JobRunner, AutoCloseable {
  private static final String CLOSE_DELAY =
      "dfs.client.block.write.locateFollowingBlock.initial.delay.ms";
  private static final String CLOSE_RETRIES = "dfs.client.block.write.locateFollowingBlock.retries";

  private final Path work;
  private final String runName;
  private final Platform platform;
  private final SmallRounds smallRounds;
  private final RunListener listener;
  private IORunnable beforeEachJob = () -> {};
  private boolean cancelled;
  private boolean mayHaveLeftAJob;

  /** The run's name starts the name of each of its jobs. */
  public HadoopJobRunner(Configuration conf, Path work, String runName, RunListener listener) {
    this.listener = listener;
    this.smallRounds = new SmallRounds(conf, work, listener);

    this.work = work;
    this.runName = runName;
    this.platform =
        YarnPlatform.isChosen(conf)
            ? new YarnPlatform(conf, work, listener)
            : new LocalPlatform(conf, work);
  }

  /** Returns the user's settings with MapReduce's defaults, and a quick local file system. */
  public static Configuration configuration(Configuration user) {
    Configuration conf = new JobConf(user);
    QuickLocalFileSystem.install(conf);
    // Closing a small HDFS file often waits once for its block. The longest wait stays the same.
    if (!Tuning.isSet(conf, CLOSE_DELAY) && !Tuning.isSet(conf, CLOSE_RETRIES)) {
      conf.setInt(CLOSE_DELAY, 25);
      conf.setInt(CLOSE_RETRIES, 9);
    }
    return conf;
  }

  @Override
  public TaskSizes sizes() {
    return platform.sizes();
  }

  @Override
  public void admit(long space) {
    platform.admit(space);
  }

  @Override
  public void admitToDriver(long words) {
    DriverHeap.admit(words);
  }

  @Override
  public String run(RoundJob round) throws IOException {
    beforeEachJob.run();
    Optional<String> inDriver = smallRounds.tryToRun(round, this::runOn);
    return inDriver.isPresent() ? inDriver.get() : runOn(platform, round);
  }

  private String runOn(Platform where, RoundJob round) throws IOException {
    try (Job job = define(where, round)) {
      Optional<Throwable> failure = runToItsEnd(where, job, round);
      if (failure.isPresent()) {
        throw new RunException(
            round.title() + " failed: " + Phrases.cause(failure.get()), failure.get());
      }
      return job.getJobID().toString();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException(round.title() + " was interrupted", e);
    }
  }

  @Override
  public void close() {
    smallRounds.close();
    platform.cleanUp();
  }

  void checkBeforeEachJob(IORunnable check) {
    beforeEachJob = check;
  }

  boolean mayHaveLeftAJob() {
    return mayHaveLeftAJob;
  }

  List<String> killLeftoverJobs() throws IOException {
    return platform.killJobs();
  }

  /** Kills the running job from another thread, and lets no other start. */
  synchronized void cancel() {
    cancelled = true;
    try {
      platform.killJobs();
    } catch (IOException e) {
      // The next run on this OUTPUT kills it.
    }
    close();
  }

  /** A job that the driver stops following must not go on without it. */
  private Optional<Throwable> runToItsEnd(Platform where, Job job, RoundJob round)
      throws IOException, InterruptedException {
    try {
      submit(where, job, round);
      return where.await(job, round);
    } catch (IOException | InterruptedException | RuntimeException e) {
      if (job.getJobID() != null && !ShutdownHookManager.get().isShutdownInProgress()) {
        try {
          where.killJobs().forEach(killed -> listener.notice("Killed " + killed + "."));
        } catch (IOException stillLost) {
          mayHaveLeftAJob = true;
          listener.notice(
              "A job may still be running; 'mapred job -kill %s' stops it."
                  .formatted(job.getJobID()));
        }
      }
      throw e;
    }
  }

  private synchronized void submit(Platform where, Job job, RoundJob round)
      throws IOException, InterruptedException {
    if (cancelled) {
      throw new RunException(round.title() + " was cancelled");
    }
    where.submit(job, round.splits());
  }

  private Job define(Platform where, RoundJob round) throws IOException, InterruptedException {
    Job job = where.newJob(runName + ", " + round.title(), round);
    job.setMapperClass(RoundMapper.class);
    job.setMapOutputKeyClass(BlockKey.class);
    job.setMapOutputValueClass(BytesWritable.class);
    job.setPartitionerClass(MachinePartitioner.class);
    job.setSortComparatorClass(BlockKey.SortOrder.class);
    // A key starts with its machine, so this makes each machine one reduce group.
    job.setGroupingComparatorClass(LongWritable.Comparator.class);
    job.setReducerClass(RoundReducer.class);
    job.setNumReduceTasks(round.reduceTasks());
    job.setOutputFormatClass(CommittingOutputFormat.class);
    Configuration settings = job.getConfiguration();
    settings.setBoolean(FileOutputCommitter.SUCCESSFUL_JOB_OUTPUT_DIR_MARKER, false);
    JobSettings.describe(settings, work, round);
    return job;
  }
}
