package io.roundwise.internal.engine.storage;

import java.io.Serializable;

/** A run of whole blocks in a dataset's file: the smallest share that a map task can be given. */
public record Segment(String file, long offset, long records, long words, int widest)
    implements Serializable {
  /** Stands for the file of a segment that counts up from its offset, and has none. */
  public static final String RANGE = "range";

  /** Stands for the file of records that were only counted. */
  public static final String UNSTORED = "unstored";
}
