package io.roundwise.internal.testing;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.hadoop.BlockKey;
import io.roundwise.internal.hadoop.PackedSplit;
import io.roundwise.internal.hadoop.RoundMapper;
import io.roundwise.internal.hadoop.RoundReducer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.Reducer;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.TaskInputOutputContext;
import org.apache.hadoop.mapreduce.TaskType;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;

/** Mockito stand-ins for the contexts that Hadoop gives a Mapper and a Reducer. */
public record MockContexts(Configuration conf, FileOutputCommitter committer) {

  /** Runs the real Mapper over a split, and adds what it writes to the shuffle. */
  public void map(Split split, SortedMap<BlockKey, byte[]> shuffle)
      throws IOException, InterruptedException {
    Mapper<NullWritable, NullWritable, BlockKey, BytesWritable>.Context context = mock();

    stubTask(context);
    when(context.getInputSplit()).thenReturn(new PackedSplit(split, List.of()));

    doAnswer(
            call ->
                shuffle.put(call.getArgument(0), call.<BytesWritable>getArgument(1).copyBytes()))
        .when(context)
        .write(any(), any());
    new RoundMapper().run(context);
  }

  /** Runs the real Reducer over the shuffle, with one group per machine. */
  public void reduce(SortedMap<BlockKey, byte[]> shuffle) throws IOException, InterruptedException {
    Map<Long, List<BytesWritable>> groups = new TreeMap<>();
    shuffle.forEach(
        (key, block) ->
            groups
                .computeIfAbsent(key.machine(), m -> new ArrayList<>())
                .add(new BytesWritable(block)));
    Iterator<Long> machines = groups.keySet().iterator();
    Iterator<List<BytesWritable>> inboxes = groups.values().iterator();
    Reducer<BlockKey, BytesWritable, Object, Object>.Context context = mock();
    stubTask(context);
    when(context.getTaskAttemptID()).thenReturn(new TaskAttemptID("", 1, TaskType.REDUCE, 0, 0));
    when(context.nextKey()).thenAnswer(call -> machines.hasNext());
    when(context.getCurrentKey()).thenAnswer(call -> new BlockKey(machines.next(), 0, 0));
    when(context.getValues()).thenAnswer(call -> inboxes.next());
    new RoundReducer().run(context);
  }

  private void stubTask(TaskInputOutputContext<?, ?, ?, ?> context) {
    when(context.getConfiguration()).thenReturn(conf);
    when(context.getOutputCommitter()).thenReturn(committer);
  }
}
