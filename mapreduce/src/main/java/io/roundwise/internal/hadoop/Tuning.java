package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import io.roundwise.internal.engine.TaskSizes;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;

/** Roundwise's preferences, which give way to whatever the user or the cluster has set. */
final class Tuning {
  private Tuning() {}

  /** Tells whether a value comes from anywhere but Hadoop's own defaults. */
  static boolean isSet(Configuration conf, String key) {
    String[] sources = conf.getPropertySources(key);
    return sources != null && !Arrays.stream(sources).allMatch(s -> s.endsWith("-default.xml"));
  }

  static void prefer(Configuration conf, String key, Object value) {
    if (!isSet(conf, key)) {
      conf.set(key, value.toString());
    }
  }

  static TaskSizes sizes(
      Configuration conf, int slots, long splitBytes, long splitWords, TaskHeap heap) {
    long maxBytes = conf.getLongBytes(FileInputFormat.SPLIT_MAXSIZE, 0);
    return new TaskSizes(
        slots,
        maxBytes > 0 ? maxBytes : splitBytes,
        maxBytes > 0 ? Math.max(1, maxBytes / Long.BYTES) : splitWords,
        isSet(conf, MRJobConfig.NUM_REDUCES) ? conf.getInt(MRJobConfig.NUM_REDUCES, 0) : 0,
        heap.bufferWords(),
        heap.maxSpace());
  }

  static void sizeBuffers(Configuration conf, RoundJob job, TaskHeap heap) {
    // Each map task allocates and zeroes its sort buffer, which dominates a small job.
    long splitMegabytes =
        job.likelyShuffleWords() * Long.BYTES / job.splits().size() / TaskHeap.MEGABYTE;
    long enough = Math.min(2 + splitMegabytes * 3 / 2, heap.maxSortMegabytes());
    conf.setLong(
        MRJobConfig.IO_SORT_MB, Math.min(enough, conf.getInt(MRJobConfig.IO_SORT_MB, 100)));
    // Fetched blocks may stay in memory only if they keep to their share of the heap.
    if (!isSet(conf, MRJobConfig.SHUFFLE_INPUT_BUFFER_PERCENT)) {
      conf.setFloat(MRJobConfig.SHUFFLE_INPUT_BUFFER_PERCENT, TaskHeap.SHUFFLE_SHARE);
      prefer(conf, MRJobConfig.REDUCE_INPUT_BUFFER_PERCENT, 1);
    }
  }
}
