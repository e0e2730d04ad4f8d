package io.roundwise.internal.input.numbers;

import io.roundwise.internal.input.survey.Column;
import io.roundwise.internal.input.survey.Column.Kind;
import io.roundwise.internal.input.survey.Columns;
import io.roundwise.internal.input.survey.Name;
import io.roundwise.internal.input.survey.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Picks the columns of an interval's start, end and weight. */
record IntervalColumns(Table table) {
  private static final Set<String> THINGS =
      Name.words("job task event item user interval room name");
  private static final Set<String> DURATIONS = Name.words("duration dur length len");
  private static final Set<String> VALUES = Name.words("w value profit score");
  private static final List<String> ROLES = List.of("start", "end", "weight");

  private static final String TWO_OR_THREE =
      "an interval takes two columns of numbers, and a third for its weight";

  static NumberTable of(Table table) {
    Columns columns = new IntervalColumns(table).choose();
    IntFunction<String> role =
        place -> ROLES.get(columns.get(0).mayHoldLists() && place > 0 ? 2 : place);
    NumberTable layout = NumberTable.of(table, "a table of intervals", columns, role);
    if (!table.isEmpty() && (layout.numbers() < 2 || layout.numbers() > 3)) {
      throw table.fault(TWO_OR_THREE);
    }
    return layout;
  }

  private Columns choose() {
    boolean isOpen = table.options().weightColumn() == null;
    Columns asked = table.asked().columns();
    if (asked.size() > (isOpen ? 3 : 2)) {
      throw table.fault(TWO_OR_THREE);
    }
    Optional<Column> weight =
        table
            .<Column>guess("weight")
            .rule("--weight-column names it", table.asked().weight())
            .stop("the options leave no room for another", !isOpen || asked.size() == 3)
            .rule("it is called weight", table.named(Name::isWeight).first())
            .rule(
                "it is called a value",
                table.named(name -> name.has(VALUES) && !name.isKey()).first())
            .verdict();
    Columns numeric =
        table.where(column -> isMeasured(column) && !weight.equals(Optional.of(column)));
    Columns ends =
        table
            .<Columns>guess("ends")
            .when("--columns names them", !asked.isEmpty(), asked)
            .rule("they follow a chromosome", this::onAChromosome)
            .rule("they are called start and end", this::namedEnds)
            .verdict()
            .orElseGet(() -> firstTwo(numeric, weight.isPresent()));
    boolean mayBeOther = weight.isEmpty() && isOpen && asked.isEmpty();
    Optional<Column> third = mayBeOther ? theOther(numeric.without(ends::contains)) : weight;
    return new Columns(Stream.concat(ends.stream(), third.stream()));
  }

  private Optional<Column> theOther(Columns others) {
    Columns left =
        others
            .without(column -> column.index() == 0 && isBed())
            .named(name -> !name.has(DURATIONS) || name.parts().contains("length"));
    if (left.size() == 1 && table.hasNames()) {
      table.mention("--weight-column", "Took the column %s for the weight", left);
    }
    return table.<Column>guess("weight").rule("it is the only other number", left.only()).verdict();
  }

  private boolean isMeasured(Column column) {
    boolean isId =
        table.hasNames()
            ? column.name().isJust(THINGS, "no|nr|number") || new PointColumns(table).isId(column)
            : column.index() == 0 && table.width() == 4 && column.numbersRows(3);
    return (column.holdsNumbers() || column.mayHoldLists()) && !isId;
  }

  private Optional<Columns> namedEnds() {
    List<Columns> pairs =
        table.pairs().stream()
            .filter(sides -> !sides.areCounted() && !sides.stem().isKey())
            .map(sides -> Columns.of(table.column(sides.first()), table.column(sides.second())))
            .toList();
    Predicate<Column> fits = end -> table.isEmpty() || end.holdsNumbers() || end.is(Kind.EMPTY);
    Optional<Columns> numeric = pairs.stream().filter(pair -> pair.all(fits)).findFirst();
    if (numeric.isEmpty() && !pairs.isEmpty()) {
      Column start = pairs.get(0).get(0);
      throw table.fault(
          "the column %s holds %s; save the start and end as numbers, or name others with --columns",
          start, start.kind());
    }
    return numeric;
  }

  private Columns firstTwo(Columns numeric, boolean hasWeight) {
    Columns last = numeric.skip(1);
    boolean lastMayBeEnds = last.size() == 2 && last.get(0).isAtMost(last.get(1));
    boolean isListed = numeric.limit(1).any(Column::mayHoldLists);
    Columns ends =
        table
            .<Columns>guess("ends")
            .refuse(
                "two columns hold times",
                table.where(column -> column.is(Kind.TIME)).size() > 1,
                "the start and end seem to be dates or times; save them as numbers, or name others with --columns")
            .refuse(
                "too many columns hold numbers",
                numeric.size() > (hasWeight ? 2 : 3),
                "there are more columns of numbers than an interval has; name its ends with --columns")
            .refuse(
                "the second is called a length",
                last.limit(1).any(column -> column.name().has(DURATIONS)),
                "the column %s is a length, but an interval needs its end; if it is the end, give --columns",
                last.limit(1))
            .refuse(
                "the first column counts",
                lastMayBeEnds && !table.hasNames() && numeric.get(0).numbersRows(5),
                "the first column may number the rows; give --columns 2,3 if it does, or --columns 1,2,3")
            .refuse(
                "the last two are named alike",
                lastMayBeEnds
                    && shareAWord(last.get(0), last.get(1))
                    && !shareAWord(numeric.get(0), last.get(0)),
                "%s may be the start and end; name those with --columns",
                last)
            .otherwise("the first numbers that are no ids", numeric.limit(isListed ? 1 : 2));
    if (table.hasNames() && numeric.size() > 1) {
      table.mention("--columns", "Took the columns %s for the start and end", numeric.limit(2));
    }
    return ends;
  }

  private static boolean shareAWord(Column one, Column other) {
    return one.name().has(Set.copyOf(other.name().parts()));
  }

  /** A BED file's first column names the line that each interval lies on. */
  private boolean isBed() {
    Column first = table.column(0);
    return table.width() > 2
        && (table.specimen().file().baseName().matches("(?i).*\\.bed(graph)?")
            || first.title().matches("(?i)#?chr(om(osome)?)?")
            || (!first.cells().isEmpty()
                && first.cells().stream().allMatch(cell -> cell.matches("chr\\w+"))));
  }

  private Optional<Columns> onAChromosome() {
    if (isBed() && (table.column(0).values().size() > 1 || !table.isComplete())) {
      throw table.fault(
          "intervals on different chromosomes do not overlap, but here all lie on one line; save each chromosome apart, and give --columns 2,3");
    }
    return isBed() ? Optional.of(table.columns().skip(1).limit(2)) : Optional.empty();
  }
}
