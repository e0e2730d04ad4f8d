package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskType;

/** The memory of a job's containers, and the heaps within them. */
final class Containers {
  /** A job this small ends before the optimising compiler would pay for itself. */
  private static final long TINY_JOB_WORDS = 1 << 18;

  private static final int UBER_MAPS = 9;

  /**
   * Tells a task that it runs in the master, and so must not exit when the master disowns it.
   * Hadoop sets this too late for the reduce task behind a failed map task, which then ends a busy
   * master before that has recorded the failure.
   */
  private static final String IN_THE_MASTER = "mapreduce.task.uberized";

  /** Deprecated, but Hadoop still reads it, and sites still set it. */
  private static final String OPTIONS_OF_BOTH_KINDS = "mapred.child.java.opts";

  private final JobConf conf;
  private final TaskHeap heap;

  /** The two settings that size one kind of task. */
  private record Kind(TaskType type, String memory, String options) {
    static final Kind MAP =
        new Kind(TaskType.MAP, MRJobConfig.MAP_MEMORY_MB, MRJobConfig.MAP_JAVA_OPTS);
    static final Kind REDUCE =
        new Kind(TaskType.REDUCE, MRJobConfig.REDUCE_MEMORY_MB, MRJobConfig.REDUCE_JAVA_OPTS);
  }

  /**
   * Changes the settings, so that a site's container or heap follows the other where the user gave
   * that.
   */
  Containers(JobConf conf) {
    this.conf = conf;
    reconcile(Kind.MAP);
    reconcile(Kind.REDUCE);
    this.heap =
        new TaskHeap(
            Math.min(heapMegabytes(Kind.MAP), heapMegabytes(Kind.REDUCE)) * TaskHeap.MEGABYTE);
  }

  TaskHeap taskHeap() {
    return heap;
  }

  int taskMegabytes() {
    return Math.max(conf.getMemoryRequired(TaskType.MAP), conf.getMemoryRequired(TaskType.REDUCE));
  }

  int taskCores() {
    return Math.max(
        conf.getInt(MRJobConfig.MAP_CPU_VCORES, 1), conf.getInt(MRJobConfig.REDUCE_CPU_VCORES, 1));
  }

  int masterMegabytes() {
    return conf.getInt(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
  }

  /** Says which settings would give tasks this heap. */
  String remedy(TaskHeap needed) {
    return "raise %s and %s to %s%s"
        .formatted(
            MRJobConfig.MAP_MEMORY_MB,
            MRJobConfig.REDUCE_MEMORY_MB,
            containerFor(needed.megabytes()),
            isHeapOrdered(Kind.MAP) || isHeapOrdered(Kind.REDUCE)
                ? ", and put -Xmx%sm in %s and %s"
                    .formatted(
                        needed.megabytes(), MRJobConfig.MAP_JAVA_OPTS, MRJobConfig.REDUCE_JAVA_OPTS)
                : "");
  }

  /** A few short map tasks and one reduce task gain nothing from containers of their own. */
  void chooseUberMode(Configuration job, RoundJob round) {
    boolean hasFewTasks =
        round.splits().size() <= job.getInt(MRJobConfig.JOB_UBERTASK_MAXMAPS, UBER_MAPS)
            && round.reduceTasks() <= 1;
    boolean small =
        hasFewTasks
            && (round.splits().size() == 1
                || round.inputWords() <= 2 * YarnPlatform.LEAST_TASK_WORDS);
    boolean isForbidden =
        Tuning.isOrdered(job, MRJobConfig.JOB_UBERTASK_ENABLE)
            && !job.getBoolean(MRJobConfig.JOB_UBERTASK_ENABLE, false);
    if (small
        && !isForbidden
        && !Tuning.isOrdered(job, MRJobConfig.MR_AM_COMMAND_OPTS)
        && !Tuning.isOrdered(job, MRJobConfig.MR_AM_VMEM_MB)) {
      String options =
          withHeap(masterOptions(job), Math.max(heap.megabytes(), masterHeapMegabytes(job)));
      Tuning.set(job, MRJobConfig.MR_AM_VMEM_MB, Math.max(taskMegabytes(), masterMegabytes()));
      Tuning.choose(
          job,
          MRJobConfig.MR_AM_CPU_VCORES,
          Math.max(taskCores(), job.getInt(MRJobConfig.MR_AM_CPU_VCORES, 1)));
      Tuning.choose(job, MRJobConfig.JOB_UBERTASK_MAXBYTES, Long.MAX_VALUE);
      Tuning.set(
          job,
          MRJobConfig.MR_AM_COMMAND_OPTS,
          round.inputWords() < TINY_JOB_WORDS ? options + " -XX:TieredStopAtLevel=1" : options);
    }
    // Hadoop compares containers, but it is the master's heap that would run out.
    if (new TaskHeap(masterHeapMegabytes(job) * TaskHeap.MEGABYTE).maxSpace()
        < round.spec().space().words(0)) {
      Tuning.set(job, MRJobConfig.JOB_UBERTASK_ENABLE, false);
    } else {
      Tuning.choose(job, MRJobConfig.JOB_UBERTASK_ENABLE, small);
    }
    Tuning.set(
        job, IN_THE_MASTER, hasFewTasks && job.getBoolean(MRJobConfig.JOB_UBERTASK_ENABLE, false));
  }

  private void reconcile(Kind kind) {
    boolean containerIsOrdered = Tuning.isOrdered(conf, kind.memory);
    if (containerIsOrdered && !isHeapOrdered(kind) && conf.getInt(kind.memory, -1) > 0) {
      long megabytes = (long) Math.ceil(conf.getInt(kind.memory, -1) * heapShare());
      Tuning.set(conf, kind.options, withHeap(conf.get(optionsKey(kind), ""), megabytes));
    } else if (!containerIsOrdered && isHeapOrdered(kind)) {
      Tuning.set(
          conf,
          kind.memory,
          Math.max(conf.getMemoryRequired(kind.type), containerFor(heapMegabytes(kind))));
    }
  }

  private boolean isHeapOrdered(Kind kind) {
    return Tuning.isOrdered(conf, optionsKey(kind))
        && conf.get(optionsKey(kind), "").contains("-Xmx");
  }

  private String optionsKey(Kind kind) {
    return conf.get(kind.options) == null ? OPTIONS_OF_BOTH_KINDS : kind.options;
  }

  private long heapMegabytes(Kind kind) {
    return JobConf.parseMaximumHeapSizeMB(conf.getTaskJavaOpts(kind.type));
  }

  private long containerFor(long heapMegabytes) {
    return (long) Math.ceil(heapMegabytes / (double) heapShare());
  }

  private float heapShare() {
    float share = conf.getFloat(MRJobConfig.HEAP_MEMORY_MB_RATIO, 0);
    return share > 0 && share <= 1 ? share : MRJobConfig.DEFAULT_HEAP_MEMORY_MB_RATIO;
  }

  private static String masterOptions(Configuration job) {
    return job.get(MRJobConfig.MR_AM_COMMAND_OPTS, MRJobConfig.DEFAULT_MR_AM_COMMAND_OPTS);
  }

  private static long masterHeapMegabytes(Configuration job) {
    return Math.max(0, JobConf.parseMaximumHeapSizeMB(masterOptions(job)));
  }

  /** An initial size goes too, since it may exceed the new limit. */
  private static String withHeap(String options, long megabytes) {
    return (options.replaceAll("(^|\\s)-Xm[xs]\\S+", "") + " -Xmx" + megabytes + "m").strip();
  }
}
