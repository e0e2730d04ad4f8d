package io.roundwise.internal.input.text;

import io.airlift.compress.Decompressor;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * What Hadoop's Snappy and LZ4 codecs write: blocks, each its plain length and then chunks behind
 * their compressed lengths. Hadoop's own reader takes a file that is cut off for a shorter one.
 */
public final class HadoopBlocks extends BulkInputStream {
  /** A chunk is as long as the writer's buffer, which is 256 KiB by default. */
  private static final int MOST_CHUNK_BYTES = 16 << 20;

  /** An empty part has one. This many fill a disk's block that was never written. */
  private static final int MOST_EMPTY_BLOCKS = 1024;

  private final DataInputStream in;
  private final Decompressor decompressor;
  private byte[] packed = new byte[0];
  private byte[] plain = new byte[0];
  private int at;
  private int end;
  private int leftInBlock;

  public HadoopBlocks(InputStream in, Decompressor decompressor) {
    this.in = new DataInputStream(in);
    this.decompressor = decompressor;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    for (int empty = 0; at == end; ) {
      if (leftInBlock != 0) {
        readChunk();
        continue;
      }
      int first = in.read();
      if (first < 0) {
        return -1;
      }
      leftInBlock = (first << 24) | (in.readUnsignedByte() << 16) | in.readUnsignedShort();
      if (leftInBlock == 0 && ++empty == MOST_EMPTY_BLOCKS) {
        throw new IOException("zeros stand in place of blocks");
      }
    }
    int count = Math.min(length, end - at);
    System.arraycopy(plain, at, bytes, offset, count);
    at += count;
    return count;
  }

  private void readChunk() throws IOException {
    int length = in.readInt();
    if (leftInBlock < 0 || length <= 0 || length > MOST_CHUNK_BYTES) {
      throw new IOException("a block has an impossible length");
    }
    int room = Math.min(leftInBlock, MOST_CHUNK_BYTES);
    packed = ByteArrays.ensureCapacity(packed, length, 0);
    plain = ByteArrays.ensureCapacity(plain, room, 0);
    in.readFully(packed, 0, length);
    at = 0;
    end = decompressor.decompress(packed, 0, length, plain, 0, room);
    leftInBlock -= end;
  }
}
