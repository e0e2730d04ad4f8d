package io.roundwise.internal.hadoop;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.InputFormat;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;

/** Hands each map task its split. The engine has planned the splits, and reads them. */
public final class PieceInputFormat extends InputFormat<NullWritable, NullWritable> {
  /** Hadoop asks for splits inside {@code submit}, on the driver's thread. No task reads this. */
  private static final ThreadLocal<List<InputSplit>> BEING_SUBMITTED = new ThreadLocal<>();

  static void submit(Job job, List<InputSplit> splits) throws IOException, InterruptedException {
    job.setInputFormatClass(PieceInputFormat.class);
    BEING_SUBMITTED.set(splits);
    try {
      job.submit();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    } finally {
      BEING_SUBMITTED.remove();
    }
  }

  @Override
  public List<InputSplit> getSplits(JobContext context) {
    return requireNonNull(BEING_SUBMITTED.get(), "the job was not submitted by the engine");
  }

  @Override
  public RecordReader<NullWritable, NullWritable> createRecordReader(
      InputSplit split, TaskAttemptContext context) {
    // It has no records. Hadoop asks it for the progress whenever the Mapper asks for one.
    return new RecordReader<>() {

      @Override
      public void initialize(InputSplit unused, TaskAttemptContext context) {}

      @Override
      public boolean nextKeyValue() {
        return false;
      }

      @Override
      public NullWritable getCurrentKey() {
        return NullWritable.get();
      }

      @Override
      public NullWritable getCurrentValue() {
        return NullWritable.get();
      }

      @Override
      public float getProgress() {
        return ((PackedSplit) split).percentRead() / 100f;
      }

      @Override
      public void close() {}
    };
  }
}
