package io.roundwise.internal.hadoop;

import com.google.common.primitives.Longs;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.hadoop.io.BinaryComparable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.hadoop.io.WritableComparator;

/**
 * The shuffle's key. Blocks are grouped by machine, and ordered within it as they were sent. No
 * field is negative, so keys order as their bytes do.
 */
public final class BlockKey extends BinaryComparable
    implements WritableComparable<BinaryComparable> {
  private final byte[] bytes = new byte[Long.BYTES + 2 * Integer.BYTES];

  public BlockKey() {}

  public BlockKey(long machine, int split, int sequence) {
    ByteBuffer.wrap(bytes).putLong(machine).putInt(split).putInt(sequence);
  }

  public long machine() {
    return Longs.fromByteArray(bytes);
  }

  @Override
  public byte[] getBytes() {
    return bytes;
  }

  @Override
  public int getLength() {
    return bytes.length;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.write(bytes);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    in.readFully(bytes);
  }

  /** Compares keys without reading them. */
  public static final class SortOrder extends WritableComparator {
    @Override
    public int compare(byte[] a, int aStart, int aLength, byte[] b, int bStart, int bLength) {
      return compareBytes(a, aStart, aLength, b, bStart, bLength);
    }
  }
}
