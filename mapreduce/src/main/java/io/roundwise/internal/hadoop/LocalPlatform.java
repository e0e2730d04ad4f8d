package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.engine.task.Split;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.LocalJobRunner;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.server.jobtracker.JTConfig;
import org.apache.hadoop.security.UserGroupInformation;

/** Hadoop's local job runner: tasks are threads of this JVM, and share its heap. */
final class LocalPlatform implements Platform {
  private static final long SPLIT_BYTES = 1024 * TaskHeap.MEGABYTE;
  private static final long SPLIT_WORDS = 8 << 20;
  private static final long LEAST_TASK_HEAP = 96 * TaskHeap.MEGABYTE;
  private static final int POLL_MILLIS = 2;

  private final Configuration conf;
  private final ClassLoader taskLoader;
  private final File scratch;
  private final TaskHeap wholeHeap = new TaskHeap(Runtime.getRuntime().maxMemory());
  private final LocalFailures failures = new LocalFailures();
  private int slots;

  /** The scratch directory is named after the work directory, so a rerun clears a killed run's. */
  LocalPlatform(Configuration conf, Path work) {
    this.conf = new JobConf(conf);
    this.taskLoader = new WithoutDefaultFiles(conf.getClassLoader());
    // Every job writes and parses its settings twice, and half of them are for YARN. With Kerberos,
    // even a local job asks who would renew its tokens.
    conf.getValByRegex(
            UserGroupInformation.isSecurityEnabled()
                ? "^yarn\\.(?!resourcemanager\\.)"
                : "^yarn\\.")
        .keySet()
        .forEach(this.conf::unset);
    String name = "roundwise-" + Paths.digest(work.toString());
    this.scratch = new File(conf.get("hadoop.tmp.dir"), name).getAbsoluteFile();
    int cores = Runtime.getRuntime().availableProcessors();
    this.slots = conf.getInt(LocalJobRunner.LOCAL_MAX_MAPS, cores);
    limitSlots(LEAST_TASK_HEAP);
    failures.listen();
  }

  @Override
  public TaskSizes sizes() {
    TaskHeap heap = taskHeap();
    // What a split sends should fit the sort buffer, or it is spilled and merged.
    long splitWords = Math.min(SPLIT_WORDS, heap.maxSortMegabytes() * TaskHeap.MEGABYTE / 8);
    return Tuning.sizes(conf, TaskSizes.Slots.ofThreads(slots), SPLIT_BYTES, splitWords, heap);
  }

  /** An S above the default is paid for by running fewer tasks at once. */
  @Override
  public void admit(long space) {
    wholeHeap.admit(
        space,
        needed -> "raise the heap with JAVA_OPTS=-Xmx%dm".formatted(needed.megabytesToAskFor()));
    if (space > taskHeap().maxSpace()) {
      limitSlots(TaskHeap.holding(space).bytes());
    }
  }

  @Override
  public Job newJob(String name, RoundJob round) throws IOException {
    Job job = Job.getInstance(conf, name);
    Configuration settings = job.getConfiguration();
    settings.setInt(LocalJobRunner.LOCAL_MAX_MAPS, slots);
    Tuning.choose(settings, LocalJobRunner.LOCAL_MAX_REDUCES, slots);
    Tuning.choose(settings, MRJobConfig.REDUCE_MEMORY_TOTAL_BYTES, taskHeap().bytes());
    Tuning.sizeBuffers(settings, round, taskHeap());
    File directory = new File(scratch, round.spec().directory());
    settings.set(MRConfig.LOCAL_DIR, directory.getPath());
    settings.set(JTConfig.JT_STAGING_AREA_ROOT, new File(directory, "staging").getPath());
    return job;
  }

  @Override
  public void submit(Job job, List<Split> splits) throws IOException, InterruptedException {
    Thread driver = Thread.currentThread();
    ClassLoader usual = driver.getContextClassLoader();
    driver.setContextClassLoader(taskLoader);
    try {
      PieceInputFormat.submit(
          job,
          splits.stream().<InputSplit>map(split -> new PackedSplit(split, List.of())).toList());
    } finally {
      driver.setContextClassLoader(usual);
    }
  }

  @Override
  public Optional<Throwable> await(Job job, RoundJob round)
      throws IOException, InterruptedException {
    while (!job.isComplete()) {
      Thread.sleep(POLL_MILLIS);
    }
    FileUtil.fullyDelete(new File(job.getConfiguration().get(MRConfig.LOCAL_DIR)));
    return job.isSuccessful() ? Optional.empty() : Optional.of(failures.causeOf(job));
  }

  /** Local jobs die with their driver. */
  @Override
  public List<String> killJobs() {
    return List.of();
  }

  @Override
  public void cleanUp() {
    failures.close();
    FileUtil.fullyDelete(scratch);
  }

  private TaskHeap taskHeap() {
    return new TaskHeap(wholeHeap.bytes() / slots);
  }

  private void limitSlots(long bytesPerTask) {
    slots = (int) Math.max(1, Math.min(slots, wholeHeap.bytes() / bytesPerTask));
  }
}
