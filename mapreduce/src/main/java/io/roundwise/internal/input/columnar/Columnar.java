package io.roundwise.internal.input.columnar;

import java.io.Serializable;
import java.util.List;

/**
 * What a task reads of a Parquet or ORC file.
 *
 * @param names of the table's columns, in the order that all its parts share, or {@link #UNREAD}
 * @param halvesAreExact whether a 16-bit float is its binary value, and not what it prints as
 * @param rows exact if the driver has read the footer, and otherwise by the size of a file like it
 * @param rowBytes about what a row's needed cells would take as text
 */
public record Columnar(
    TableFormat format,
    List<String> names,
    boolean binaryIsHex,
    boolean halvesAreExact,
    long rows,
    long groups,
    int rowBytes)
    implements Serializable {
  /** Stands for a column that is not needed. */
  public static final String UNREAD = "\0";

  public static Columnar of(
      Footer footer,
      List<String> names,
      boolean binaryIsHex,
      boolean halvesAreExact,
      int rowBytes) {
    int groups = footer.groups().size();
    return new Columnar(
        footer.format(), names, binaryIsHex, halvesAreExact, footer.rows(), groups, rowBytes);
  }

  /** Returns the same for a file of another size. */
  public Columnar scaledBy(double factor) {
    return new Columnar(
        format,
        names,
        binaryIsHex,
        halvesAreExact,
        Math.round((double) rows * factor),
        Math.round((double) groups * factor),
        rowBytes);
  }
}
