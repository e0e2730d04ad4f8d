package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.RoundJob;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.JobConfigurable;
import org.apache.hadoop.mapreduce.Partitioner;

/** Gives each reduce task a range of machines. */
public final class MachinePartitioner extends Partitioner<BlockKey, BytesWritable>
    implements JobConfigurable {
  private long machines;

  @Override
  public int getPartition(BlockKey key, BytesWritable block, int reduceTasks) {
    return RoundJob.taskOf(key.machine(), machines, reduceTasks);
  }

  @Override
  public void configure(JobConf conf) {
    machines = JobSettings.machines(conf);
  }
}
