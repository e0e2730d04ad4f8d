package io.roundwise.internal.input.columnar;

/**
 * A column of a Parquet or ORC file. The fields of a struct are columns of their own, named like
 * {@code a.b}.
 *
 * @param type that of the items, if it is a list
 */
public record TableColumn(String name, Type type, boolean isList, Origin origin) {
  /** What the writer made the column from. */
  public enum Origin {
    DATA,
    /** A level of a data frame's index. */
    INDEX,
    /** An index that only the metadata holds, as a range. */
    RANGE,
    /** Such a range that is not as long as the file, so that it has no values. */
    LOST_RANGE,
    /** A vector of Spark's, put together from its fields. */
    VECTOR,
    VECTOR_FIELD;

    public boolean isIndex() {
      return this == INDEX || this == RANGE || this == LOST_RANGE;
    }

    public boolean isStored() {
      return this == DATA || this == INDEX || this == VECTOR_FIELD;
    }
  }

  public enum Type {
    INTEGER,
    /** Floats, and decimals with a fraction. */
    REAL,
    TEXT,
    /** Bytes of any length, which some writers use for strings. */
    BINARY,
    TIME,
    TRUTH,
    /** Maps, lists of lists or of structs, and whatever else holds no plain values. */
    NESTED
  }

  /** A list of what is nested counts as one nested value. */
  TableColumn(String name, Type type, boolean isList) {
    this(name, type, isList && type != Type.NESTED, Origin.DATA);
  }

  /** Tells whether it is an index that had no name, so that pandas or Dask made one up. */
  public boolean isUnnamedIndex() {
    return name.matches("__(index_level_\\d+|null_dask_index)__");
  }

  TableColumn named(String other) {
    return new TableColumn(other, type, isList, origin);
  }

  TableColumn from(Origin other) {
    return new TableColumn(name, type, isList, other);
  }
}
