package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.Cell;
import java.util.List;
import java.util.function.Predicate;

/** One row of a sample that is not empty, with the last of its lines. */
public record SampleRow(List<String> cells, Sample.Line line) {
  public String get(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public int width() {
    return cells.size();
  }

  /** Returns the cells that are not empty. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  public boolean all(Predicate<String> test) {
    return cells.stream().allMatch(test);
  }

  public boolean any(Predicate<String> test) {
    return cells.stream().anyMatch(test);
  }

  public boolean hasNumber() {
    return any(Cell::isNumber);
  }

  public boolean hasWord() {
    return any(Cell::isWord);
  }

  boolean repeats(List<String> header) {
    return repeats(cells, header);
  }

  /** Tells whether a row is the header once more. Each joined file may have a byte-order mark. */
  static boolean repeats(List<String> row, List<String> header) {
    return header.size() == row.size()
        && header.subList(1, row.size()).equals(row.subList(1, row.size()))
        && row.get(0).replaceFirst("^\uFEFF\"?(.*?)\"?$", "$1").equals(header.get(0));
  }

  boolean isAllNumbers() {
    return all(cell -> cell.isEmpty() || Cell.isNumber(cell));
  }

  public boolean startsWithIntegers(int count) {
    return cells.size() >= count && cells.stream().limit(count).allMatch(Cell::isWhole);
  }

  /** Returns the cells as a message shows them. */
  @Override
  public String toString() {
    return quoted(String.join(", ", cells));
  }
}
