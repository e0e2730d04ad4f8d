package io.roundwise.internal.input.survey;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.columnar.Columnar;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.Room;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.columnar.TypedRows;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.Fields;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.internal.input.text.Syntax;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Makes tables of Parquet and ORC files. Files with the same columns are judged together, by the
 * first rows of the first.
 */
final class TypedTables {
  private static final int ROWS = 200;
  private static final int MOST_POOLED_FILES = 50;
  private static final int LEAST_ROW_BYTES = 16;

  /** Of one column. Sparse vectors stand for very many. */
  private static final int MOST_ITEMS = 1 << 20;

  private final Source source;
  private final List<InputFile> files;
  private final Specimens specimens;
  private final Map<List<Object>, Evidence> pools = new HashMap<>();

  /** Each name's place, which is where the first file to have it had it. */
  private final Map<InputFile.Role, Map<String, String>> order =
      new EnumMap<>(InputFile.Role.class);

  /** The ends or coordinates of the first file of data. */
  private Set<String> firstChosen = Set.of();

  TypedTables(Source source, List<InputFile> files, Specimens specimens) {
    this.source = source;
    this.files = files;
    this.specimens = specimens;
  }

  Table of(Specimen file) {
    Evidence pooled = pools.computeIfAbsent(shapeOf(file), shape -> pool(file));
    return table(file, pooled.first().names(), List.of()).judgedBy(pooled);
  }

  /** Returns what tasks must read of a file, once a format has chosen its columns. */
  Columnar toRead(Specimen file, Map<Integer, String> roles) {
    Table table = file.table();
    Set<Integer> used = roles.keySet();
    requireSameChoice(file, roles);
    double bytes =
        used.stream()
            .flatMap(index -> table.column(index).cells().stream())
            .mapToInt(cell -> cell.length() + 1)
            .sum();
    Columnar read =
        Columnar.of(
            footer(file),
            IntStream.range(0, table.names().size())
                .mapToObj(
                    index -> used.contains(index) ? table.names().get(index) : Columnar.UNREAD)
                .toList(),
            file.reading().hasLearnt(RereadException.Reason.RAW_BYTES),
            file.options().verbatim(),
            (int) Math.max(LEAST_ROW_BYTES, bytes / Math.max(1, table.body().rows().size())));
    boolean isFirst =
        file.file().equals(requireNonNull(pools.get(shapeOf(file))).first().specimen().file());
    if (isFirst && !read.binaryIsHex()) {
      // Finding raw bytes now spares a job.
      List<String> binary =
          read.names().stream().filter(name -> isOf(TableColumn.Type.BINARY, file, name)).toList();
      columns(file, binary, /* areNeeded= */ true);
    }
    return read;
  }

  /** A part that lacks one of the chosen columns must not have another take its place. */
  private void requireSameChoice(Specimen file, Map<Integer, String> roles) {
    Set<String> chosen =
        Maps.filterValues(roles, role -> role.matches(".*end|start|coordinate")).keySet().stream()
            .map(index -> file.table().column(index).title())
            .collect(toSet());
    if (file.file().role() != InputFile.Role.DATA
        || file.file().isResult()
        || !file.options().columns().isEmpty()) {
      return;
    }
    firstChosen = firstChosen.isEmpty() ? chosen : firstChosen;
    Set<String> lacking = new TreeSet<>(Sets.difference(firstChosen, chosen));
    if (!lacking.isEmpty() && !Collections.disjoint(firstChosen, chosen)) {
      throw file.fault(
          1,
          "an earlier part gave the column %s, and this one would give another; name them with --columns"
              .formatted(Phrases.quoted(lacking.iterator().next())));
    }
  }

  private static boolean isOf(TableColumn.Type type, Specimen file, String name) {
    return file.typeOf(name).filter(column -> column.type() == type).isPresent();
  }

  private static Footer footer(Specimen file) {
    return requireNonNull(file.sample().footer());
  }

  private static List<Object> shapeOf(Specimen file) {
    return List.of(
        file.file().role(),
        file.file().isResult(),
        footer(file).names().stream().map(Ascii::toLowerCase).collect(toSet()),
        Partitions.of(file).names());
  }

  private Evidence pool(Specimen first) {
    List<String> names = names(first);
    List<Table> witnesses = new ArrayList<>();
    int rows = 0;
    int start = files.indexOf(first.file());
    for (int i = start; i < Math.min(files.size(), start + MOST_POOLED_FILES) && rows < ROWS; i++) {
      Specimen file = specimens.of(files.get(i));
      if (file.isTyped() && shapeOf(file).equals(shapeOf(first))) {
        witnesses.add(table(file, names, firstRows(file, names)));
        rows += (int) Math.min(ROWS, footer(file).rows());
      }
    }
    return new Evidence(witnesses);
  }

