package io.roundwise.internal.formats;

import static io.roundwise.internal.text.Phrases.counted;
import static io.roundwise.internal.text.Phrases.quoted;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.Iterables;
import io.roundwise.data.ItemSet;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.steps.KeyTable;
import io.roundwise.internal.task.IoPlan;
import io.roundwise.internal.task.RecordCount;
import io.roundwise.internal.task.TextInput;
import io.roundwise.internal.text.BadLineException;
import io.roundwise.internal.text.Dialect;
import io.roundwise.internal.text.Encoding;
import io.roundwise.internal.text.Fields;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.Layout;
import io.roundwise.internal.text.RereadException;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.SampleTable;
import io.roundwise.internal.text.SampleTable.Cells;
import io.roundwise.internal.text.TextFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RowBuilder;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Files of one set to a line. Items that are names become hashes, which rounds prove distinct. */
public final class SetFiles {
  /** A data frame writes integers so in a column that has gaps. */
  private static final Pattern WHOLE = Pattern.compile("|-?(0|[1-9]\\d*)(\\.0)?");

  private static final Pattern LIST_OF_NUMBERS = Pattern.compile("\\d++(?:[,;|]\\d++)++");

  private SetFiles() {}

  public static Dataset<ItemSet> read(Engine engine, List<InputFile> files, ReadOptions options) {
    return read(engine, files, options, Names.Hash::attempt);
  }

  static Dataset<ItemSet> read(
      Engine engine, List<InputFile> files, ReadOptions options, IntFunction<Names.Hash> hashes) {
    if (!options.columns().isEmpty() || options.weightColumn() != null) {
      throw new InputException(
          "a set is a whole line, so --columns and --weight-column do not apply");
    }
    return Rereading.untilRead(
        engine,
        (learnt, collisions, scope) -> {
          Set<String> notes = new LinkedHashSet<>();
          List<TextFile> texts =
              files.stream().map(file -> detect(engine, file, options, learnt, notes)).toList();
          boolean named =
              learnt.contains(RereadException.Reason.NAMES)
                  || texts.stream().anyMatch(text -> ((SetLayout) text.layout()).hasNames());
          Names.Hash hash = hashes.apply(collisions);
          Read read = engine.run(new ReadSets(new TextInput(texts), named, hash));
          if (named && Names.of(engine, read.names()).ranks(engine, hash).isEmpty()) {
            return Optional.empty();
          }
          engine.explain(
              "Read %s%s."
                  .formatted(
                      counted(read.sets().count(), "set"),
                      named ? " of names, since not all items are plain integers" : ""));
          notes.stream().limit(20).forEach(engine::explain);
          return Optional.of(scope.keep(read.sets()));
        });
  }

  private static TextFile detect(
      Engine engine,
      InputFile file,
      ReadOptions options,
      Set<RereadException.Reason> learnt,
      Set<String> notes) {
    Sample sample =
        Sample.of(engine.storage(), file, file.isResult() ? Encoding.UTF8 : options.encoding());
    // Many sets may have one item, so a separator need not be on most lines.
    SampleTable table =
        Separators.cut(sample, options, 0.1, line -> TableSniffer.COMMENT.matcher(line).matches());
    int header = findHeader(table, options);
    boolean named =
        !table.rows().stream()
            .skip(header + 1)
            .flatMap(row -> row.cells().stream())
            .allMatch(item -> WHOLE.matcher(item).matches());
    // Among names, #tag is one too.
    boolean tags = named || table.rows().isEmpty();
    if (tags) {
      table =
          Separators.cut(sample, options, 0.1, line -> TableSniffer.PROSE.matcher(line).matches());
      header = findHeader(table, options);
    }
    if (header >= 0) {
      notes.add(HeaderRow.note(table, header));
    } else if (named && options.header() == null) {
      notes.add("Took the first line for a set; --header overrides that.");
    }
    Dialect dialect = table.dialect();
    boolean streamed =
        learnt.contains(RereadException.Reason.LINE_BREAK_IN_FIELD) && dialect.allowsLineBreaks();
    return sample
        .text()
        .with(FormatDetector.encodingOf(sample, learnt, notes))
        .with(
            new SetLayout(
                header < 0 ? Layout.Header.NONE : table.rows().get(header).line().through(),
                dialect,
                named,
                tags,
                options.format() == null && dialect == Dialect.BLANKS,
                !streamed));
  }

