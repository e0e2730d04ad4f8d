package io.roundwise.internal.input.columnar;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RowCursor;
import io.roundwise.internal.phrases.Phrases;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of the groups whose middle lies in a range of a file's bytes. */
public final class TypedRows implements RowCursor {
  private static final int BATCH_ROWS = 2048;

  /** A list may be an embedding of thousands of numbers. */
  private static final int BATCH_LISTS = 128;

  /** A sparse vector may stand for millions. */
  private static final int BATCH_VECTORS = 4;

  private final RandomFile file;
  private Columnar table;
  private final long from;
  private final long to;
  private final LongConsumer progress;
  private final Spelling line = new Spelling();

  /** By column, since the items of two lists may be in use at once. */
  private final Int2ObjectMap<Spelling> lists = new Int2ObjectOpenHashMap<>();

  /** By the table's column; null where it is not needed. */
  private @Nullable Cells[] columns;

  private @Nullable TableReader reader;
  private @Nullable Selection selection;
  private TableReader.@Nullable Batches batches;
  private int batchRows = BATCH_ROWS;
  private int group = -1;
  private long leftInGroup;
  private long rowInFile;
  private int rows;
  private int row = -1;
  private long rowsBefore;

  /** Tells the listener about how many bytes of the range it has passed. */
  public TypedRows(
      Source source,
      InputFile file,
      Columnar table,
      long offset,
      long length,
      LongConsumer progress) {
    this.file = new RandomFile(source, file);
    this.table = table;
    this.from = offset;
    this.to = offset + length;
    this.progress = progress;
    this.columns = new Cells[table.names().size()];
  }

  /** Starts again with other columns of the file, without reading its footer again. */
  public void restart(Columnar other) throws IOException {
    if (batches != null) {
      batches.close();
    }
    batches = null;
    table = other;
    columns = new Cells[other.names().size()];
    selection = null;
    group = -1;
    row = -1;
    rows = 0;
    rowsBefore = 0;
    rowInFile = 0;
    leftInGroup = 0;
  }

  @Override
  public boolean next() throws IOException {
    return ++row < rows || nextBatch();
  }

  @Override
  public long number() {
    return rowsBefore + row + 1;
  }

  @Override
  public int rowBytes() {
    return table.rowBytes();
  }

  /** Returns the row's place in each column's cells. */
  public int row() {
    return row;
  }

  /** Returns a column that is needed, or null. */
  public @Nullable Cells column(int index) {
    return index >= 0 && index < columns.length ? columns[index] : null;
  }

  /** Returns NaN unless the column has a number in this row. */
  public double number(int column) {
    Cells cells = column(column);
    return cells == null || cells.isList() ? Double.NaN : cells.number(row);
  }

  /**
   * Fills the fields with the row as text. A list that has items is only marked, and one column may
   * be left empty.
   */
  public void spell(Fields fields, int leftEmpty) {
    line.clear();
    for (int index = 0; index < columns.length; index++) {
      Cells cells = columns[index];
      if (cells != null && cells.isList()) {
        line.add(cells.first(row) < cells.end(row) ? "[]" : "");
      } else if (cells != null && index != leftEmpty) {
        cells.spell(row, line);
      }
      line.endField();
    }
    line.into(fields);
  }

  /** Fills the fields with a column's items, or its one cell. */
  public void spellItems(int column, Fields items) {
    Cells cells = requireNonNull(columns[column]);
    Spelling list = lists.computeIfAbsent(column, any -> new Spelling());
    list.clear();
    for (int cell = cells.first(row); cell < cells.end(row); cell++) {
      cells.spell(cell, list);
      list.endField();
    }
    list.into(items);
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (batches != null) {
        batches.close();
      }
    }
  }

  private boolean nextBatch() throws IOException {
    rowsBefore += rows;
    rows = 0;
    row = 0;
    try {
      reader = reader == null ? openFile() : reader;
      selection = selection == null ? new Selection(reader) : selection;
      if (leftInGroup == 0 && !nextGroup(reader, selection.stored.toIntArray())) {
        row = -1;
        return false;
      }
      int count = (int) Math.min(batchRows, leftInGroup);
      selection.fill(count);
      rowInFile += count;
      rows = count;
      leftInGroup -= count;
      progress.accept(
          (long) ((double) file.length() * (double) rowsBefore / (double) reader.footer().rows()));
      return true;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw table.format().blame(e);
    }
  }

  private TableReader openFile() throws IOException {
    TableReader open = table.format().open(file);
    List<Footer.Group> groups = open.footer().groups();
    if (groups.stream().mapToLong(Footer.Group::rows).sum() != open.footer().rows()) {
      throw new IOException("its groups do not add up to its rows");
    }
    for (Footer.Group each : groups) {
      file.requireWithin(each.start(), each.end() - each.start() + 1);
    }
    return open;
  }

  private boolean nextGroup(TableReader open, int[] places) throws IOException {
    try (TableReader.Batches ended = batches) {
      batches = null;
      if (ended != null) {
        ended.requireEnd();
      }
    }
    while (++group < open.footer().groups().size()) {
      Footer.Group next = open.footer().groups().get(group);
      long middle = (next.start() + next.end()) / 2;
      if (from <= middle && middle < to) {
        batches = open.opener().open(group, places, batchRows);
        leftInGroup = next.rows();
        return true;
      }
      rowInFile += next.rows();
    }
    return false;
  }

  /** The cells of the needed columns, and of those that they are made from. */
  private final class Selection {
    final IntList stored = new IntArrayList();
    private final List<Cells> read = new ArrayList<>();

    /** Each makes a column, given the rows of the batch. */
    private final List<IntConsumer> makers = new ArrayList<>();

    Selection(TableReader open) {
      for (int index = 0; index < columns.length; index++) {
        String name = table.names().get(index);
        if (!name.equals(Columnar.UNREAD)) {
          int place = open.footer().indexOf(name);
          if (place < 0) {
            throw new BadLineException("there is no column " + Phrases.quoted(name));
          }
          columns[index] = select(open, place);
        }
      }
    }

    void fill(int count) throws IOException {
      read.forEach(Cells::clear);
      requireNonNull(batches).fill(read.toArray(Cells[]::new), count);
      makers.forEach(maker -> maker.accept(count));
    }

    private Cells select(TableReader open, int place) {
      TableColumn column = open.footer().columns().get(place);
      Cells cells = new Cells(column.isList(), table.binaryIsHex(), table.halvesAreExact());
      if (column.isList()) {
        boolean isVector = column.origin() == TableColumn.Origin.VECTOR;
        batchRows = Math.min(batchRows, isVector ? BATCH_VECTORS : BATCH_LISTS);
      }
      TableReader.Recipe recipe = open.recipes().get(place);
      if (recipe == null) {
        stored.add(place);
        read.add(cells);
        return cells;
      }
      List<Cells> parts = recipe.from().stream().map(part -> select(open, part)).toList();
      makers.add(
          count -> {
            cells.clear();
            for (int at = 0; at < count; at++) {
              recipe.maker().add(parts, at, rowInFile + at, cells);
            }
          });
      return cells;
    }
  }
}
