package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.storage.InOrder;
import io.roundwise.internal.task.Piece;
import io.roundwise.internal.task.Split;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.security.TokenCache;
import org.apache.hadoop.mapreduce.v2.jobhistory.JHAdminConfig;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.exceptions.YarnException;

/** A YARN cluster: each task has a container of its own, and a small job runs in its master's. */
final class YarnPlatform implements Platform {
  private static final long SPLIT_BYTES = 256 * TaskHeap.MEGABYTE;
  private static final long SPLIT_WORDS = 16 << 20;
  private static final int POLL_MILLIS = 100;

  /** A job this small ends before the optimising compiler would pay for itself. */
  private static final long TINY_JOB_WORDS = 1 << 18;

  private final JobConf conf;
  private final Path work;
  private final HadoopStorage storage;
  private final TaskHeap heap;

  /** Marks every job that writes to this work directory, whichever run submitted it. */
  private final String tag;

  YarnPlatform(Configuration user, Path work) {
    this.conf = new JobConf(user);
    this.work = work;
    this.storage = new HadoopStorage(work, user);
    this.tag = "roundwise-" + Paths.digest(work.toString());
    this.heap = new TaskHeap(Math.min(heapOf(TaskType.MAP), heapOf(TaskType.REDUCE)));
    conf.setJarByClass(RoundMapper.class);
    List<String> tags = new ArrayList<>(conf.getTrimmedStringCollection(MRJobConfig.JOB_TAGS));
    tags.add(tag);
    conf.set(MRJobConfig.JOB_TAGS, String.join(",", tags));
    // Without a history server, the client would retry the default address for minutes.
    Tuning.prefer(conf, JHAdminConfig.MR_HISTORY_ADDRESS, "");
    Tuning.prefer(conf, MRJobConfig.MR_AM_TO_RM_HEARTBEAT_INTERVAL_MS, 250);
    // The engine limits the splits itself, and their hosts' names can exceed Hadoop's 10 MB.
    Tuning.prefer(conf, MRJobConfig.SPLIT_METAINFO_MAXSIZE, -1);
    if (!Paths.renamesAtomically(work)) {
      Tuning.prefer(conf, MRJobConfig.MAP_SPECULATIVE, false);
      Tuning.prefer(conf, MRJobConfig.REDUCE_SPECULATIVE, false);
    }
  }

  static boolean isChosen(Configuration conf) {
    String framework = conf.get(MRConfig.FRAMEWORK_NAME, MRConfig.LOCAL_FRAMEWORK_NAME);
    return !framework.equals(MRConfig.LOCAL_FRAMEWORK_NAME);
  }

  @Override
  public TaskSizes sizes() {
    return Tuning.sizes(conf, 1, SPLIT_BYTES, SPLIT_WORDS, heap);
  }

  @Override
  public void admit(long space) {
    heap.admit(space, this::remedy);
  }

  @Override
  public Configuration baseSettings() {
    return conf;
  }

  @Override
  public void configure(Job job, RoundJob round) throws IOException {
    Configuration settings = job.getConfiguration();
    Tuning.sizeBuffers(settings, round, heap);
    chooseUberMode(settings, round);
    BroadcastCache.register(job, round.spec(), storage);
    Stream<Path> read =
        round.splits().stream().flatMap(s -> s.pieces().stream()).map(p -> storage.path(p.file()));
    TokenCache.obtainTokensForNamenodes(
        job.getCredentials(),
        Stream.concat(Stream.of(work), read).distinct().toArray(Path[]::new),
        settings);
    // Tokens that the driver was started with, as by Oozie, must outlive the first job.
    if (!UserGroupInformation.getCurrentUser().getTokens().isEmpty()) {
      Tuning.prefer(settings, MRJobConfig.JOB_CANCEL_DELEGATION_TOKEN, false);
    }
  }

  @Override
  public void submit(Job job, List<Split> splits) throws IOException, InterruptedException {
    List<InputSplit> located = new ArrayList<>();
    InOrder.forEach(
        splits,
        split ->
            new PackedSplit(
                split, split.pieces().isEmpty() ? List.of() : hosts(split.pieces().get(0))),
        (split, packed) -> located.add(packed));
    PieceInputFormat.submit(job, located);
  }

  @Override
  public Optional<Throwable> await(Job job) throws IOException, InterruptedException {
    while (!job.isComplete()) {
      Thread.sleep(POLL_MILLIS);
    }
    return job.isSuccessful() ? Optional.empty() : Optional.of(ContainerFailure.of(job));
  }

