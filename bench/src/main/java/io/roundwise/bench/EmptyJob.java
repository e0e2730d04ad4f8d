package io.roundwise.bench;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.lib.input.FileInputFormat;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;

/** One local job over an empty file, with fast polling. The argument is a scratch directory. */
public final class EmptyJob {
  private EmptyJob() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, ClassNotFoundException {
    Configuration conf = new Configuration();
    conf.setInt(Job.COMPLETION_POLL_INTERVAL_KEY, 5);
    conf.setInt(MRJobConfig.IO_SORT_MB, 1);
    var scratch = new org.apache.hadoop.fs.Path(args[0]);
    var input = new org.apache.hadoop.fs.Path(scratch, "in");
    scratch.getFileSystem(conf).create(input).close();
    Job job = Job.getInstance(conf, "empty");
    FileInputFormat.addInputPath(job, input);
    FileOutputFormat.setOutputPath(job, new org.apache.hadoop.fs.Path(scratch, "out"));
    if (!job.waitForCompletion(/* verbose= */ false)) {
      throw new IOException("the job failed");
    }
    scratch.getFileSystem(conf).delete(scratch, /* recursive= */ true);
  }
}
