package io.roundwise.internal.input.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The plain bytes of a bzip2 file from the first block that starts within a range. Blocks begin at
 * any bit, behind a marker; each is cut out and decoded as a stream of its own, with its checksum.
 * Hadoop's reader of ranges takes a file that is cut off for a shorter one.
 *
 * <p>A marker's bits may also turn up within a block. So a block goes on past a marker until it is
 * complete, and a range passes over markers until one starts a sound block. That hides no damage,
 * since each range also checks the first block beyond its end.
 */
public final class Bzip2Range extends BulkInputStream {
  private static final long BLOCK = 0x314159265359L;
  private static final long END_OF_STREAM = 0x177245385090L;
  private static final int MARKER_BITS = 48;
  private static final int CHECKSUM_BITS = 32;
  private static final int TRAILER_BYTES = (MARKER_BITS + CHECKSUM_BITS) / Byte.SIZE;
  private static final String HEADER = "BZh9";
  private static final int HEADER_BITS = 32;
  private static final int MOST_BLOCK_BYTES = 4 << 20;

  private final InputStream in;
  private final long rangeBits;
  private final AtomicLong ownBytes;

  /** The bytes from the one that holds the first of the markers. */
  private final byte[] held = new byte[MOST_BLOCK_BYTES];

  private int heldBytes;

  private long heldFrom;
  private long lastBits;

  /** Those that have been found and not yet passed. */
  private final List<Marker> markers = new ArrayList<>();

  /** A failure to read the file says nothing about a block. */
  private boolean isReading;

  private InputStream block = InputStream.nullInputStream();
  private long plainBytes;

  /** Its place is in bits from the start of the range. */
  private record Marker(long bit, boolean startsBlock) {}

  /** It spans its own marker and any that it holds by chance. */
  private record Block(InputStream plain, int markers) {}

  private Bzip2Range(InputStream in, boolean atFileStart, long length, AtomicLong ownBytes)
      throws IOException {
    this.in = in;
    this.rangeBits = length * Byte.SIZE;
    this.ownBytes = ownBytes;
    Marker first = marker(0);
    if (atFileStart && (first == null || first.bit() != HEADER_BITS)) {
      throw new IOException("the first block is missing");
    }
    while (!atFileStart && marker(0) != null && !startsSoundBlock()) {
      pass(1);
    }
  }

  /** Opens the lines that follow a line break in the range's blocks, and the first of a file. */
  public static Lines lines(InputStream raw, boolean atFileStart, long length) {
    AtomicLong ownBytes = new AtomicLong(Long.MAX_VALUE - 1);
    InputStream plain =
        new Decompressed(
            raw, "bzip2", Members.single(in -> new Bzip2Range(in, atFileStart, length, ownBytes)));
    return new Lines(plain, () -> ownBytes.get() + 1, atFileStart);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = block.read(bytes, offset, length);
    while (count < 0 && nextBlock()) {
      count = block.read(bytes, offset, length);
    }
    plainBytes += Math.max(0, count);
    return count;
  }

  private boolean nextBlock() throws IOException {
    Marker start = marker(0);
    for (; start != null && !start.startsBlock(); start = marker(0)) {
      passEndOfStream(start);
    }
    if (start == null) {
      return false;
    }
    if (start.bit() >= rangeBits && ownBytes.getAndAccumulate(plainBytes, Math::min) > plainBytes) {
      ByteStreams.exhaust(decode().plain());
    }
    Block next = decode();
    block = next.plain();
    pass(next.markers());
    return true;
  }

  private boolean startsSoundBlock() throws IOException {
    try {
      return markers.get(0).startsBlock() && ByteStreams.exhaust(decode().plain()) > 0;
    } catch (IOException | IndexOutOfBoundsException e) {
      if (isReading) {
        throw e;
      }
      return false;
    }
  }

