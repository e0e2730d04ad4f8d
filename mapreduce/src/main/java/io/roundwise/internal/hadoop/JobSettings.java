package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.JobSpec;
import io.roundwise.internal.engine.task.TaskAttempt;
import io.roundwise.internal.engine.task.Wire;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.TaskInputOutputContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;

/** How a round gets from the driver to its tasks: in the job's configuration. */
public final class JobSettings {
  private static final String WORK = "roundwise.work";

  private static final String SPEC = "roundwise.round.spec";
  private static final String MACHINES = "roundwise.round.machines";

  private JobSettings() {}

  public static void describe(Configuration conf, Path work, RoundJob job) {
    // As a URI, so that no ${...} in a user's path is taken for a variable.
    conf.set(WORK, work.toUri().toString());
    conf.set(
        CommittingOutputFormat.DIRECTORY,
        new Path(work, job.spec().directory()).toUri().toString());
    conf.set(SPEC, Base64.getEncoder().encodeToString(Wire.pack(job.spec())));
    conf.setLong(MACHINES, job.machines());
  }

  static long machines(Configuration conf) {
    return conf.getLong(MACHINES, 1);
  }

  static TaskAttempt attempt(TaskInputOutputContext<?, ?, ?, ?> context) throws IOException {
    Configuration conf = context.getConfiguration();
    JobSpec spec = Wire.unpack(Base64.getDecoder().decode(conf.get(SPEC)), JobSpec.class);
    Storage storage = new HadoopStorage(new Path(URI.create(conf.get(WORK))), conf);
    Path attempt = ((FileOutputCommitter) context.getOutputCommitter()).getWorkPath();
    Source broadcasts = BroadcastCache.source(conf, spec, storage);
    return new TaskAttempt(spec, storage, broadcasts, attempt.toUri().toString());
  }
}
