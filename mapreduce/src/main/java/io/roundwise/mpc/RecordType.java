package io.roundwise.mpc;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a Java record lies in 64-bit words. A {@code long} or {@code double} component is one word,
 * an array of either one more than its length, and a {@code String} one more than its UTF-8 bytes
 * fill. Records order by their components, from the left; strings by their UTF-8 bytes.
 */
public final class RecordType<T> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final ClassValue<RecordType<?>> TYPES =
      new ClassValue<>() {
        @Override
        protected RecordType<?> computeValue(Class<?> recordClass) {
          return new RecordType<>(recordClass);
        }
      };

  private final Class<T> recordClass;

  /** The components' kinds, one letter each, for a type that has no class of its own. */
  private final String layout;

  private final transient FieldKind[] fields;
  private final transient int width;

  /** Built on first use, since rounds that only move rows never need it. */
  private transient @Nullable RecordCodec codec;

  private RecordType(Class<T> recordClass) {
    this(recordClass, layoutOf(recordClass));
  }

  private RecordType(Class<T> recordClass, String layout) {
    this.recordClass = recordClass;
    this.layout = layout;
    this.fields = layout.chars().mapToObj(FieldKind::ofLetter).toArray(FieldKind[]::new);
    checkArgument(fields.length > 0, "%s has no components", recordClass);
    this.width = Arrays.stream(fields).allMatch(FieldKind::isScalar) ? fields.length : 0;
  }

  private static String layoutOf(Class<?> recordClass) {
    checkArgument(recordClass.isRecord(), "%s is not a record", recordClass);
    return Arrays.stream(recordClass.getRecordComponents())
        .map(component -> String.valueOf(FieldKind.of(component).letter))
        .collect(joining());
  }

  /**
   * Returns the type of these records with so many longs before and after them. It has no class, so
   * its records can only be handled as rows.
   */
  public RecordType<Record> between(int before, int after) {
    return new RecordType<>(Record.class, "J".repeat(before) + layout + "J".repeat(after));
  }

  /** Returns the type, again without a class, of one of these records followed by another. */
  public RecordType<Record> followedBy(RecordType<?> other) {
    return new RecordType<>(Record.class, layout + other.layout);
  }

  /** Returns the type, again without a class, of these records' first components. */
  public RecordType<Record> first(int count) {
    return new RecordType<>(Record.class, layout.substring(0, count));
  }

  /** Returns the type of a Java record. The commonest calls take the class itself. */
  @SuppressWarnings("unchecked") // TYPES maps each class to its own type.
  public static <T extends Record> RecordType<T> of(Class<T> recordClass) {
    return (RecordType<T>) TYPES.get(recordClass);
  }

  @SuppressWarnings("unchecked") // Record classes are final.
  static <T> RecordType<T> ofRecord(T record) {
    return (RecordType<T>) TYPES.get(record.getClass());
  }

  /** Returns the size of every record in words, or 0 if sizes vary. */
  public int width() {
    return width;
  }

  /** Returns the number of components. */
  public int fields() {
    return fields.length;
  }

  /** Returns the Java type of a component, counted from 0. */
  public Class<?> fieldType(int field) {
    return fields[field].javaType;
  }

  /**
   * Returns the name of a component, counted from 0. In a type without a class, they are c0, c1 and
   * so on.
   */
  public String fieldName(int field) {
    return recordClass == Record.class
        ? "c" + field
        : recordClass.getRecordComponents()[field].getName();
  }

  /** Returns an empty row, to be filled and reused. */
  public RowBuilder<T> newRow() {
    return new RowBuilder<>(this);
  }

  /** Returns the size of the first {@code count} components of the record at an offset. */
  int words(long[] words, int at, int count) {
    if (width > 0) {
      return count;
    }
    int end = at;
    for (int field = 0; field < count; field++) {
      end += fields[field].words(words[end]);
    }
    return end - at;
  }

  int compare(long[] left, int leftAt, long[] right, int rightAt) {
    for (int i = 0; i < width; i++) {
      if (left[leftAt + i] != right[rightAt + i]) {
        return Long.compare(left[leftAt + i], right[rightAt + i]);
      }
    }
    if (width > 0) {
      return 0;
    }
    int offset = 0;
    for (FieldKind field : fields) {
      int order = field.compare(left, leftAt + offset, right, rightAt + offset);
      if (order != 0) {
        return order;
      }
      offset += field.words(left[leftAt + offset]);
    }
    return 0;
  }

  /** Returns a word that orders as the record does, though records that differ may share it. */
  long leadingWord(long[] words, int at) {
    if (fields[0].isScalar()) {
      return words[at];
    }
    long flip = fields[0] == FieldKind.TEXT ? Long.MIN_VALUE : 0;
    return words[at] == 0 ? Long.MIN_VALUE : words[at + 1] ^ flip;
  }

  T read(long[] words, int at) {
    return recordClass.cast(codec().read(new FieldReader(words, at)));
  }

  void write(RowBuilder<T> row, T record) {
    codec().write(row, record);
  }

  private RecordCodec codec() {
    RecordCodec built = codec; // A race builds two equal, immutable codecs.
    if (built == null) {
      built = new RecordCodec(recordClass);
      codec = built;
    }
    return built;
  }

  private Object readResolve() {
    return recordClass == Record.class
        ? new RecordType<>(recordClass, layout)
        : TYPES.get(recordClass);
  }

  @Override
  public String toString() {
    return recordClass.getSimpleName();
  }
}
