package io.roundwise.internal.hadoop;

import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.Wire;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.InputSplit;

/** A {@link Split} in the form that Hadoop ships to a map task. */
public final class PackedSplit extends InputSplit implements Writable {
  private Split split = new Split(0, List.of());
  private String[] hosts = new String[0];
  private int percentRead;

  public PackedSplit() {}

  public PackedSplit(Split split, List<String> hosts) {
    this.split = split;
    this.hosts = hosts.toArray(String[]::new);
  }

  Split split() {
    return split;
  }

  int percentRead() {
    return percentRead;
  }

  void setPercentRead(int percent) {
    percentRead = percent;
  }

  @Override
  public long getLength() {
    return split.pieces().stream().mapToLong(Piece::length).sum();
  }

  @Override
  public String[] getLocations() {
    return hosts.clone();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    byte[] bytes = Wire.pack(split);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    split = Wire.unpack(bytes, Split.class);
  }
}
