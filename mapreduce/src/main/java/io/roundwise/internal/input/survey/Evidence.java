package io.roundwise.internal.input.survey;

import com.google.common.base.Suppliers;
import io.roundwise.internal.input.text.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** The rows that guesses rest on, as columns: one file's, or those of a directory's first parts. */
final class Evidence {
  /** One long row among short ones must not cost their product. */
  private static final int MOST_RAGGED_COLUMNS = 1000;

  final Supplier<Grid> body = Suppliers.memoize(this::gatherRows);
  final Supplier<Integer> width = Suppliers.memoize(this::findWidth);
  final Supplier<Columns> columns = Suppliers.memoize(this::describeColumns);
  final Supplier<List<Sides>> pairs = Suppliers.memoize(() -> Sides.among(first().names()));
  private final List<Table> witnesses;

  Evidence(List<Table> witnesses) {
    this.witnesses = witnesses;
  }

  Table first() {
    return witnesses.get(0);
  }

  private Grid gatherRows() {
    return new Grid(
        first().syntax(), witnesses.stream().flatMap(part -> part.ownRows().stream()).toList());
  }

  private int findWidth() {
    int named = first().names().size();
    Expected expected = first().specimen().expected();
    if (!expected.allowsNames()) {
      return named > 0 ? named : body.get().usualWidth();
    }
    boolean headerLimits =
        named > 0 && expected != Expected.SETS && first().syntax().dialect() != Dialect.BLANKS;
    return headerLimits ? named : Math.max(named, body.get().widest());
  }

  private Columns describeColumns() {
    Specimen file = first().specimen();
    List<String> names = first().names();
    int most = body.get().isRegular() || !names.isEmpty() ? width.get() : MOST_RAGGED_COLUMNS;
    List<Column> all = new ArrayList<>();
    for (int index = 0; index < Math.min(width.get(), most); index++) {
      String title = index < names.size() ? names.get(index) : "";
      all.add(
          new Column(
              index, title, body.get().cells(index), file.typeOf(title).orElse(null), List.of()));
    }
    List<String> keys = Partitions.of(file).names();
    for (int key = 0; key < keys.size(); key++) {
      List<String> cells = new ArrayList<>();
      for (Table part : witnesses) {
        String value = Partitions.of(part.specimen()).values().get(key);
        cells.addAll(Collections.nCopies(part.ownRows().size(), value));
      }
      all.add(new Column(all.size(), keys.get(key), cells));
    }
    return new Columns(all.stream());
  }
}
