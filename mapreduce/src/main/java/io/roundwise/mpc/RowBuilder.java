package io.roundwise.mpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A reusable row that is filled component by component: {@code row.clear().putLong(u)...}. */
public final class RowBuilder<T> extends Row<T> {
  private static final VarHandle BIG_ENDIAN_LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  RowBuilder(RecordType<T> type) {
    super(type, new long[type.fields()]);
  }

  /** Starts the next record. */
  public RowBuilder<T> clear() {
    end = 0;
    return this;
  }

  /** Replaces the contents with a whole record. */
  public RowBuilder<T> set(T record) {
    type.write(clear(), record);
    return this;
  }

  /** Adds a {@code long} component. */
  public RowBuilder<T> putLong(long value) {
    if (end == array.length) {
      array = Arrays.copyOf(array, 2 * end);
    }
    array[end++] = value;
    return this;
  }

  /** Adds a range of another row's words, which must be whole components. */
  public RowBuilder<T> putWords(Row<?> row, int from, int to) {
    for (int i = from; i < to; i++) {
      putLong(row.word(i));
    }
    return this;
  }

  /** Adds all components of another row. */
  public RowBuilder<T> putAll(Row<?> row) {
    return putWords(row, 0, row.words());
  }

  /** Returns true, to end a chain in a function that says whether it made a record. */
  public boolean keep() {
    return true;
  }

  /** Adds a {@code double} component. */
  public RowBuilder<T> putDouble(double value) {
    return putLong(FieldKind.flipIfNegative(Double.doubleToLongBits(value)));
  }

  /** Adds a {@code long[]} component. */
  public RowBuilder<T> putLongs(long[] values) {
    putLong(values.length);
    for (long value : values) {
      putLong(value);
    }
    return this;
  }

  /** Adds a {@code double[]} component. */
  public RowBuilder<T> putDoubles(double[] values) {
    putLong(values.length);
    for (double value : values) {
      putDouble(value);
    }
    return this;
  }

  /** Adds a {@code String} component. */
  public RowBuilder<T> putText(String text) {
    byte[] utf8 = text.getBytes(UTF_8);
    return putText(utf8, 0, utf8.length);
  }

  /** Adds a string that is already UTF-8. */
  public RowBuilder<T> putText(byte[] utf8, int from, int to) {
    putLong(to - from);
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      putLong((long) BIG_ENDIAN_LONGS.get(utf8, at));
    }
    if (at < to) {
      long last = 0;
      for (int i = at; i < to; i++) {
        last |= (utf8[i] & 0xFFL) << (56 - 8 * (i - at));
      }
      putLong(last);
    }
    return this;
  }
}