  @Override
  public List<String> killJobs() throws IOException {
    EnumSet<YarnApplicationState> unfinished =
        EnumSet.range(YarnApplicationState.NEW, YarnApplicationState.RUNNING);
    List<String> killed = new ArrayList<>();
    try (YarnClient yarn = YarnClient.createYarnClient()) {
      yarn.init(conf);
      yarn.start();
      for (ApplicationReport job :
          yarn.getApplications(Set.of("MAPREDUCE"), unfinished, Set.of(tag))) {
        yarn.killApplication(job.getApplicationId());
        killed.add(job.getApplicationId().toString());
      }
    } catch (YarnException e) {
      throw new IOException(e);
    }
    return killed;
  }

  @Override
  public void cleanUp() {}

  /** A job of one map task and at most one reduce task gains nothing from more containers. */
  private void chooseUberMode(Configuration settings, RoundJob round) {
    boolean small = round.splits().size() == 1 && round.reduceTasks() <= 1;
    boolean masterIsFixed =
        Tuning.isSet(settings, MRJobConfig.MR_AM_COMMAND_OPTS)
            || Tuning.isSet(settings, MRJobConfig.MR_AM_VMEM_MB);
    if (small && !masterIsFixed) {
      int container =
          Math.max(conf.getMemoryRequired(TaskType.MAP), conf.getMemoryRequired(TaskType.REDUCE));
      int masterContainer =
          settings.getInt(MRJobConfig.MR_AM_VMEM_MB, MRJobConfig.DEFAULT_MR_AM_VMEM_MB);
      String options =
          "-Xmx" + Math.max(heap.megabytes(), masterHeap(settings) / TaskHeap.MEGABYTE) + "m";
      settings.setInt(MRJobConfig.MR_AM_VMEM_MB, Math.max(container, masterContainer));
      settings.set(
          MRJobConfig.MR_AM_COMMAND_OPTS,
          round.inputWords() < TINY_JOB_WORDS ? options + " -XX:TieredStopAtLevel=1" : options);
    }
    // Hadoop compares containers, but it is the master's heap that would run out.
    if (new TaskHeap(masterHeap(settings)).maxSpace() < round.spec().space().words(0)) {
      settings.setBoolean(MRJobConfig.JOB_UBERTASK_ENABLE, false);
    } else {
      Tuning.prefer(settings, MRJobConfig.JOB_UBERTASK_ENABLE, small);
    }
  }

  private static long masterHeap(Configuration settings) {
    String options =
        settings.get(MRJobConfig.MR_AM_COMMAND_OPTS, MRJobConfig.DEFAULT_MR_AM_COMMAND_OPTS);
    return Math.max(0, JobConf.parseMaximumHeapSizeMB(options)) * TaskHeap.MEGABYTE;
  }

  private long heapOf(TaskType type) {
    return JobConf.parseMaximumHeapSizeMB(conf.getTaskJavaOpts(type)) * TaskHeap.MEGABYTE;
  }

  private String remedy(TaskHeap needed) {
    float ratio =
        conf.getFloat(MRJobConfig.HEAP_MEMORY_MB_RATIO, MRJobConfig.DEFAULT_HEAP_MEMORY_MB_RATIO);
    boolean heapIsFixed =
        Stream.of(MRJobConfig.MAP_JAVA_OPTS, MRJobConfig.REDUCE_JAVA_OPTS, "mapred.child.java.opts")
            .anyMatch(key -> conf.get(key, "").contains("-Xmx"));
    return "raise %s and %s to %s%s"
        .formatted(
            MRJobConfig.MAP_MEMORY_MB,
            MRJobConfig.REDUCE_MEMORY_MB,
            (long) Math.ceil(needed.megabytes() / (double) ratio),
            heapIsFixed
                ? ", and put -Xmx%sm in %s and %s"
                    .formatted(
                        needed.megabytes(), MRJobConfig.MAP_JAVA_OPTS, MRJobConfig.REDUCE_JAVA_OPTS)
                : "");
  }

  private List<String> hosts(Piece piece) throws IOException {
    Path file = storage.path(piece.file());
    try {
      BlockLocation[] blocks =
          Paths.fileSystem(file, conf).getFileBlockLocations(file, piece.offset(), 1);
      return blocks.length == 0 ? List.of() : List.of(blocks[0].getHosts());
    } catch (FileNotFoundException e) {
      return List.of(); // The task says what is missing.
    }
  }
}
