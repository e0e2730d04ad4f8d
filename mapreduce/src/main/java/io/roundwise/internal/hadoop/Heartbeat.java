package io.roundwise.internal.hadoop;

import java.lang.management.ManagementFactory;
import java.util.Timer;
import java.util.TimerTask;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskAttemptContext;

/**
 * Tells Hadoop that a task is alive for as long as its thread uses the processor. A machine may
 * compute for longer than the task timeout without reading or writing; a task that hangs still
 * times out.
 */
final class Heartbeat implements AutoCloseable {
  private static final long DEFAULT_TIMEOUT_MILLIS = 600_000;
  private static final int BEATS_PER_TIMEOUT = 20;

  private final Timer timer = new Timer("roundwise heartbeat", /* isDaemon= */ true);

  /** Watches the calling thread until {@link #close}. */
  @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
  Heartbeat(TaskAttemptContext context) {
    long timeout = context.getConfiguration().getLong(MRJobConfig.TASK_TIMEOUT, 0);
    long period = Math.max(1, (timeout > 0 ? timeout : DEFAULT_TIMEOUT_MILLIS) / BEATS_PER_TIMEOUT);
    long thread = Thread.currentThread().getId();
    TimerTask beat =
        new TimerTask() {
          private long lastCpuTime;

          @Override
          public void run() {
            long cpuTime = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
            if (cpuTime != lastCpuTime || cpuTime < 0) {
              context.progress();
            }
            lastCpuTime = cpuTime;
          }
        };
    timer.schedule(beat, period, period);
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
