package io.roundwise.internal.input.sets;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Survey;
import java.util.List;
import java.util.Optional;

/** Finds the format of each file of sets. */
public final class SetFormats {
  private SetFormats() {}

  /** Returns the files, each with a {@link SetLayout}. */
  public static List<TextFile> survey(Survey survey) {
    survey.requireFormat(
        format -> format.isSeparator() || format.isForSets(), "does not apply to sets");
    survey.options().forbid("sets", "weight-column", "bipartite");
    return survey.layouts(
        file -> Expected.SETS,
        List.of(
            OneHot::recognise,
            KeyedItems::recognise,
            specimen -> Optional.of(ItemLists.of(specimen.table()))));
  }

  /** Tells whether the first lines already show items that are no integers. */
  public static boolean haveNames(List<TextFile> texts) {
    return texts.stream().anyMatch(text -> ((SetLayout) text.layout()).hasNames());
  }

  public static LineParser parser(SetSink sink, TextFile text, IdRule rule) {
    return ((SetLayout) text.layout()).parser(sink, text, rule);
  }
}
