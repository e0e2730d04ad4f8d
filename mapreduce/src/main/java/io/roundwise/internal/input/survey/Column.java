package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.quoted;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import io.roundwise.internal.input.columnar.TableColumn;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One column of a table: its values, its place, its name and where it comes from. */
public final class Column extends ColumnValues {
  public enum Kind {
    EMPTY("no values"),
    INTEGER("integers"),
    REAL("numbers"),
    TIME("dates or times"),
    TRUTH("true and false"),
    /** Such as {'weight': 2.5}. */
    ATTRIBUTES("attributes"),
    TEXT("text"),
    /** Only Parquet and ORC declare this and the next. */
    LIST("lists"),
    NESTED("maps or nested values");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    @Override
    public String toString() {
      return description;
    }
  }

  private final int index;
  private final String title;
  private final @Nullable TableColumn typed;
  private final List<Column> parts;
  private final Supplier<Name> name = Suppliers.memoize(() -> Name.of(title()));
  private final Supplier<Column> items = Suppliers.memoize(this::findItems);

  /** The title is empty if the column has none. */
  Column(int index, String title, List<String> cells) {
    this(index, title, cells, null, List.of());
  }

  /**
   * For a column that is more than a text file's.
   *
   * @param typed what a typed table says of it
   * @param parts the columns that it joins, if any
   */
  Column(
      int index,
      String title,
      List<String> cells,
      @Nullable TableColumn typed,
      List<Column> parts) {
    super(cells, typed == null ? Kind.EMPTY : ColumnTypes.kindOf(typed));
    this.index = index;
    this.title = title;
    this.typed = typed;
    this.parts = parts;
  }

  public int index() {
    return index;
  }

  public String title() {
    return title;
  }

  public boolean hasTitle() {
    return !title.isEmpty();
  }

  public Name name() {
    return name.get();
  }

  /** Returns what an option calls it. */
  public String spelt() {
    if (!parts.isEmpty()) {
      return parts.stream().map(Column::spelt).collect(joining("+"));
    }
    return title.isEmpty() || !AskedColumns.isTitle(title) || title.matches("(?s).*[,+].*")
        ? Integer.toString(index + 1)
        : title;
  }

  /** Returns the columns that it joins, or itself. */
  public List<Column> parts() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  /** Tells whether a typed table says that it is a data frame's index. */
  public boolean isIndex() {
    return typed != null && typed.origin().isIndex();
  }

  /** Tells whether it is an index that says more than the row's number. */
  public boolean isTellingIndex() {
    return isIndex() && !(name().isRowNumber() && is(Kind.INTEGER));
  }

  /** Tells whether it is neither a data frame's index nor a field of a vector. */
  public boolean isData() {
    return !isIndex() && !isVectorField();
  }

  boolean isVectorField() {
    return typed != null && typed.origin() == TableColumn.Origin.VECTOR_FIELD;
  }

  /** Tells whether its name says that it numbers the rows, and its values agree. */
  public boolean isNamedRowNumber() {
    // Data frames that were joined repeat their index.
    return name().isRowNumber() && (isDistinct() || !name().has(Name.words("row no nr number")));
  }

  /** Tells whether its name and its values allow that it holds vertices. */
  public boolean canBeEnd() {
    return (is(Kind.INTEGER) || is(Kind.TEXT) || cells().isEmpty()) && !name().isMeasure();
  }

  /** Returns the items of all its lists as one column, or itself if it has no lists. */
  public Column items() {
    return items.get();
  }

  /** Returns its name or its number, for a message. */
  @Override
  public String toString() {
    return title.isEmpty() ? "number " + (index + 1) : quoted(title);
  }

  private Column findItems() {
    TableColumn item =
        typed == null
            ? null
            : new TableColumn(title, typed.type(), /* isList= */ false, typed.origin());
    return listSeparator()
        .map(mark -> new Column(index, title, items(mark).toList(), item, List.of()))
        .orElse(this);
  }
}
