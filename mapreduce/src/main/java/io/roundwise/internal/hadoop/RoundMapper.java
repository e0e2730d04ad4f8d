package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.task.BlockSender;
import io.roundwise.internal.engine.task.MapSide;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.Split;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Mapper;

/** The one Mapper: it routes the records of any round to machine keys. */
public final class RoundMapper extends Mapper<NullWritable, NullWritable, BlockKey, BytesWritable> {
  private final BytesWritable value = new BytesWritable();
  private int sequence;

  @Override
  public void run(Context context) throws IOException {
    Heartbeat heartbeat = new Heartbeat(context);
    try (heartbeat) {
      mapSplit(context, (PackedSplit) context.getInputSplit());
    }
  }

  private void mapSplit(Context context, PackedSplit packed) throws IOException {
    Split split = packed.split();
    BlockSender shuffle =
        (machine, block, length) -> {
          value.set(block, 0, length);
          call(() -> context.write(new BlockKey(machine, split.index(), sequence++), value));
        };
    MapSide task =
        new MapSide(
            JobSettings.attempt(context),
            split.index(),
            Allowance.current().map(allowance -> allowance.limit(shuffle)).orElse(shuffle));
    long length = Math.max(1, packed.getLength());
    long done = 0;
    for (Piece piece : split.pieces()) {
      long before = done;
      task.map(
          piece,
          bytes -> {
            int percent =
                (int)
                    (100.0 * (double) (before + Math.min(bytes, piece.length())) / (double) length);
            if (percent > packed.percentRead()) {
              packed.setPercentRead(percent);
              call(context::nextKeyValue);
            }
          });
      done += piece.length();
    }
    task.finish();
  }

  private static void call(HadoopCall call) {
    try {
      call.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new IOException("the task was interrupted", e));
    }
  }

  @FunctionalInterface
  private interface HadoopCall {
    void run() throws IOException, InterruptedException;
  }
}
