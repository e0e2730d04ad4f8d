package io.roundwise.internal.input.numbers;

import static io.roundwise.internal.input.survey.Recogniser.otherwise;
import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Recogniser;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.OptionalInt;

/** Finds the format of each file of numbers, whose layout parses into a {@link NumberSink}. */
public final class NumberFormats {
  private NumberFormats() {}

  /** Sparse points get at least so many dimensions. */
  public static List<TextFile> points(Survey survey, int dimensions) {
    if (survey.options().weightColumn() != null) {
      throw new InputException("points have no weights; --columns picks their coordinates");
    }
    return survey(
        survey,
        Expected.POINTS,
        List.of(
            Tsplib::recognise,
            Arff::recognise,
            specimen -> SparsePoints.recognise(specimen, dimensions),
            WordVectors::recognise,
            otherwise(file -> PointColumns.of(file.table(), "a table of points"))));
  }

  public static List<TextFile> intervals(Survey survey) {
    return survey(
        survey,
        Expected.INTERVALS,
        List.of(CountedIntervals::recognise, otherwise(file -> IntervalColumns.of(file.table()))));
  }

  /** For files with one number to a row. */
  public static List<TextFile> numbers(Survey survey) {
    survey.options().forbid("a list of numbers", "weight-column");
    return survey(
        survey, Expected.NUMBERS, List.of(otherwise(file -> PointColumns.single(file.table()))));
  }

  /** For an answer whose lines start with so many numbers, and may have one more. */
  public static List<TextFile> claims(Survey survey, int least) {
    return survey(
        survey,
        Expected.POINTS,
        List.of(otherwise(file -> PointColumns.first(file.table(), least))));
  }

  /** Returns the fewest dimensions among the files that list only the numbers that are not 0. */
  public static OptionalInt sparseDimensions(List<TextFile> texts) {
    return texts.stream()
        .map(TextFile::layout)
        .filter(SparsePoints.class::isInstance)
        .mapToInt(layout -> ((SparsePoints) layout).numbers())
        .min();
  }

  private static List<TextFile> survey(Survey survey, Expected expected, List<Recogniser> formats) {
    survey.requireFormat(Format::isSeparator, "does not apply to numbers");
    survey.options().forbid("numbers", "bipartite", "ids");
    List<TextFile> texts = survey.layouts(file -> expected, formats);
    int soFar = 0;
    for (TextFile text : texts) {
      if (text.layout() instanceof NumberTable layout && layout.numbers() > 0) {
        if (soFar > 0 && layout.numbers() != soFar) {
          throw text.fault(
              layout.header().lines() + 1,
              "this file has %s of numbers where an earlier one has %s"
                  .formatted(counted(layout.numbers(), "column"), soFar));
        }
        soFar = layout.numbers();
      }
    }
    if (soFar > 0 && sparseDimensions(texts).isPresent()) {
      throw new InputException(
          "some files list sparse points and others dense ones; read one kind at a time");
    }
    return texts;
  }
}
