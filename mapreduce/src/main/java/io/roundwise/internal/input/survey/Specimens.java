package io.roundwise.internal.input.survey;

import com.google.common.collect.Iterables;
import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.InputFile;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.io.function.Uncheck;

/** Makes specimens of an input's files. The samples of the first files are kept. */
final class Specimens {
  private static final int AT_ONCE = 32;
  private static final int MOST_KEPT = 64;

  final Siblings siblings;
  final TypedTables typed;

  private final Survey survey;
  private final Function<InputFile, Expected> expected;
  private final Map<InputFile, Sample> kept = new ConcurrentHashMap<>();

  Specimens(Survey survey, List<InputFile> files, Function<InputFile, Expected> expected) {
    this.survey = survey;
    this.expected = expected;
    this.siblings = new Siblings(files, this);
    this.typed = new TypedTables(survey.source(), files, this);
  }

  Specimen of(InputFile file) {
    Sample sample = kept.get(file);
    if (sample == null) {
      sample = survey.reading().sample(survey.source(), file);
      if (kept.size() < MOST_KEPT) {
        kept.put(file, sample);
      }
    }
    return new Specimen(sample, survey.reading(), expected.apply(file), this);
  }

  /** Returns them in the files' order, fetching a few ahead in parallel. */
  Iterable<Specimen> of(List<InputFile> files) {
    return Iterables.concat(Iterables.transform(Iterables.partition(files, AT_ONCE), this::fetch));
  }

  private List<Specimen> fetch(List<InputFile> files) {
    return Uncheck.get(() -> InOrder.mapSlow(files, this::of));
  }
}