  /** Only words above sets of numbers can be told from a set. */
  private static int findHeader(SampleTable table, ReadOptions options) {
    List<Cells> rows = table.rows();
    if (rows.isEmpty() || Boolean.FALSE.equals(options.header())) {
      return -1;
    }
    int words =
        Iterables.indexOf(rows, row -> row.cells().stream().anyMatch(SampleTable::isNumber));
    boolean aboveNumbers =
        words > 0
            && words < 4
            && rows.stream()
                .skip(words)
                .flatMap(row -> row.cells().stream())
                .allMatch(cell -> cell.isEmpty() || SampleTable.isNumber(cell));
    // Excel may name the separator in a line of its own.
    int hint = rows.get(0).line().latin1().matches("sep=.") ? 1 : 0;
    int lines = hint + (Boolean.TRUE.equals(options.header()) ? 1 : 0);
    return (aboveNumbers ? words : Math.min(lines, rows.size())) - 1;
  }

  private record SetLayout(
      Header header,
      Dialect dialect,
      boolean hasNames,
      boolean hashesAreNames,
      boolean blanksAreAGuess,
      boolean isSplittable)
      implements Layout {}

  /** Returns where an item ends, without the ".0" of a whole number. */
  private static int endOfItem(Fields fields, int field, SetLayout layout) {
    byte[] bytes = fields.bytes();
    int start = fields.start(field);
    int end = fields.end(field);
    for (int at = start; at < end; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        String item =
            bytes[at] == '-' || at > start
                ? new String(bytes, start, end - start, ISO_8859_1)
                : "x";
        if (layout.blanksAreAGuess() && LIST_OF_NUMBERS.matcher(item).matches()) {
          throw new BadLineException(
              "%s may be one item or several; give --format csv, or --format edges to split at blanks"
                  .formatted(quoted(item)));
        }
        return !layout.hasNames() && item.endsWith(".0") && WHOLE.matcher(item).matches()
            ? end - 2
            : end;
      }
    }
    return end;
  }

  private record Read(Dataset<ItemSet> sets, Dataset<Names.Name> names) {}

  private record ReadSets(TextInput text, boolean named, Names.Hash hash)
      implements IoPlan.IoRound<Read> {
    @Override
    public Read planIo(IoPlan plan) {
      Output<ItemSet> sets = plan.output("sets", ItemSet.TYPE);
      Output<Names.Name> names = plan.output("names", Names.Name.TYPE);
      RecordCount size = plan.countSize();
      VertexIds ids =
          new VertexIds(
              item -> {},
              named ? plan.combine(new KeyTable<>(Names.Name.TYPE, 1, null), names) : null,
              hash);
      LongArrayList items = new LongArrayList();
      RowBuilder<ItemSet> set = ItemSet.TYPE.newRow();
      plan.mapLines(
          text,
          file -> {
            SetLayout layout = (SetLayout) file.layout();
            return new RowParser(
                file, layout.dialect(), layout.hashesAreNames(), /* mayBeAlone= */ true) {
              @Override
              void readRow() {
                items.clear();
                for (int field = 0; field < fields.count(); field++) {
                  if (!fields.isMissing(field)) {
                    items.add(
                        ids.of(
                            fields.bytes(),
                            fields.start(field),
                            endOfItem(fields, field, layout),
                            file));
                    plan.endRecord();
                  }
                }
                size.add(set.clear().putLongs(sortedDistinct(items)).words());
                sets.add(set);
              }
            };
          });
      return new Read(sets, names);
    }
  }

  private static long[] sortedDistinct(LongArrayList items) {
    long[] array = items.elements();
    Arrays.sort(array, 0, items.size());
    int kept = 0;
    for (int i = 0; i < items.size(); i++) {
      if (kept == 0 || array[i] != array[kept - 1]) {
        array[kept++] = array[i];
      }
    }
    return Arrays.copyOf(array, kept);
  }
}
