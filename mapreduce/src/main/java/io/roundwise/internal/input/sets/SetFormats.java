package io.roundwise.internal.input.sets;

import static io.roundwise.internal.input.survey.Recogniser.named;
import static io.roundwise.internal.input.survey.Recogniser.otherwise;

import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Survey;
import java.util.List;

/** Finds the format of each file of sets. */
public final class SetFormats {
  private SetFormats() {}

  /** Returns the files, each with a layout that parses into a {@link SetSink}. */
  public static List<TextFile> survey(Survey survey) {
    survey.requireFormat(
        format -> format.isSeparator() || format.isForSets(), "does not apply to sets");
    survey.options().forbid("sets", "weight-column", "bipartite");
    return survey.layouts(
        file -> Expected.SETS,
        List.of(
            named(Format.ONE_HOT, OneHot::fits, OneHot::of),
            named(Format.PAIRS, KeyedItems::fits, KeyedItems::of),
            otherwise(file -> ItemLists.of(file.table()))));
  }
}
