package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns that options name. */
public record AskedColumns(Table table) {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,7})-(\\d{0,7})");

  /** Tells whether an option's value is a column's name, and not its number. */
  static boolean isTitle(String column) {
    return !column.matches("\\d+(-\\d*)?") && !column.equals(ReadOptions.NONE);
  }

  static int indexOf(String title, List<String> names) {
    return Iterables.indexOf(
        names,
        name ->
            Ascii.equalsIgnoreCase(name, title.strip())
                || Ascii.equalsIgnoreCase(name, "#" + title.strip()));
  }

  /** Returns the columns that {@code --columns} names. A range such as 2- runs to the last. */
  public Columns columns() {
    return all(this::find);
  }

  /** Like {@link #columns()}, where a+b is an id or a key of several columns. */
  public Columns ids() {
    return all(this::findJoined);
  }

  /** Returns the column that {@code --weight-column} names, unless it says none. */
  public Optional<Column> weight() {
    return Optional.ofNullable(table.options().weightColumn())
        .filter(title -> !title.equals(ReadOptions.NONE))
        .map(this::find);
  }

  /** Takes a title, or a number from 1. */
  private Column find(String title) {
    Integer number = Ints.tryParse(title.strip());
    int index = number == null ? indexOf(title, titles()) : number - 1;
    if ((index < 0 || index >= table.columns().size()) && !(table.isEmpty() && !table.hasNames())) {
      String among = table.hasNames() ? " among " + quoted(String.join(", ", titles())) : "";
      throw table.specimen().fault(1, "there is no column " + quoted(title) + among);
    }
    return table.column(Math.max(0, index));
  }

  /** A column may be called a+b itself. */
  private Column findJoined(String title) {
    return indexOf(title, titles()) >= 0
        ? find(title)
        : table.join(Appended.PLUS.splitToStream(title).map(this::find).toList());
  }

  private Columns all(Function<String, Column> finder) {
    List<Column> asked = new ArrayList<>();
    for (String title : table.options().columns()) {
      Matcher range = RANGE.matcher(title);
      if (range.matches() && indexOf(title, table.names()) < 0) {
        int last = range.group(2).isEmpty() ? table.width() : find(range.group(2)).index() + 1;
        IntStream.range(find(range.group(1)).index(), last)
            .mapToObj(table::column)
            .forEach(asked::add);
      } else {
        asked.add(finder.apply(title));
      }
    }
    return new Columns(asked.stream());
  }

  private List<String> titles() {
    return table.columns().map(Column::title);
  }
}
