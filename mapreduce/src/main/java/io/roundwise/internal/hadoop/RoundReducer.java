package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.task.ReduceSide;
import java.io.IOException;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.mapreduce.Reducer;

/** The one Reducer: each of its groups is a machine that holds at most S words. */
public final class RoundReducer extends Reducer<BlockKey, BytesWritable, Object, Object> {
  @Override
  public void run(Context context) throws IOException, InterruptedException {
    Heartbeat heartbeat = new Heartbeat(context);
    try (heartbeat) {
      int index = context.getTaskAttemptID().getTaskID().getId();
      ReduceSide task = new ReduceSide(JobSettings.attempt(context), index);
      while (context.nextKey()) {
        long machine = context.getCurrentKey().machine();
        for (BytesWritable block : context.getValues()) {
          task.receive(block.getBytes(), block.getLength());
        }
        task.compute(machine);
      }
      task.finish();
    }
  }
}
