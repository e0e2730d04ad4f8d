package io.roundwise.internal.input.survey;

import static java.util.stream.Collectors.joining;

import io.roundwise.internal.input.text.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ids and keys that are made of several of a table's columns. They follow its own columns. */
final class Joins {
  private final List<Column> joined = new ArrayList<>();

  /** Returns the column of these parts, given where the first such column stands. */
  Column of(List<Column> parts, int firstIndex) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Column> flat = parts.stream().flatMap(part -> part.parts().stream()).toList();
    for (Column known : joined) {
      if (known.parts().equals(flat)) {
        return known;
      }
    }
    List<String> cells =
        IntStream.range(0, flat.get(0).cells().size())
            .mapToObj(row -> flat.stream().map(part -> part.cells().get(row)).toList())
            .map(
                row ->
                    row.stream().anyMatch(Cell::isAbsent)
                        ? ""
                        : String.join(Appended.BETWEEN_PARTS, row))
            .toList();
    Column whole =
        new Column(
            firstIndex + joined.size(),
            flat.stream().map(Column::spelt).collect(joining("+")),
            cells,
            null,
            flat);
    joined.add(whole);
    return whole;
  }

  Optional<Column> at(int index) {
    return joined.stream().filter(column -> column.index() == index).findFirst();
  }

  /** Passes each joined column's role on to its parts, which are what is read. */
  Map<Integer, String> byParts(Map<Integer, String> chosen) {
    Map<Integer, String> roles = new HashMap<>(chosen);
    for (Column whole : joined) {
      String role = Objects.requireNonNullElse(roles.remove(whole.index()), "id");
      whole.parts().forEach(part -> roles.putIfAbsent(part.index(), role + ", in part"));
    }
    return roles;
  }

  /**
   * Directories that are not used keep their places, but leave the layouts of their files equal.
   */
  Appended after(List<String> directories, boolean areUsed, ReadOptions options) {
    if (joined.isEmpty() && !areUsed) {
      return Appended.NONE;
    }
    return new Appended(
        directories.stream().map(value -> areUsed ? value : "").toList(),
        joined.stream()
            .map(
                whole ->
                    whole.parts().stream().map(part -> Appended.Part.of(part, options)).toList())
            .toList());
  }
}
