package io.roundwise.internal.input.survey;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One look at an input's files: samples them, and asks the formats in turn until one takes each.
 */
public record Survey(Source source, List<InputFile> files, Reading reading) {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\s*(<\\?xml|<graphml|<html|<!doctype|\\*vertices\\s|\\{\\s*([\"'][^\"']*[\"']\\s*:|$)"
              + "|\\[\\s*(\\{\\s*([\"'][^\"']*[\"']\\s*:|$)|$)"
              + "|graph\\s*\\[|(strict )?(di)?graph\\s.*\\{|33D32945).*");

  public ReadOptions options() {
    return reading.options();
  }

  /** Refuses a {@code --format} that is for another kind of input. */
  public void requireFormat(Predicate<Format> suits, String otherwise) {
    Format format = options().format();
    if (format != null && !suits.test(format)) {
      throw new InputException("--format %s %s".formatted(format, otherwise));
    }
  }

  /** Tells whether an earlier attempt has met an id that is not just an integer. */
  public boolean hasMetNames() {
    return reading.hasLearnt(RereadException.Reason.NAMES)
        || reading.hasLearnt(RereadException.Reason.STRAY_NAME);
  }

  /** Returns the files with their layouts. The last format must take any file. */
  public List<TextFile> layouts(Function<InputFile, Expected> expected, List<Recogniser> formats) {
    return new Kinds(this, formats).layouts(expected);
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
