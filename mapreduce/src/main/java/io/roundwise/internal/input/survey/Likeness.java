package io.roundwise.internal.input.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.columnar.Footer;
import io.roundwise.internal.input.columnar.TableColumn;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one file starts, which the task that reads another compares with its own.
 *
 * @param packing the compression and encoding of text, or a hash of a typed table's columns
 * @param above the lines before the first row of data
 * @param form how the rows are cut and named
 * @param layout what the formats must make of a file, or null for parts and typed tables, whose
 *     rows are judged together
 */
record Likeness(
    Map<String, String> options,
    Set<RereadException.Reason> learnt,
    Expected expected,
    Heading.Hint hint,
    String packing,
    List<String> above,
    String form,
    List<Recogniser> formats,
    @Nullable Layout layout)
    implements TextFile.Assumption {

  static Likeness to(Specimen model, List<Recogniser> formats, Layout layout) {
    Table table = model.cutAlone(model.hint());
    return new Likeness(
        Map.copyOf(model.reading().options().given()),
        model.reading().learnt(),
        model.expected(),
        model.hint(),
        packing(model.sample()),
        above(table),
        form(table),
        formats,
        model.isTyped() || Siblings.isPart(model.file()) ? null : layout);
  }

  @Override
  public boolean holdsFor(Source source, InputFile file) {
    Reading reading = new Reading(new ReadOptions(options), learnt);
    try {
      return holdsFor(reading.sample(source, file), reading);
    } catch (InputException e) {
      return false; // The driver says what is wrong, when it looks at every file.
    }
  }

  boolean holdsFor(Sample sample, Reading reading) {
    if (!packing(sample).equals(packing)) {
      return false;
    } else if (sample.footer() != null || hasNoRows(sample)) {
      return true;
    }
    Specimen alone = new Specimen(sample, reading, expected, null);
    Table table = alone.cutAlone(hint);
    return above(table).equals(above)
        && form(table).equals(form)
        && (layout == null || layout.equals(Survey.recognise(alone, formats).layout()));
  }

  boolean hasNoRows(Sample sample) {
    return sample.complete()
        && (sample.lines().isEmpty()
            || sample.lines().stream().map(Sample.Line::latin1).toList().equals(above));
  }

  /** Typed tables may have their columns in any order, and of any width. */
  private static String packing(Sample sample) {
    Footer footer = sample.footer();
    if (footer == null) {
      return sample.text().compression() + " " + sample.text().encoding().charsetName();
    }
    List<String> columns = footer.columns().stream().map(TableColumn::toString).sorted().toList();
    return Hashing.murmur3_128().hashString(footer.format() + " " + columns, UTF_8).toString();
  }

  private static List<String> above(Table table) {
    long firstRow =
        table.body().rows().isEmpty() ? Long.MAX_VALUE : table.body().rows().get(0).line().number();
    return table.specimen().sample().lines().stream()
        .takeWhile(line -> line.number() < firstRow)
        .map(Sample.Line::latin1)
        .toList();
  }

  private static String form(Table table) {
    boolean widthMatters = table.specimen().expected() != Expected.SETS;
    return List.of(
            table.syntax(),
            table.comments(),
            table.names(),
            table.heading().through().lines(),
            widthMatters ? table.body().usualWidth() : 0,
            widthMatters ? table.body().widest() : 0)
        .toString();
  }
}