  /** The decoder reads a block's symbols as it opens, and takes no more bytes than they fill. */
  private Block decode() throws IOException {
    for (int count = 1; ; count++) {
      Marker end = marker(count);
      if (end == null) {
        throw new EOFException();
      }
      ByteArrayInputStream stream =
          new ByteArrayInputStream(asStream(markers.get(0).bit(), end.bit()));
      try {
        InputStream plain = new BZip2CompressorInputStream(stream);
        if (stream.available() >= TRAILER_BYTES) {
          return new Block(plain, count);
        }
      } catch (IOException | IndexOutOfBoundsException e) {
        if (stream.available() >= TRAILER_BYTES) {
          throw e;
        }
      }
    }
  }

  /** Only a checksum, zeros and the header of another stream may follow. */
  private void passEndOfStream(Marker end) throws IOException {
    Marker following = marker(1);
    long next = following == null ? bitsRead() : following.bit() - HEADER_BITS;
    long padding = end.bit() + MARKER_BITS + CHECKSUM_BITS;
    boolean isSound = padding <= next;
    for (long at = (padding + 7) / Byte.SIZE; at * Byte.SIZE < next; at++) {
      isSound &= held[(int) (at - heldFrom)] == 0;
    }
    if (!isSound) {
      throw following == null ? new EOFException() : new IOException("a block is missing");
    }
    pass(1);
  }

  private @Nullable Marker marker(int index) throws IOException {
    if (index == markers.size()) {
      isReading = true;
      Optional.ofNullable(findMarker()).ifPresent(markers::add);
      isReading = false;
    }
    return index < markers.size() ? markers.get(index) : null;
  }

  private void pass(int count) {
    Marker last = markers.get(Math.min(count, markers.size() - 1));
    markers.subList(0, count).clear();
    int dropped = (int) (last.bit() / Byte.SIZE - heldFrom);
    heldBytes -= dropped;
    System.arraycopy(held, dropped, held, 0, heldBytes);
    heldFrom += dropped;
  }

  private @Nullable Marker findMarker() throws IOException {
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (heldBytes == held.length) {
        throw new IOException("a block has no end");
      }
      held[heldBytes++] = (byte) next;
      lastBits = (lastBits << Byte.SIZE) | next;
      for (int after = 0; after < Byte.SIZE; after++) {
        long bits = (lastBits >>> after) & ((1L << MARKER_BITS) - 1);
        if ((bits == BLOCK || bits == END_OF_STREAM) && bitsRead() >= after + MARKER_BITS) {
          return new Marker(bitsRead() - after - MARKER_BITS, bits == BLOCK);
        }
      }
    }
    return null;
  }

  private long bitsRead() {
    return (heldFrom + heldBytes) * Byte.SIZE;
  }

  /** The checksum of a stream of one block is that of the block, which follows its marker. */
  private byte[] asStream(long from, long to) {
    int bits = (int) (to - from);
    int shift = (int) (from % Byte.SIZE);
    int first = (int) (from / Byte.SIZE - heldFrom);

    byte[] stream =
        Arrays.copyOf(
            HEADER.getBytes(US_ASCII),
            (HEADER_BITS + bits + MARKER_BITS + CHECKSUM_BITS + 7) / Byte.SIZE);
    for (int i = 0; i * Byte.SIZE < bits; i++) {
      stream[HEADER.length() + i] =
          (byte)
              ((held[first + i] << shift) | ((held[first + i + 1] & 0xFF) >>> (Byte.SIZE - shift)));
    }
    long checksum = ByteBuffer.wrap(stream).getInt((HEADER_BITS + MARKER_BITS) / Byte.SIZE);
    put(stream, HEADER_BITS + bits, END_OF_STREAM, MARKER_BITS);
    put(stream, HEADER_BITS + bits + MARKER_BITS, checksum, CHECKSUM_BITS);
    return stream;
  }

  private static void put(byte[] stream, int at, long value, int bits) {
    for (int i = 0; i < bits; i++) {
      int mask = 0x80 >>> ((at + i) % Byte.SIZE);
      int others = stream[(at + i) / Byte.SIZE] & ~mask;
      stream[(at + i) / Byte.SIZE] =
          (byte) (((value >>> (bits - 1 - i)) & 1) == 0 ? others : others | mask);
    }
  }
}
