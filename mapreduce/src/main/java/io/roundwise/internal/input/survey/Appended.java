package io.roundwise.internal.input.survey;

import com.google.common.base.Splitter;
import io.roundwise.internal.input.text.Cell;
import java.io.Serializable;
import java.util.List;

/**
 * The cells that are added to each row of a file.
 *
 * @param directories the values in the names of its directories
 * @param joins after those, the ids and keys that are made of several cells
 */
public record Appended(List<String> directories, List<List<Part>> joins) implements Serializable {
  /** Splink joins a table and an id by this too, so its cluster ids are our vertices. */
  public static final String BETWEEN_PARTS = "-__-";

  static final Appended NONE = new Appended(List.of(), List.of());
  static final Splitter PLUS = Splitter.on('+').trimResults();

  /**
   * A column that is part of an id.
   *
   * @param areIntegers whether 7.0 is 7 there, and NA is missing
   */
  record Part(int column, boolean areIntegers) implements Serializable {
    static Part of(Column column, ReadOptions options) {
      return new Part(column.index(), !options.idsAreText() && column.all(Cell::isWhole));
    }
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public int size() {
    return directories.size() + joins.size();
  }
}
