package io.roundwise.internal.input.survey;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.InputFile;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The pipeline: samples the files, and asks the formats in turn until one takes it. */
public final class Survey {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\s*(<\\?xml|<graphml|<html|<!doctype|\\*vertices\\s|\\{\\s*([\"'][^\"']*[\"']\\s*:|$)"
              + "|\\[\\s*(\\{\\s*([\"'][^\"']*[\"']\\s*:|$)|$)"
              + "|graph\\s*\\[|(strict )?(di)?graph\\s.*\\{|33D32945).*");

  private final Samples samples;
  private final Reading reading;
  private final Function<InputFile, Expected> expected;
  private final Siblings siblings;

  /** One format. It returns nothing for a file that is not its own. */
  @FunctionalInterface
  public interface Recogniser extends Serializable {
    Optional<? extends Layout> recognise(Specimen specimen);
  }

  private Survey(
      Source source,
      List<InputFile> files,
      Reading reading,
      Function<InputFile, Expected> expected) {
    this.samples = new Samples(source, reading);
    this.reading = reading;
    this.expected = expected;
    this.siblings = new Siblings(source, files, samples, this::specimen);
  }

  /** The last format must take any file. */
  public static List<TextFile> of(
      Source source,
      List<InputFile> files,
      Reading reading,
      Function<InputFile, Expected> expected,
      List<Recogniser> formats) {
    Kinds kinds = new Kinds(files, reading);
    List<InputFile> toSee = kinds.toSee();
    Survey survey = new Survey(source, toSee, reading, expected);
    Map<InputFile, TextFile> seen = new HashMap<>();
    for (Sample sample : survey.samples.of(toSee)) {
      seen.put(sample.text().file(), recognise(survey.specimen(sample), formats));
    }
    return kinds.complete(
        seen, file -> survey.specimen(survey.samples.of(file)), survey.siblings, formats);
  }

  private Specimen specimen(Sample sample) {
    return new Specimen(sample, reading, expected.apply(sample.text().file()), siblings);
  }

  static TextFile recognise(Specimen specimen, List<Recogniser> formats) {
    TextFile text = specimen.sample().text();
    if (text.encoding().equals(Encoding.ASSUMED_LEGACY)) {
      specimen.reading().guess("Read text that is not UTF-8 as Windows-1252", "--encoding");
    }
    refuseMarkup(specimen);
    specimen.refuseTextFormats();
    for (Recogniser format : formats) {
      Optional<? extends Layout> layout = format.recognise(specimen);
      if (layout.isPresent()) {
        return specimen.toRead().with(layout.get());
      }
    }
    throw new IllegalStateException("no format took " + text.file().name());
  }

  /** Its lines might otherwise pass for names. */
  private static void refuseMarkup(Specimen specimen) {
    Optional<Sample.Line> first = specimen.firstLine();
    if (specimen.options().format() == null
        && !specimen.file().isResult()
        && first.isPresent()
        && MARKUP.matcher(first.get().latin1()).matches()) {
      throw specimen
          .sample()
          .fault(
              first.get(), "this looks like XML, JSON, GML, DOT, Pajek or STP; export it as CSV");
    }
  }
}
