package io.roundwise.internal.formats;

import io.roundwise.internal.storage.Source;
import io.roundwise.internal.text.Encoding;
import io.roundwise.internal.text.InputFile;
import io.roundwise.internal.text.RereadException;
import io.roundwise.internal.text.Sample;
import io.roundwise.internal.text.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out how to read each file, from its first lines and its name. */
final class FormatDetector {
  private static final Pattern STRUCTURED =
      Pattern.compile(
          "(?i)\\s*(<\\?xml|<graphml|\\*vertices\\s|\\{\\s*(\"|$)|\\[\\s*(\\{|$)|graph\\s*\\[|(di)?graph\\s.*\\{|33D32945).*");
  private static final Pattern PART = Pattern.compile("part-.*|\\d+_\\d+.*");

  private final ReadOptions options;
  private final boolean needsWeights;
  private final Set<String> notes = new LinkedHashSet<>();

  FormatDetector(ReadOptions options, boolean needsWeights) {
    this.options = options;
    this.needsWeights = needsWeights;
  }

  /** Returns each guess that could change the answer, as a sentence. */
  Set<String> notes() {
    return notes;
  }

  /** What earlier attempts at reading have found out overrides what the first lines suggest. */
  List<TextFile> detect(Source source, List<InputFile> files, Set<RereadException.Reason> learnt) {
    notes.clear();
    Optional<List<String>> sharedHeader = Optional.empty();
    List<InputFile> parts = files.stream().filter(FormatDetector::isPart).toList();
    if (parts.size() > 1) {
      sharedHeader = Optional.of(headerOfEveryPart(source, parts));
    }
    List<TextFile> texts = new ArrayList<>();
    for (InputFile file : files) {
      Sample sample = sample(source, file);
      Encoding encoding = encodingOf(sample, learnt, notes);
      boolean streamed = learnt.contains(RereadException.Reason.LINE_BREAK_IN_FIELD);
      GraphLayout layout = layout(sample, isPart(file) ? sharedHeader : Optional.empty(), streamed);
      texts.add(sample.text().with(encoding).with(layout));
    }
    return texts;
  }

  static Encoding encodingOf(Sample sample, Set<RereadException.Reason> learnt, Set<String> notes) {
    Encoding encoding = sample.text().encoding();
    if (encoding.guessed() && learnt.contains(RereadException.Reason.LEGACY_ENCODING)) {
      encoding = Encoding.ASSUMED_LEGACY;
    }
    if (encoding.equals(Encoding.ASSUMED_LEGACY)) {
      notes.add("Read text that is not UTF-8 as Windows-1252; --encoding overrides that.");
    }
    return encoding;
  }

  /** Refuses markup, whose lines might otherwise pass for names. */
  static void refuseMarkup(Sample sample) {
    Optional<Sample.Line> first = firstLine(sample);
    if (first.isPresent() && STRUCTURED.matcher(first.get().latin1()).matches()) {
      throw sample.fault(
          first.get(), "this looks like XML, JSON, GML, DOT, Pajek or STP; export it as CSV");
    }
  }

  private static Optional<Sample.Line> firstLine(Sample sample) {
    return sample.lines().stream().filter(line -> !line.latin1().isBlank()).findFirst();
  }

  private Sample sample(Source source, InputFile file) {
    return Sample.of(source, file, file.isResult() ? Encoding.UTF8 : optionsFor(file).encoding());
  }

  /** The options describe the graph's own files, but all files may share an encoding. */
  private ReadOptions optionsFor(InputFile file) {
    return switch (file.role()) {
      case DATA -> options;
      case VERTICES -> new ReadOptions(null, null, List.of(), null, options.encoding(), null);
      case ANSWER, CHOSEN_VERTICES, CENTRES -> ReadOptions.DETECT;
    };
  }

  private GraphLayout layout(Sample sample, Optional<List<String>> sharedHeader, boolean streamed) {
    InputFile file = sample.text().file();
    ReadOptions own = optionsFor(file);
    if (file.role() == InputFile.Role.DATA && !file.isResult()) {
      Format format = own.format() == null ? formatOf(sample) : own.format();
      GraphLayout declared = format == null ? null : Headers.read(format, sample);
      if (declared != null) {
        return declared;
      }
    }
    return new TableSniffer(sample, own, sharedHeader).layout(needsWeights, streamed, notes);
  }

  /** Returns null for a table, whose separator is still to be found. */
  private static @Nullable Format formatOf(Sample sample) {
    String name = sample.text().file().baseName();
    Optional<Sample.Line> first = firstLine(sample);
    if (first.isEmpty()) {
      return null;
    }
    refuseMarkup(sample);
    if (Headers.MATRIX_MARKET.matcher(first.get().latin1()).matches() || name.endsWith(".mtx")) {
      return Format.MTX;
    } else if (Headers.KONECT.matcher(first.get().latin1()).matches()) {
      return Format.KONECT;
    } else if (Headers.problemLine(sample).isPresent()) {
      return Format.DIMACS;
    }
    boolean metis = name.endsWith(".graph") || name.endsWith(".metis") || MetisLayout.fits(sample);
    return metis ? Format.METIS : null;
  }

  private static boolean isPart(InputFile file) {
    return file.role() == InputFile.Role.DATA
        && !file.isResult()
        && PART.matcher(file.baseName()).matches();
  }

  /** Parts have a header each or none. Returns it, or no columns. */
  private List<String> headerOfEveryPart(Source source, List<InputFile> parts) {
    Set<List<String>> firstRows = new HashSet<>();
    boolean anyLooksLikeOne = false;
    for (InputFile part : parts) {
      TableSniffer table = new TableSniffer(sample(source, part), options, Optional.empty());
      table.firstRow().ifPresent(firstRows::add);
      anyLooksLikeOne |= table.hasHeader();
      if (firstRows.size() > 1) {
        return List.of();
      }
    }
    return anyLooksLikeOne ? firstRows.stream().findAny().orElse(List.of()) : List.of();
  }
}
