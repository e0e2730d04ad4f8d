package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.survey.Lists;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Dialect;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the neighbours stand after their vertex.
 *
 * @param list what parts them, if they all share the second cell
 */
record Neighbours(@Nullable Dialect list, Form form) implements Serializable {
  private static final Pattern PAIR =
      Pattern.compile(
          "\\s*['\"]?([^,:'\"(]+?)['\"]?\\s*[,:(]\\s*(?:\\{'weight': )?([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)[)}]?\\s*");

  enum Form {
    PLAIN,
    /** Each is followed by its weight. */
    WEIGHTED,
    /** Each shares a cell with its weight, as in 7,2.5 or 7:2.5 or (7, 2.5). */
    PAIRED,
    /** Their number comes first. */
    COUNTED,
    COUNTED_AND_WEIGHTED;

    boolean isCounted() {
      return this == COUNTED || this == COUNTED_AND_WEIGHTED;
    }

    boolean isWeighted() {
      return this != PLAIN && this != COUNTED;
    }
  }

  static boolean isPair(String cell) {
    return pair(cell).matches();
  }

  private static Matcher pair(String cell) {
    return PAIR.matcher(
        cell.startsWith("(") || cell.startsWith("[") ? Brackets.inside(cell) : cell);
  }

  boolean isNested() {
    return list != null || form == Form.PAIRED;
  }

  int first() {
    return form.isCounted() ? 2 : 1;
  }

  int step() {
    return form.isWeighted() ? 2 : 1;
  }

  String role(int column) {
    if (isNested()) {
      return list == null ? "neighbour and weight" : "neighbours";
    }
    return column < first() ? "degree" : (column - first()) % step() == 0 ? "neighbour" : "weight";
  }

  /** Returns a row with one id or number to a cell. */
  List<String> flatten(List<String> row) {
    boolean paired = form == Form.PAIRED;
    List<String> flat = new ArrayList<>(row.subList(0, 1));
    for (String cell : row.subList(1, row.size())) {
      for (String item : list == null ? List.of(cell) : Lists.items(cell, list)) {
        Matcher pair = pair(paired ? item : "");
        if (pair.matches()) {
          flat.addAll(List.of(pair.group(1), pair.group(2)));
        } else {
          flat.addAll(paired && !item.isEmpty() ? List.of(item, "") : List.of(item));
        }
      }
    }
    return flat;
  }

  /** Returns a row's vertex and then its neighbours. */
  List<String> ids(List<String> row) {
    List<String> flat = flatten(row);
    return Stream.concat(
            Stream.of(flat.get(0)),
            IntStream.iterate(first(), at -> at < flat.size(), at -> at + step())
                .mapToObj(flat::get)
                .filter(id -> !id.isEmpty()))
        .toList();
  }
}
