package io.roundwise.internal.hadoop;

import com.google.common.base.Suppliers;
import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.Split;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.security.TokenCache;
import org.apache.hadoop.mapreduce.v2.jobhistory.JHAdminConfig;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.jspecify.annotations.Nullable;

/** A YARN cluster: each task has a container of its own, and a small job runs in its master's. */
final class YarnPlatform implements Platform {
  /** A task of less would take no longer than its container takes to start. */
  static final long LEAST_TASK_WORDS = 4 << 20;

  private static final long SPLIT_BYTES = 256 * TaskHeap.MEGABYTE;
  private static final long SPLIT_WORDS = 16 << 20;

  private final JobConf conf;
  private final Path work;
  private final HadoopStorage storage;
  private final Containers containers;
  private final JobFiles files;
  private final RunListener listener;
  private final Supplier<Integer> slots;
  private @Nullable YarnClient yarn;

  /** Marks every job that writes to this work directory, whichever run submitted it. */
  private final String tag;

  YarnPlatform(Configuration user, Path work, RunListener listener) {
    this.conf = new JobConf(user);
    this.work = work;
    this.listener = listener;
    this.storage = new HadoopStorage(work, user);
    this.tag = "roundwise-" + Paths.digest(work.toString());
    this.containers = new Containers(conf);
    this.files = new JobFiles(conf, tag);
    // Nodes come and go during a long run.
    this.slots =
        Suppliers.memoizeWithExpiration(
            () -> Capacity.slots(yarn(), conf.getQueueName(), containers), Duration.ofMinutes(1));
    conf.setJarByClass(RoundMapper.class);
    List<String> tags = new ArrayList<>(conf.getTrimmedStringCollection(MRJobConfig.JOB_TAGS));
    tags.add(tag);
    conf.set(MRJobConfig.JOB_TAGS, String.join(",", tags));
    // Without a history server, the client would retry the default address for minutes.
    Tuning.prefer(conf, JHAdminConfig.MR_HISTORY_ADDRESS, "");
    Tuning.prefer(conf, MRJobConfig.MR_AM_TO_RM_HEARTBEAT_INTERVAL_MS, 250);
    // The engine limits the splits itself, and their hosts' names can exceed Hadoop's 10 MB.
    Tuning.choose(conf, MRJobConfig.SPLIT_METAINFO_MAXSIZE, -1);
    // The tasks are planned to fill the cluster, so reducers that wait would keep maps out.
    Tuning.choose(conf, MRJobConfig.COMPLETED_MAPS_FOR_REDUCE_SLOWSTART, 0.9);
    if (!Paths.renamesAtomically(work)) {
      Tuning.choose(conf, MRJobConfig.MAP_SPECULATIVE, false);
      Tuning.choose(conf, MRJobConfig.REDUCE_SPECULATIVE, false);
    }
  }

  static boolean isChosen(Configuration conf) {
    String framework = conf.get(MRConfig.FRAMEWORK_NAME, MRConfig.LOCAL_FRAMEWORK_NAME);
    return !framework.equals(MRConfig.LOCAL_FRAMEWORK_NAME);
  }

  @Override
  public TaskSizes sizes() {
    return Tuning.sizes(
        conf,
        new TaskSizes.Slots(slots::get, LEAST_TASK_WORDS),
        SPLIT_BYTES,
        SPLIT_WORDS,
        containers.taskHeap());
  }

  @Override
  public void admit(long space) {
    containers.taskHeap().admit(space, containers::remedy);
    DriverHeap.warning(space).ifPresent(listener::notice);
  }

  /** Copies of a JobConf share its credentials, and YARN cancels a job's tokens when it ends. */
  @Override
  public Job newJob(String name, RoundJob round) throws IOException, InterruptedException {
    files.upload();
    Job job = Job.getInstance(new Configuration(conf), name);
    job.getCredentials().addAll(conf.getCredentials());
    // Tokens that the driver was given, as by Oozie, must outlive the first job.
    if (job.getCredentials().numberOfTokens() > 0) {
      Tuning.choose(job.getConfiguration(), MRJobConfig.JOB_CANCEL_DELEGATION_TOKEN, false);
    }
    QuickLocalFileSystem.withdraw(job.getConfiguration());
    configure(job, round);
    return job;
  }

  private void configure(Job job, RoundJob round) throws IOException {
    Configuration settings = job.getConfiguration();
    Tuning.sizeBuffers(settings, round, containers.taskHeap());
    containers.chooseUberMode(settings, round);
    BroadcastCache.register(job, round.spec(), storage);
    Stream<Path> read =
        round.splits().stream().flatMap(s -> s.pieces().stream()).map(p -> storage.path(p.file()));
    TokenCache.obtainTokensForNamenodes(
        job.getCredentials(),
        Stream.concat(Stream.of(work), read).distinct().toArray(Path[]::new),
        settings);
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
  public Optional<Throwable> await(Job job, RoundJob round)
      throws IOException, InterruptedException {
    try (Application application =
        new Application(yarn(), job, news -> listener.roundRuns(round.title(), news))) {
      return application.await();
    }
  }

  @Override
  public List<String> killJobs() throws IOException {
    EnumSet<YarnApplicationState> unfinished =
        EnumSet.range(YarnApplicationState.NEW, YarnApplicationState.RUNNING);
    List<String> killed = new ArrayList<>();
    try {
      for (ApplicationReport job :
          yarn().getApplications(Set.of("MAPREDUCE"), unfinished, Set.of(tag))) {
        yarn().killApplication(job.getApplicationId());
        killed.add(job.getApplicationId().toString());
      }
    } catch (YarnException e) {
      throw new IOException(e);
    }
    return killed;
  }

  @Override
  public synchronized void cleanUp() {
    if (yarn != null) {
      yarn.stop();
      yarn = null;
    }
    try {
      files.delete();
    } catch (IOException e) {
      // The next run on this OUTPUT deletes them.
    }
  }

  private synchronized YarnClient yarn() {
    if (yarn == null) {
      yarn = YarnClient.createYarnClient();
      yarn.init(conf);
      yarn.start();
    }
    return yarn;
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
