package io.roundwise.internal.input.survey;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.roundwise.internal.input.text.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Two columns whose names are each other's counterparts, such as {@code x_l} and {@code x_r}.
 *
 * @param stem what the first name has besides the part that tells its side
 * @param alike whether the second name has the same, or both have only parts such as id
 */
public record Sides(int first, int second, Name stem, Strength strength, boolean alike) {
  /** How unlikely the two names are to be data. */
  public enum Strength {
    /** Source and target, or from and to. */
    CLASSIC,
    DIRECTED,
    /** Letters and numbers, which ids have too. */
    COUNTED
  }

  /**
   * The parts that tell a first column from a second.
   *
   * @param third would show that the two only start a series
   */
  private record Family(Strength strength, Set<String> first, Set<String> second, String third) {
    Family(Strength strength, String first, String second, String third) {
      this(strength, Name.words(first), Name.words(second), third);
    }
  }

  private static final ImmutableList<Family> FAMILIES =
      ImmutableList.of(
          new Family(Strength.CLASSIC, "source src", "target dst dest destination", ""),
          new Family(Strength.CLASSIC, "from", "to", ""),
          new Family(
              Strength.DIRECTED,
              "source src from origin start starts begin sender",
              "target tgt dst dest destination to end ends finish stop receiver recipient",
              ""),
          new Family(Strength.DIRECTED, "left lo low first", "right hi high second", "third"),
          new Family(Strength.DIRECTED, "parent head subject", "child tail object", ""),
          new Family(Strength.COUNTED, "l", "r", ""),
          new Family(Strength.COUNTED, "1", "2", "3"),
          new Family(Strength.COUNTED, "0", "1", "2"),
          new Family(Strength.COUNTED, "a", "b", "c"),
          new Family(Strength.COUNTED, "u", "v", ""),
          new Family(Strength.COUNTED, "row", "col column", ""),
          new Family(Strength.COUNTED, "i", "j", "k"),
          new Family(Strength.COUNTED, "x", "y", "z"));

  private static final ImmutableSet<String> GENERATED = Name.words("v x c col column unnamed");
  private static final int MOST_COLUMNS = 300;

  public static List<Sides> of(List<Column> columns) {
    return among(columns.stream().map(Column::title).toList());
  }

  /** Returns every such pair among a row's cells, the surest kinds first. */
  public static List<Sides> among(List<String> cells) {
    List<Name> names =
        cells.stream()
            .limit(MOST_COLUMNS)
            .map(
                cell ->
                    Name.of(
                        Cell.isWord(cell) && cell.chars().anyMatch(Character::isLetter)
                            ? cell
                            : ""))
            .toList();
    List<Sides> pairs = new ArrayList<>();
    for (Family family : FAMILIES) {
      for (int first = 0; first < names.size(); first++) {
        for (int second = 0;
            names.get(first).has(family.first()) && second < names.size();
            second++) {
          pair(family, names, first, second)
              .filter(found -> pairs.stream().noneMatch(found::hasColumnsOf))
              .ifPresent(pairs::add);
        }
      }
    }
    for (int second = 0; second < names.size(); second++) {
      int first = names.indexOf(agentOf(names.get(second)));
      if (first >= 0 && !names.get(first).equals(names.get(second))) {
        pairs.add(new Sides(first, second, names.get(first), Strength.COUNTED, /* alike= */ true));
      }
    }
    return pairs;
  }

  /**
   * Returns the pairs in which the second name only adds to the first what it adds in the given
   * pair. A join marks one side so, as in doc_id and doc_id_right.
   */
  public static List<Sides> markedLike(Column plain, Column marked, List<Column> columns) {
    List<String> parts = marked.name().parts();
    int at = Collections.indexOfSubList(parts, plain.name().parts());
    int length = plain.name().parts().size();
    if (at < 0 || length == 0 || length == parts.size()) {
      return List.of();
    }
    List<Name> names = columns.stream().map(Column::name).toList();
    List<Sides> pairs = new ArrayList<>();
    for (int first = 0; first < names.size(); first++) {
      List<String> counterpart = new ArrayList<>(parts.subList(0, at));
      counterpart.addAll(names.get(first).parts());
      counterpart.addAll(parts.subList(at + length, parts.size()));
      int second = names.indexOf(new Name(counterpart));
      if (second >= 0 && !names.get(first).parts().isEmpty()) {
        pairs.add(new Sides(first, second, names.get(first), Strength.COUNTED, /* alike= */ true));
      }
    }
    return pairs;
  }

  /** Turns payee into payer, and callee_id into caller_id. An employer is of another kind. */
  private static Name agentOf(Name name) {
    return new Name(
        name.parts().stream()
            .map(part -> part.replaceFirst("(?<=...)(?<!employ)ee$", "er"))
            .toList());
  }

  public boolean include(int column) {
    return first == column || second == column;
  }

  /** Beside src_ip and dst_ip, src_ip and dst_port are no pair. */
  public boolean crosses(Sides other) {
    return !alike && (first == other.first || second == other.second);
  }

  /** Tells whether they are the first two columns, in their order. */
  boolean lead() {
    return first == 0 && second == 1;
  }

  public boolean areClassic() {
    return strength == Strength.CLASSIC;
  }

  public boolean areCounted() {
    return strength == Strength.COUNTED;
  }

  /** Tells whether the names are such as a program makes up: V1 and V2, or _c0 and _c1. */
  public boolean areMadeUp() {
    return areCounted() && stem.parts().size() == 1 && stem.has(GENERATED);
  }

  /** Tells whether the names say that their columns hold vertices, or ids. */
  public boolean nameVertices() {
    return stem.mentionsVertex();
  }

  private boolean hasColumnsOf(Sides other) {
    return first == other.first && second == other.second;
  }

  private static Optional<Sides> pair(Family family, List<Name> names, int first, int second) {
    if (first == second || !names.get(second).has(family.second())) {
      return Optional.empty();
    }
    Name stem = without(family.first(), names.get(first));
    Name other = without(family.second(), names.get(second));
    boolean alike =
        stem.equals(other)
            || (stem.isGeneric()
                && other.isGeneric()
                && stem.parts().contains("name") == other.parts().contains("name"));
    boolean series =
        names.stream()
            .anyMatch(
                name ->
                    name.parts().contains(family.third())
                        && without(Set.of(family.third()), name).equals(stem));
    boolean bareNumbers = stem.parts().isEmpty() && family.third().matches("\\d");
    return series || bareNumbers || (!alike && family.strength() == Strength.COUNTED)
        ? Optional.empty()
        : Optional.of(new Sides(first, second, stem, family.strength(), alike));
  }

  /** Drops the last such part, so that source_dataset_l keeps its source. */
  private static Name without(Set<String> sides, Name name) {
    List<String> parts = new ArrayList<>(name.parts());
    for (int at = parts.size() - 1; at >= 0; at--) {
      if (sides.contains(parts.get(at))) {
        parts.remove(at);
        break;
      }
    }
    return new Name(parts);
  }
}
