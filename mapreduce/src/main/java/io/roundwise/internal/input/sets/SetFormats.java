package io.roundwise.internal.input.sets;

import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Expected;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Reading;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Optional;

/** Finds the format of each file of sets. */
public final class SetFormats {
  private SetFormats() {}

  /** Returns the files, each with a {@link SetLayout}. */
  public static List<TextFile> survey(Source source, List<InputFile> files, Reading reading) {
    Format format = reading.options().format();
    if (format != null && !format.isSeparator() && !format.isForSets()) {
      throw new InputException("--format %s does not apply to sets".formatted(format));
    }
    reading.options().forbid("sets", "weight-column", "bipartite");
    return Survey.of(
        source,
        files,
        reading,
        file -> Expected.SETS,
        List.of(
            OneHot::recognise,
            KeyedItems::recognise,
            specimen -> Optional.of(ItemLists.of(specimen.table()))));
  }

  public static IdRule rule(List<TextFile> texts, Reading reading) {
    return IdRule.of(reading, haveNames(texts));
  }

  /** Tells whether some item is not just an integer. */
  public static boolean needDictionary(List<TextFile> texts, Reading reading) {
    return haveNames(texts)
        || reading.hasLearnt(RereadException.Reason.NAMES)
        || reading.hasLearnt(RereadException.Reason.STRAY_NAME);
  }

  private static boolean haveNames(List<TextFile> texts) {
    return texts.stream().anyMatch(text -> ((SetLayout) text.layout()).hasNames());
  }
}
