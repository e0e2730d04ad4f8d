package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.survey.Sides;
import io.roundwise.internal.input.survey.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Picks the columns of an interval's start, end and weight. */
record IntervalColumns(Table table) {
  private static final Set<String> THINGS =
      Name.words("job task event item user interval room name");
  private static final Set<String> DURATIONS = Name.words("duration dur length len");
  private static final List<String> ROLES = List.of("start", "end", "weight");

  static NumberTable of(Table table) {
    List<Column> columns = new IntervalColumns(table).choose();
    NumberTable layout =
        NumberTable.of(
            table,
            "a table of intervals",
            columns,
            place ->
                ROLES.get(columns.get(0).listSeparator().isPresent() && place > 0 ? 2 : place));
    if (!table.isEmpty() && (layout.numbers() < 2 || layout.numbers() > 3)) {
      throw table.fault("an interval takes two columns of numbers, and a third for its weight");
    }
    return layout;
  }

  private List<Column> choose() {
    String asked = table.options().weightColumn();
    List<Column> columns = new ArrayList<>(table.asked());
    if (columns.size() > (asked == null ? 3 : 2)) {
      throw table.fault("an interval takes two columns of numbers, and a third for its weight");
    }
    Optional<Column> weight =
        asked == null
            ? namedWeight()
            : asked.equals(ReadOptions.NONE) ? Optional.empty() : Optional.of(table.find(asked));
    if (columns.isEmpty()) {
      List<Column> others =
          new ArrayList<>(table.columns().stream().filter(this::isMeasured).toList());
      weight.ifPresent(others::remove);
      Optional<List<Column>> bed = onAChromosome();
      columns.addAll(bed.or(this::namedEnds).orElseGet(() -> firstTwo(others, weight.isPresent())));
      others.removeAll(columns);
      others.removeIf(column -> bed.isPresent() && column.index() == 0);
      others.removeIf(
          column -> column.name().has(DURATIONS) && !column.name().parts().contains("length"));
      if (weight.isEmpty() && asked == null && others.size() == 1) {
        columns.add(others.get(0));
        if (table.hasNames()) {
          table
              .reading()
              .guess(
                  "Took the column %s for the weight".formatted(others.get(0).shown()),
                  "--weight-column");
        }
      }
    }
    if (columns.size() < 3) {
      weight.ifPresent(columns::add);
    }
    return columns;
  }

  private boolean isMeasured(Column column) {
    Name name = column.name();
    boolean thing =
        name.has(THINGS)
            && name.parts().stream()
                .allMatch(part -> THINGS.contains(part) || part.matches("no|nr|number"));
    boolean id =
        table.hasNames()
            ? thing || PointColumns.isId(table, column)
            : column.index() == 0 && table.width() == 4 && column.numbersRows(3);
    return (column.holdsNumbers() || column.listSeparator().isPresent()) && !id;
  }

  private Optional<Column> namedWeight() {
    return List.<Predicate<Name>>of(
            Name::isWeight, name -> name.has(Name.words("w value profit score")) && !name.isKey())
        .stream()
        .flatMap(test -> table.columns().stream().filter(column -> test.test(column.name())))
        .findFirst();
  }

  private Optional<List<Column>> namedEnds() {
    List<List<Column>> pairs =
        Sides.among(table.names()).stream()
            .filter(sides -> sides.strength() != Sides.Strength.COUNTED && !sides.stem().isKey())
            .map(sides -> List.of(table.column(sides.first()), table.column(sides.second())))
            .toList();
    Optional<List<Column>> numeric =
        pairs.stream()
            .filter(
                pair ->
                    table.isEmpty()
                        || pair.stream()
                            .allMatch(end -> end.holdsNumbers() || end.is(Column.Kind.EMPTY)))
            .findFirst();
    if (numeric.isEmpty() && !pairs.isEmpty()) {
      Column start = pairs.get(0).get(0);
      throw table.fault(
          "the column %s holds %s; save the start and end as numbers, or name others with --columns"
              .formatted(start.shown(), start.kind()));
    }
    return numeric;
  }

  private List<Column> firstTwo(List<Column> numeric, boolean hasWeight) {
    if (table.columns().stream().filter(column -> column.is(Column.Kind.TIME)).count() > 1) {
      throw table.fault(
          "the start and end seem to be dates or times; save them as numbers, or name others with --columns");
    } else if (numeric.size() > (hasWeight ? 2 : 3)) {
      throw table.fault(
          "there are more columns of numbers than an interval has; name its ends with --columns");
    } else if (numeric.size() > 1 && numeric.get(1).name().has(DURATIONS)) {
      throw table.fault(
          "the column %s is a length, but an interval needs its end; if it is the end, give --columns"
              .formatted(numeric.get(1).shown()));
    } else if (!table.hasNames()
        && numeric.size() == 3
        && numeric.get(0).numbersRows(5)
        && numeric.get(1).isAtMost(numeric.get(2))) {
      throw table.fault(
          "the first column may number the rows; give --columns 2,3 if it does, or --columns 1,2,3");
    } else if (numeric.size() == 3
        && numeric.get(1).name().has(Set.copyOf(numeric.get(2).name().parts()))
        && !numeric.get(0).name().has(Set.copyOf(numeric.get(1).name().parts()))
        && numeric.get(1).isAtMost(numeric.get(2))) {
      throw table.fault(
          "%s and %s may be the start and end; name those with --columns"
              .formatted(numeric.get(1).shown(), numeric.get(2).shown()));
    } else if (table.hasNames() && numeric.size() > 1) {
      table
          .reading()
          .guess(
              "Took the columns %s and %s for the start and end"
                  .formatted(numeric.get(0).shown(), numeric.get(1).shown()),
              "--columns");
    }
    boolean listed = !numeric.isEmpty() && numeric.get(0).listSeparator().isPresent();
    return List.copyOf(numeric.subList(0, Math.min(listed ? 1 : 2, numeric.size())));
  }

  /** A BED file's first column names the line that each interval lies on. */
  private Optional<List<Column>> onAChromosome() {
    Column first = table.column(0);
    boolean bed =
        table.specimen().file().baseName().matches("(?i).*\\.bed(graph)?")
            || first.title().matches("(?i)#?chr(om(osome)?)?")
            || (!first.cells().isEmpty()
                && first.cells().stream().allMatch(cell -> cell.matches("chr\\w+")));
    if (!bed || table.width() < 3) {
      return Optional.empty();
    } else if (first.values().size() > 1 || !table.isComplete()) {
      throw table.fault(
          "intervals on different chromosomes do not overlap, but here all lie on one line; save each chromosome apart, and give --columns 2,3");
    }
    return Optional.of(List.of(table.column(1), table.column(2)));
  }
}
