package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.JobSpec;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.Job;

/**
 * Takes broadcasts to YARN's nodes through the distributed cache, once per node. The local runner
 * does without: it would link the files into the user's directory, where two runs can collide.
 */
final class BroadcastCache {
  private static final String IN_USE = "roundwise.round.cached";
  private static final String LINK = "roundwise-broadcast-";

  /** Nodes fetch cache files one by one, so tasks read a more scattered dataset themselves. */
  private static final int MAX_FILES = 64;

  private BroadcastCache() {}

  static void register(Job job, JobSpec spec, HadoopStorage storage) throws IOException {
    List<String> files = files(spec);
    // Hadoop keeps the cache's files in a comma-separated list, and decodes their names twice.
    if (files.size() > MAX_FILES || !storage.path(".").toUri().getPath().matches("[\\w./=+-]*")) {
      return;
    }
    for (int i = 0; i < files.size(); i++) {
      Path path = storage.path(files.get(i));
      if (!Paths.fileSystem(path, job.getConfiguration()).exists(path)) {
        return; // The task says what is missing.
      }
      job.addCacheFile(URI.create(path.toUri() + "#" + LINK + i));
    }
    job.getConfiguration().setBoolean(IN_USE, true);
  }

  /** Returns where a task opens its broadcasts. */
  static Source source(Configuration conf, JobSpec spec, Storage storage) {
    if (!conf.getBoolean(IN_USE, false)) {
      return storage;
    }
    List<String> files = files(spec);
    return (file, offset) -> {
      InputStream in = Files.newInputStream(new File(LINK + files.indexOf(file)).toPath());
      in.skipNBytes(offset);
      return in;
    };
  }

  private static List<String> files(JobSpec spec) {
    return spec.broadcasts().stream().flatMap(List::stream).map(Segment::file).distinct().toList();
  }
}
