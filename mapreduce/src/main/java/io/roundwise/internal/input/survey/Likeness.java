package io.roundwise.internal.input.survey;

import com.google.common.collect.Iterables;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.InputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one file starts, which the task that reads another compares with its own.
 *
 * @param options the names and values of those given, in turn
 * @param above the lines before the first row of data
 * @param form how the rows are cut and named
 * @param layout what the formats must make of a file, or null for parts, whose rows are judged
 *     together
 */
record Likeness(
    List<String> options,
    List<RereadException.Reason> learnt,
    Expected expected,
    Heading.Hint hint,
    String packing,
    List<String> above,
    String form,
    List<Survey.Recogniser> formats,
    @Nullable Layout layout)
    implements TextFile.Assumption {

  static Likeness to(
      Specimen model, Heading.Hint hint, List<Survey.Recogniser> formats, Layout layout) {
    Table table = model.cutAlone(hint);
    return new Likeness(
        model.reading().options().given().entrySet().stream()
            .flatMap(option -> Stream.of(option.getKey(), option.getValue()))
            .toList(),
        Arrays.stream(RereadException.Reason.values()).filter(model.reading()::hasLearnt).toList(),
        model.expected(),
        hint,
        packing(model.sample()),
        above(table),
        form(table),
        formats,
        Siblings.isPart(model.file()) ? null : layout);
  }

  @Override
  public boolean holdsFor(Source source, InputFile file) {
    Map<String, String> given = new LinkedHashMap<>();
    Iterables.partition(options, 2).forEach(option -> given.put(option.get(0), option.get(1)));
    Reading reading = new Reading(new ReadOptions(given), Set.copyOf(learnt));
    try {
      return holdsFor(new Samples(source, reading).of(file), reading);
    } catch (InputException e) {
      return false; // The driver says what is wrong, when it looks at every file.
    }
  }

  boolean holdsFor(Sample sample, Reading reading) {
    if (sample.footer() != null || !packing(sample).equals(packing)) {
      return false;
    } else if (hasNoRows(sample)) {
      return true;
    }
    Specimen alone = Specimen.alone(sample, reading, expected);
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

  private static String packing(Sample sample) {
    return sample.text().compression() + " " + sample.text().encoding().charsetName();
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