  /** Columns that an option gives by number are those that the file stores. */
  private static boolean isShown(Specimen file, TableColumn column) {
    if (AskedColumns.indexOf(column.name(), file.options().titles()) >= 0) {
      return true;
    } else if (column.origin().isStored()) {
      return !column.name().matches("__index_level_\\d+__")
          || column.type() != TableColumn.Type.INTEGER;
    }
    return file.options().columns().isEmpty()
        && (column.origin().isIndex() || file.expected() == Expected.POINTS);
  }

  private List<String> names(Specimen file) {
    List<String> own =
        footer(file).columns().stream()
            .filter(column -> isShown(file, column))
            .map(TableColumn::name)
            .distinct()
            .toList();
    if (own.isEmpty()) {
      throw file.fault(1, "the table has no columns");
    } else if (file.file().isResult()) {
      return own;
    }
    Map<String, String> known =
        order.computeIfAbsent(file.file().role(), role -> new LinkedHashMap<>());
    own.forEach(name -> known.putIfAbsent(Ascii.toLowerCase(name), name));
    return List.copyOf(
        Maps.filterKeys(known, own.stream().map(Ascii::toLowerCase).collect(toSet())::contains)
            .values());
  }

  private static Table table(Specimen file, List<String> names, List<SampleRow> rows) {
    Syntax syntax =
        file.file().isResult() || file.options().idsAreText()
            ? Syntax.plain(Dialect.ESCAPED)
            : Syntax.plain(Dialect.HIVE).with(file.sample().text().encoding().spaces());
    return new Table(
        file,
        new Cutting(Comments.NONE, new Grid(syntax, rows)),
        Heading.of(names, Layout.Header.NONE));
  }

  private List<SampleRow> firstRows(Specimen file, List<String> names) {
    List<List<String>> columns = columns(file, names, /* areNeeded= */ false);
    return IntStream.range(0, (int) Math.min(ROWS, footer(file).rows()))
        .mapToObj(
            row ->
                new SampleRow(
                    columns.stream().map(cells -> cells.get(row)).toList(),
                    new Sample.Line("", new Layout.Header(row + 1, 0))))
        .toList();
  }

  /**
   * One column at a time, since a page of each would be much for a wide table. Raw bytes in one
   * that may not be needed leave the others as they are.
   */
  private List<List<String>> columns(Specimen file, List<String> names, boolean areNeeded) {
    Columnar none =
        Columnar.of(
            footer(file), List.of(), /* binaryIsHex= */ false, /* halvesAreExact= */ false, 0);
    List<List<String>> columns = new ArrayList<>();
    try (TypedRows rows =
        new TypedRows(source, file.file(), none, 0, file.file().length(), read -> {})) {
      for (String name : names) {
        try {
          columns.add(
              cells(file, rows, name, file.reading().hasLearnt(RereadException.Reason.RAW_BYTES)));
        } catch (RereadException rawBytes) {
          if (areNeeded) {
            throw rawBytes;
          }
          columns.add(cells(file, rows, name, /* binaryIsHex= */ true));
        } catch (Room.TooLarge e) {
          columns.add(Collections.nCopies(ROWS, "")); // If it is needed, the reading job says so.
        } catch (BadLineException e) {
          throw file.sample()
              .text()
              .with(none)
              .fault(rows.number(), requireNonNull(e.getMessage()));
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "%s: cannot be read: %s".formatted(file.file().name(), Phrases.cause(e)));
    } catch (OutOfMemoryError e) {
      columns.clear();
      throw new InputException(file.file().name() + ": " + Room.exceeded().getMessage());
    }
    return columns;
  }

  /** Spells a list as Hive does. */
  private static List<String> cells(Specimen file, TypedRows rows, String name, boolean binaryIsHex)
      throws IOException {
    if (isOf(TableColumn.Type.NESTED, file, name)) {
      return Collections.nCopies(ROWS, "");
    }
    Encoding encoding = file.sample().text().encoding();
    Fields items = new Fields(Syntax.plain(Dialect.HIVE).with(encoding.spaces()));
    List<String> cells = new ArrayList<>();
    rows.restart(
        Columnar.of(footer(file), List.of(name), binaryIsHex, /* halvesAreExact= */ false, 0));
    for (long spelt = 0;
        cells.size() < ROWS && spelt < MOST_ITEMS && rows.next();
        spelt += items.count()) {
      rows.spellItems(0, items);
      cells.add(Joiner.on(Dialect.HIVE_ITEMS.separator()).join(items.texts(encoding)));
    }
    cells.addAll(Collections.nCopies(ROWS - cells.size(), ""));
    return cells;
  }
}
