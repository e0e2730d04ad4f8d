package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.RunListener;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.LocalJobRunner;
import org.apache.hadoop.mapreduce.MRConfig;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.util.ShutdownHookManager;
import org.jspecify.annotations.Nullable;

/**
 * Runs a cluster's small rounds on the local runner in the driver, against the same files. What a
 * round reads is known beforehand. What it writes is not, so one that writes too much is stopped
 * and goes to the cluster.
 */
public final class SmallRounds implements AutoCloseable {
  /** The property behind {@code --on-cluster}. */
  public static final String ON_CLUSTER = "roundwise.on-cluster";

  static final String MOST_READ = "roundwise.driver.round.bytes";

  private static final long DEFAULT_MOST_READ = 16 * TaskHeap.MEGABYTE;
  private static final int WRITTEN_PER_READ = 4;

  private final Configuration conf;
  private final Path work;
  private final RunListener listener;

  /** The words read by the last round of each name that wrote too much. */
  private final Map<String, Long> grewTooLargeFrom = new HashMap<>();

  private volatile @Nullable LocalPlatform platform;
  private long mostWordsRead;

  SmallRounds(Configuration conf, Path work, RunListener listener) {
    this.conf = conf;
    this.work = work;
    this.listener = listener;
    this.mostWordsRead =
        wantsAllOnCluster(conf) || !YarnPlatform.isChosen(conf)
            ? -1
            : Math.min(
                mostBytes(conf) / Long.BYTES,
                new TaskHeap(Runtime.getRuntime().maxMemory()).maxSpace() / WRITTEN_PER_READ);
  }

  /** Returns the job's id, or nothing if the cluster has to run the round. */
  Optional<String> tryToRun(RoundJob round, IOBiFunction<Platform, RoundJob, String> runOn)
      throws IOException {
    if (!isSmall(round)) {
      return Optional.empty();
    }
    Allowance allowance = new Allowance(WRITTEN_PER_READ * mostWordsRead);
    Closeable imposed = allowance.impose();
    try (imposed) {
      return Optional.of(runOn.apply(platform(), round));
    } catch (IOException | RuntimeException | LinkageError e) {
      if (Thread.currentThread().isInterrupted()
          || ShutdownHookManager.get().isShutdownInProgress()) {
        throw e;
      } else if (allowance.isExceeded()) {
        grewTooLargeFrom.put(round.spec().round().name(), wordsRead(round));
      } else {
        mostWordsRead = -1;
        listener.notice(
            "The driver could not run %s itself, so all rounds now go to the cluster: %s"
                .formatted(round.title(), Phrases.cause(e)));
      }
    }
    new HadoopStorage(work, conf).delete(round.spec().directory());
    return Optional.empty();
  }

  @Override
  public void close() {
    Optional.ofNullable(platform).ifPresent(Platform::cleanUp);
  }

  /**
   * An input's size says little, since it may be compressed, and its hosts may be closed to the
   * driver.
   */
  private boolean isSmall(RoundJob round) {
    return wordsRead(round) <= mostWordsRead
        && wordsRead(round)
            <= grewTooLargeFrom.getOrDefault(round.spec().round().name(), Long.MAX_VALUE) / 2
        && round.splits().stream()
            .flatMap(split -> split.pieces().stream())
            .allMatch(Piece.Packed.class::isInstance);
  }

  private static long wordsRead(RoundJob round) {
    return round.inputWords() + round.spec().broadcastWords();
  }

  private LocalPlatform platform() {
    LocalPlatform made = platform;
    if (made == null) {
      Configuration local = new Configuration(conf);
      local.set(MRConfig.FRAMEWORK_NAME, MRConfig.LOCAL_FRAMEWORK_NAME);
      local.setInt(LocalJobRunner.LOCAL_MAX_MAPS, 1);
      // A site's own directory is often for its daemons alone.
      Tuning.choose(local, "hadoop.tmp.dir", System.getProperty("java.io.tmpdir"));
      // The driver has these classes already, and the local runner would unpack them for every job.
      local.set(MRJobConfig.MAPREDUCE_APPLICATION_FRAMEWORK_PATH, "");
      JobFiles.LISTS.forEach(list -> local.set(list, ""));
      List.of(MRJobConfig.JAR, MRJobConfig.CACHE_FILES, MRJobConfig.CACHE_ARCHIVES)
          .forEach(local::unset);
      made = new LocalPlatform(local, work);
      platform = made;
    }
    return made;
  }

  private static boolean wantsAllOnCluster(Configuration conf) {
    String rounds = conf.getTrimmed(ON_CLUSTER, "large");
    if (!rounds.equals("all") && !rounds.equals("large")) {
      throw new InputException(
          "--on-cluster: %s is neither all nor large".formatted(Phrases.quoted(rounds)));
    }
    return rounds.equals("all");
  }

  private static long mostBytes(Configuration conf) {
    try {
      return conf.getLongBytes(MOST_READ, DEFAULT_MOST_READ);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "%s: %s is not a size such as 16m"
              .formatted(MOST_READ, Phrases.quoted(conf.get(MOST_READ))));
    }
  }
}
