package io.roundwise.mpc;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.IntStream;

/** A list of records in one machine's memory, packed in a single array of words. */
public final class Records<T> implements Sink<T>, Iterable<T> {
  private final RecordType<T> type;
  private final int width;
  private final Row<T> view;
  private final RowBuilder<T> scratch;
  private long[] array;
  private int used;
  private int size;

  /** Where each record starts, and the last one ends. Unused if all have one width. */
  private int[] offsets = {0};

  /** Makes an empty list. */
  public Records(RecordType<T> type) {
    this(type, new long[0], 0);
  }

  /** Takes over an array whose first {@code used} words are whole records. */
  public Records(RecordType<T> type, long[] array, int used) {
    this.type = type;
    this.width = type.width();
    this.view = new Row<>(type, array);
    this.scratch = type.newRow();
    this.array = array;
    if (width > 0) {
      this.used = used;
      this.size = used / width;
    }
    if (width == 0 && used > 0) {
      // Records are often all as long as the first.
      offsets = new int[used / Math.max(8, type.words(array, 0, type.fields())) + 2];
    }
    while (this.used < used) {
      endRecord(type.words(array, this.used, type.fields()));
    }
  }

  /** Makes a list of these records, in their order. */
  public static <T> Records<T> copyOf(RecordType<T> type, Iterable<T> records) {
    Records<T> copy = new Records<>(type);
    records.forEach(copy::add);
    return copy;
  }

  /** Returns the layout of each record. */
  public RecordType<T> type() {
    return type;
  }

  /** Returns the number of records. */
  public int size() {
    return size;
  }

  /** Returns the size of all records together. */
  public int words() {
    return used;
  }

  /** Returns a record as an object, counted from 0. */
  public T get(int index) {
    return type.read(array, start(Objects.checkIndex(index, size)));
  }

  /** Returns one word of a record, as {@link Row#word} does. */
  public long word(int index, int word) {
    return array[start(index) + word];
  }

  /** Returns one word of a record, as {@link Row#real} does. */
  public double real(int index, int word) {
    return Double.longBitsToDouble(FieldKind.flipIfNegative(word(index, word)));
  }

  /** Returns a view of a record, which the next call moves. */
  public Row<T> row(int index) {
    if (view.array != array) { // Storing a reference costs a write barrier.
      view.array = array;
    }
    view.start = start(Objects.checkIndex(index, size));
    view.end = start(index + 1);
    return view;
  }

  @Override
  public void add(T record) {
    add(scratch.set(record));
  }

  @Override
  public void add(Row<T> row) {
    checkArgument(width == 0 || row.words() == width, "the row is not a whole %s", type);
    if (used + row.words() > array.length) {
      array = Arrays.copyOf(array, Math.max(used + row.words(), 16 + used + used / 2));
    }
    row.copyTo(array, used);
    endRecord(row.words());
  }

  /** Replaces a record with another of the same size. */
  public void set(int index, Row<T> row) {
    checkArgument(row.words() == start(index + 1) - start(index), "the size must not change");
    row.copyTo(array, start(index));
  }

  /** Replaces a word that is a {@code long} component. */
  public void setWord(int index, int word, long value) {
    array[start(index) + word] = value;
  }

  /** Empties the list, and keeps its memory. */
  public void clear() {
    used = 0;
    size = 0;
  }

  /** Sorts into the record type's natural order, and returns this list. */
  public Records<T> sort() {
    if (width > 0) {
      RadixSort.sort(array, size, width);
      return this;
    }
    int[] order = VaryingSort.order(type, array, offsets, size);
    long[] unsorted = array;
    array = new long[used];
    clear();
    for (int start : order) {
      int words = type.words(unsorted, start, type.fields());
      System.arraycopy(unsorted, start, array, used, words);
      endRecord(words);
    }
    return this;
  }

  @Override
  public Iterator<T> iterator() {
    return IntStream.range(0, size).mapToObj(this::get).iterator();
  }

  private int start(int index) {
    return width > 0 ? index * width : offsets[index];
  }

  private void endRecord(int words) {
    used += words;
    size++;
    if (width == 0) {
      offsets = IntArrays.grow(offsets, size + 1);
      offsets[size] = used;
    }
  }
}
