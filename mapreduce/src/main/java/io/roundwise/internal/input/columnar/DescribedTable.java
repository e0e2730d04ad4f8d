package io.roundwise.internal.input.columnar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's columns as its writer describes them: with a data frame's index, and with Spark's
 * vectors whole. The columns that are not stored come last, so the others keep their numbers.
 */
final class DescribedTable implements TableReader {
  private final TableReader stored;
  private final List<TableColumn> columns;

  /** By column. */
  private final List<Recipe> recipes = new ArrayList<>();

  private final Footer footer;

  /** How a column is made from stored ones. One that has no maker is stored itself. */
  private record Recipe(List<Integer> from, @Nullable Maker maker) {}

  @FunctionalInterface
  private interface Maker {
    void add(List<Cells> from, int rowInBatch, long rowInFile, Cells out);
  }

  DescribedTable(TableReader stored) {
    this.stored = stored;
    Footer plain = stored.footer();
    FrameIndex index = stored.metadata("pandas").map(FrameIndex::parse).orElse(FrameIndex.NONE);
    columns = new ArrayList<>();
    for (TableColumn column : plain.columns()) {
      boolean isIndex = column.isUnnamedIndex() || index.columns().contains(column.name());
      recipes.add(new Recipe(List.of(columns.size()), null));
      columns.add(isIndex ? column.from(TableColumn.Origin.INDEX) : column);
    }
    int count = columns.size();
    for (int first = 0; first + SparkVector.FIELDS.size() <= count; first++) {
      addVectorAt(first);
    }
    index.range().filter(range -> plain.indexOf(range.name()) < 0).ifPresent(this::addRange);
    footer = new Footer(plain.format(), columns, plain.rows(), plain.groups());
  }

  private void addVectorAt(int first) {
    int end = first + SparkVector.FIELDS.size();
    Optional<String> name = SparkVector.nameOf(columns.subList(first, end));
    if (name.isPresent()) {
      columns.subList(first, end).replaceAll(field -> field.from(TableColumn.Origin.VECTOR_FIELD));
      columns.add(
          new TableColumn(
              name.get(), TableColumn.Type.REAL, /* isList= */ true, TableColumn.Origin.VECTOR));
      recipes.add(
          new Recipe(
              IntStream.range(first, end).boxed().toList(),
              (fields, row, rowInFile, out) -> SparkVector.add(fields, row, out)));
    }
  }

  private void addRange(FrameIndex.Range range) {
    boolean fits = range.hasLength(stored.footer().rows());
    columns.add(
        new TableColumn(
            range.name(),
            TableColumn.Type.INTEGER,
            /* isList= */ false,
            fits ? TableColumn.Origin.RANGE : TableColumn.Origin.LOST_RANGE));
    recipes.add(
        new Recipe(
            List.of(),
            fits
                ? (none, row, rowInFile, out) ->
                    out.addInteger(range.start() + rowInFile * range.step())
                : (none, row, rowInFile, out) -> out.addNull()));
  }

  @Override
  public Footer footer() {
    return footer;
  }

  @Override
  public List<Group> groups() {
    return stored.groups();
  }

  @Override
  public Batches open(int group, int[] needed, int batchRows) throws IOException {
    List<Recipe> wanted = Arrays.stream(needed).mapToObj(recipes::get).toList();
    int[] sources =
        wanted.stream()
            .flatMap(recipe -> recipe.from().stream())
            .mapToInt(column -> column)
            .toArray();
    Batches batches = stored.open(group, sources, batchRows);
    return wanted.stream().allMatch(recipe -> recipe.maker() == null)
        ? batches
        : new Made(
            batches, wanted, groups().subList(0, group).stream().mapToLong(Group::rows).sum());
  }

  /** Batches of which some columns must be made. */
  private final class Made implements Batches {
    private final Batches batches;
    private final List<Recipe> wanted;
    private final List<List<Cells>> ingredients;
    private long rowInFile;

    Made(Batches batches, List<Recipe> wanted, long firstRow) {
      this.batches = batches;
      this.wanted = wanted;
      this.rowInFile = firstRow;
      this.ingredients =
          wanted.stream()
              .map(
                  recipe ->
                      recipe.from().stream()
                          .map(
                              from ->
                                  new Cells(columns.get(from).isList(), /* binaryIsHex= */ false))
                          .toList())
              .toList();
    }

    @Override
    public void fill(Cells[] out, int rows) throws IOException {
      List<Cells> read = new ArrayList<>();
      for (int i = 0; i < out.length; i++) {
        ingredients.get(i).forEach(Cells::clear);
        read.addAll(wanted.get(i).maker() == null ? List.of(out[i]) : ingredients.get(i));
      }
      batches.fill(read.toArray(Cells[]::new), rows);
      for (int i = 0; i < out.length; i++) {
        Maker maker = wanted.get(i).maker();
        for (int row = 0; maker != null && row < rows; row++) {
          maker.add(ingredients.get(i), row, rowInFile + row, out[i]);
        }
      }
      rowInFile += rows;
    }

    @Override
    public void requireEnd() throws IOException {
      batches.requireEnd();
    }

    @Override
    public void close() throws IOException {
      batches.close();
    }
  }
}
