package io.roundwise.internal.hadoop;

import com.google.common.collect.ComparisonChain;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.io.WritableComparator;
import org.jspecify.annotations.Nullable;

/** The shuffle's key. Blocks are grouped by machine, and ordered within it as they were sent. */
public final class BlockKey implements WritableComparable<BlockKey> {
  private long machine;
  private int split;
  private int sequence;

  public BlockKey() {}

  public BlockKey(long machine, int split, int sequence) {
    this.machine = machine;
    this.split = split;
    this.sequence = sequence;
  }

  public long machine() {
    return machine;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeLong(machine);
    out.writeInt(split);
    out.writeInt(sequence);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    machine = in.readLong();
    split = in.readInt();
    sequence = in.readInt();
  }

  @Override
  public int compareTo(BlockKey other) {
    return ComparisonChain.start()
        .compare(machine, other.machine)
        .compare(split, other.split)
        .compare(sequence, other.sequence)
        .result();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BlockKey key && compareTo(key) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(machine, split, sequence);
  }

  /** No field is negative, so serialised keys order as their bytes do. */
  public static final class SortOrder extends WritableComparator {
    @Override
    public int compare(byte[] a, int aStart, int aLength, byte[] b, int bStart, int bLength) {
      return compareBytes(a, aStart, aLength, b, bStart, bLength);
    }
  }
}
