package io.roundwise.internal.input.numbers;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Optional;

/**
 * Finds the format of each file of numbers. Each method gives files with a {@link NumberLayout}.
 */
public final class NumberFormats {
  private NumberFormats() {}

  /** Sparse points get at least so many dimensions. */
  public static List<TextFile> points(
      Source source, List<InputFile> files, Reading reading, int dimensions) {
    if (reading.options().weightColumn() != null) {
      throw new InputException("points have no weights; --columns picks their coordinates");
    }
    return survey(
        source,
        files,
        reading,
        Expected.POINTS,
        List.of(
            Tsplib::recognise,
            Arff::recognise,
            specimen -> SparsePoints.recognise(specimen, dimensions),
            WordVectors::recognise,
            specimen -> Optional.of(PointColumns.of(specimen.table(), "a table of points"))));
  }

  public static List<TextFile> intervals(Source source, List<InputFile> files, Reading reading) {
    return survey(
        source,
        files,
        reading,
        Expected.INTERVALS,
        List.of(
            CountedIntervals::recognise,
            specimen -> Optional.of(IntervalColumns.of(specimen.table()))));
  }

  /** For files with one number to a row. */
  public static List<TextFile> numbers(Source source, List<InputFile> files, Reading reading) {
    reading.options().forbid("a list of numbers", "weight-column");
    return survey(
        source,
        files,
        reading,
        Expected.NUMBERS,
        List.of(specimen -> Optional.of(PointColumns.single(specimen.table()))));
  }

  /** For an answer whose lines start with so many numbers, and may have one more. */
  public static List<TextFile> claims(
      Source source, List<InputFile> files, Reading reading, int least) {
    return survey(
        source,
        files,
        reading,
        Expected.POINTS,
        List.of(specimen -> Optional.of(PointColumns.first(specimen.table(), least))));
  }

  private static List<TextFile> survey(
      Source source,
      List<InputFile> files,
      Reading reading,
      Expected expected,
      List<Survey.Recogniser> formats) {
    Format format = reading.options().format();
    if (format != null && !format.isSeparator()) {
      throw new InputException("--format %s does not apply to numbers".formatted(format));
    }
    reading.options().forbid("numbers", "bipartite", "ids");
    List<TextFile> texts = Survey.of(source, files, reading, file -> expected, formats);
    int soFar = 0;
    for (TextFile text : texts) {
      NumberLayout layout = (NumberLayout) text.layout();
      if (layout.numbers() > 0 && !layout.isSparse()) {
        if (soFar > 0 && layout.numbers() != soFar) {
          throw text.fault(
              layout.header().lines() + 1,
              "this file has %s of numbers where an earlier one has %s"
                  .formatted(counted(layout.numbers(), "column"), soFar));
        }
        soFar = layout.numbers();
      }
    }
    if (soFar > 0 && texts.stream().anyMatch(text -> ((NumberLayout) text.layout()).isSparse())) {
      throw new InputException(
          "some files list sparse points and others dense ones; read one kind at a time");
    }
    return texts;
  }
}
