package io.roundwise.internal.input.columnar;

import com.google.common.math.LongMath;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalTime;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;

/**
 * What the stored values of a Parquet column mean.
 *
 * @param scale a decimal's, or the digits of a time's fraction of a second
 */
record ParquetValues(Meaning meaning, int scale) {
  private static final long JULIAN_DAY_OF_1970 = 2_440_588;

  enum Meaning {
    SIGNED,
    UNSIGNED,
    DECIMAL,
    FLOAT,
    HALF_FLOAT,
    TRUTH,
    DATE,
    TIME_OF_DAY,
    MOMENT,
    JULIAN_MOMENT,
    TEXT,
    BINARY,
    DIGEST,
    UUID,
    OTHER
  }

  /** Older writers set only the converted type, and newer ones both where they can. */
  static ParquetValues of(SchemaElement leaf) {
    LogicalType logical = leaf.isSetLogicalType() ? leaf.logicalType : new LogicalType();
    String converted = String.valueOf(leaf.converted_type);
    if (logical.isSetDECIMAL() || converted.equals("DECIMAL")) {
      return new ParquetValues(
          Meaning.DECIMAL, logical.isSetDECIMAL() ? logical.getDECIMAL().scale : leaf.scale);
    } else if (logical.isSetTIMESTAMP() || logical.isSetTIME()) {
      TimeUnit unit = logical.isSetTIME() ? logical.getTIME().unit : logical.getTIMESTAMP().unit;
      return new ParquetValues(
          logical.isSetTIME() ? Meaning.TIME_OF_DAY : Meaning.MOMENT,
          unit.isSetMILLIS() ? 3 : unit.isSetMICROS() ? 6 : 9);
    } else if (converted.startsWith("TIME")) {
      return new ParquetValues(
          converted.startsWith("TIME_") ? Meaning.TIME_OF_DAY : Meaning.MOMENT,
          converted.endsWith("MILLIS") ? 3 : 6);
    } else if (logical.isSetGEOMETRY()
        || logical.isSetGEOGRAPHY()
        || converted.matches("INTERVAL|BSON")) {
      return new ParquetValues(Meaning.OTHER, 0);
    }
    boolean unsigned =
        converted.startsWith("UINT") || (logical.isSetINTEGER() && !logical.getINTEGER().isSigned);
    boolean text =
        logical.isSetSTRING() || logical.isSetENUM() || converted.matches("UTF8|ENUM|JSON");
    Meaning meaning =
        switch (leaf.type) {
          case BOOLEAN -> Meaning.TRUTH;
          case INT32, INT64 ->
              logical.isSetDATE() || converted.equals("DATE")
                  ? Meaning.DATE
                  : unsigned ? Meaning.UNSIGNED : Meaning.SIGNED;
          case INT96 -> Meaning.JULIAN_MOMENT;
          case FLOAT, DOUBLE -> Meaning.FLOAT;
          case BYTE_ARRAY -> text ? Meaning.TEXT : Meaning.BINARY;
          case FIXED_LEN_BYTE_ARRAY ->
              logical.isSetUUID()
                  ? Meaning.UUID
                  : logical.isSetFLOAT16() ? Meaning.HALF_FLOAT : Meaning.DIGEST;
        };
    return new ParquetValues(meaning, 0);
  }

  TableColumn.Type type() {
    return switch (meaning) {
      case SIGNED, UNSIGNED -> TableColumn.Type.INTEGER;
      case DECIMAL -> scale == 0 ? TableColumn.Type.INTEGER : TableColumn.Type.REAL;
      case FLOAT, HALF_FLOAT -> TableColumn.Type.REAL;
      case TRUTH -> TableColumn.Type.TRUTH;
      case DATE, TIME_OF_DAY, MOMENT, JULIAN_MOMENT -> TableColumn.Type.TIME;
      case TEXT, DIGEST, UUID -> TableColumn.Type.TEXT;
      case BINARY -> TableColumn.Type.BINARY;
      case OTHER -> TableColumn.Type.NESTED;
    };
  }

  void addInt(int value, Cells out) {
    addLong(meaning == Meaning.UNSIGNED ? Integer.toUnsignedLong(value) : value, out);
  }

  void addLong(long value, Cells out) {
    if (meaning == Meaning.SIGNED) {
      out.addInteger(value);
      return;
    }
    switch (meaning) {
      case UNSIGNED -> Values.addUnsigned(value, out);
      case DECIMAL -> Values.addDecimal(value, scale, out);
      case DATE -> Values.addDate(value, out);
      case TIME_OF_DAY ->
          out.addText(LocalTime.MIDNIGHT.plusNanos(value * LongMath.pow(10, 9 - scale)).toString());
      default ->
          Values.addMoment(
              value / LongMath.pow(10, scale),
              value % LongMath.pow(10, scale) * LongMath.pow(10, 9 - scale),
              out);
    }
  }

  void addBytes(byte[] bytes, int from, int to, Cells out) {
    switch (meaning) {
      case TEXT -> out.addText(bytes, from, to);
      case BINARY -> Values.addBinary(bytes, from, to, out);
      case UUID -> Values.addUuid(bytes, from, out);
      case DECIMAL -> Values.addDecimal(bytes, from, to, scale, out);
      case HALF_FLOAT ->
          out.addHalf(((bytes[from + 1] & 0xFF) << Byte.SIZE) | (bytes[from] & 0xFF));
      case JULIAN_MOMENT -> {
        ByteBuffer moment = ByteBuffer.wrap(bytes, from, to - from).order(ByteOrder.LITTLE_ENDIAN);
        long nanos = moment.getLong();
        Values.addMoment(
            Duration.ofDays(moment.getInt() - JULIAN_DAY_OF_1970).toSeconds(), nanos, out);
      }
      default -> Values.addHex(bytes, from, to, out);
    }
  }
}
