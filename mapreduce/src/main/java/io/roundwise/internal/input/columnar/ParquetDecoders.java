package io.roundwise.internal.input.columnar;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/**
 * Decodes the values of one column's pages. Plain and dictionary pages are nearly all there are,
 * and the hot path.
 */
final class ParquetDecoders {
  private static final int JULIAN_MOMENT_BYTES = 12;

  private final SchemaElement leaf;
  private final ParquetValues meaning;
  private int[] chosen = new int[0];
  private Cells dictionary =
      new Cells(/* isList= */ false, /* binaryIsHex= */ false, /* halvesAreExact= */ false);

  @FunctionalInterface
  interface Decoder {
    void add(Cells out, int count) throws IOException;
  }

  ParquetDecoders(SchemaElement leaf) {
    this.leaf = leaf;
    this.meaning = ParquetValues.of(leaf);
  }

  void readDictionary(ByteBuffer bytes, int size, boolean binaryIsHex) {
    checkArgument(
        size >= 0 && size <= Math.max(2, bytes.remaining()), "a dictionary has an impossible size");
    dictionary = new Cells(/* isList= */ false, binaryIsHex, /* halvesAreExact= */ false);
    addPlain(bytes, dictionary, size);
  }

  /** A page of nulls may have no bytes for its values. */
  Decoder open(Encoding encoding, ByteBuffer bytes, int most) throws IOException {
    if (encoding == Encoding.PLAIN_DICTIONARY || encoding == Encoding.RLE_DICTIONARY) {
      Levels entries = new Levels(bytes.hasRemaining() ? bytes.get() : 1, bytes);
      return (out, count) -> {
        chosen = IntArrays.grow(chosen, count, 0);
        entries.read(chosen, count);
        out.addCopies(dictionary, chosen, count);
      };
    } else if (!bytes.hasRemaining() || (encoding == Encoding.PLAIN && leaf.type != Type.BOOLEAN)) {
      return (out, count) -> addPlain(bytes, out, count);
    }
    PrimitiveTypeName type =
        leaf.type == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(leaf.type.name());
    ValuesReader reader =
        org.apache.parquet.column.Encoding.valueOf(encoding.name())
            .getValuesReader(
                new ColumnDescriptor(
                    new String[] {leaf.name},
                    Types.required(type).length(leaf.type_length).named(leaf.name),
                    0,
                    0),
                ValuesType.VALUES);
    reader.initFromPage(most, ByteBufferInputStream.wrap(bytes.slice()));
    return (out, count) -> {
      for (int i = 0; i < count; i++) {
        add(reader, out);
      }
    };
  }

  private void addPlain(ByteBuffer bytes, Cells out, int count) {
    if (leaf.type == Type.DOUBLE
        || (leaf.type == Type.INT64 && meaning.meaning() == ParquetValues.Meaning.SIGNED)) {
      out.addAll(bytes, count, leaf.type == Type.DOUBLE);
      return;
    }
    for (int i = 0; i < count; i++) {
      switch (leaf.type) {
        case INT32 -> meaning.addInt(bytes.getInt(), out);
        case INT64 -> meaning.addLong(bytes.getLong(), out);
        case FLOAT -> out.addFloat(bytes.getFloat());
        case BYTE_ARRAY -> addBytes(bytes, bytes.getInt(), out);
        case FIXED_LEN_BYTE_ARRAY -> addBytes(bytes, leaf.type_length, out);
        case INT96 -> addBytes(bytes, JULIAN_MOMENT_BYTES, out);
        default -> throw new IllegalArgumentException("a page lacks its values");
      }
    }
  }

  private void addBytes(ByteBuffer bytes, int length, Cells out) {
    checkArgument(length >= 0 && length <= bytes.remaining(), "a value has an impossible length");
    int from = bytes.arrayOffset() + bytes.position();
    meaning.addBytes(bytes.array(), from, from + length, out);
    bytes.position(bytes.position() + length);
  }

  private void add(ValuesReader reader, Cells out) {
    switch (leaf.type) {
      case BOOLEAN -> Values.addTruth(reader.readBoolean(), out);
      case INT32 -> meaning.addInt(reader.readInteger(), out);
      case INT64 -> meaning.addLong(reader.readLong(), out);
      case FLOAT -> out.addFloat(reader.readFloat());
      case DOUBLE -> out.addReal(reader.readDouble());
      case INT96, BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> {
        byte[] bytes = reader.readBytes().getBytesUnsafe();
        meaning.addBytes(bytes, 0, bytes.length, out);
      }
    }
  }
}
