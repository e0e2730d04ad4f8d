package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.TaskSizes;
import io.roundwise.internal.engine.task.Split;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.mapreduce.Job;

/** Where tasks run, and what follows from that. */
interface Platform {
  TaskSizes sizes();

  /** Refuses an S that tasks cannot hold. */
  void admit(long space);

  /** Returns a round's job, with this platform's settings. */
  Job newJob(String name, RoundJob round) throws IOException, InterruptedException;

  void submit(Job job, List<Split> splits) throws IOException, InterruptedException;

  /** Waits for a submitted job. Returns why it failed, or nothing if it succeeded. */
  Optional<Throwable> await(Job job, RoundJob round) throws IOException, InterruptedException;

  /** Kills the jobs that write to the work directory from outside this JVM, and names them. */
  List<String> killJobs() throws IOException;

  /** Removes what jobs left on this host. */
  void cleanUp();
}
