package io.roundwise.internal.input.survey;

import com.google.common.collect.Iterables;
import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.engine.storage.Source;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.Encoding;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The first lines of an input's files, fetched in parallel. Those of the first files are kept. */
final class Samples {
  private static final int AT_ONCE = 32;
  private static final int MOST_KEPT = 64;

  private final Source source;
  private final Reading reading;
  private final Map<InputFile, Sample> kept = new ConcurrentHashMap<>();

  Samples(Source source, Reading reading) {
    this.source = source;
    this.reading = reading;
  }

  Sample of(InputFile file) {
    Sample sample = kept.get(file);
    if (sample == null) {
      sample = read(file);
      if (kept.size() < MOST_KEPT) {
        kept.put(file, sample);
      }
    }
    return sample;
  }

  /** Returns the samples in the files' order, fetching only a few ahead. */
  Iterable<Sample> of(List<InputFile> files) {
    return Iterables.concat(Iterables.transform(Iterables.partition(files, AT_ONCE), this::fetch));
  }

  private List<Sample> fetch(List<InputFile> files) {
    List<Sample> samples = new ArrayList<>();
    try {
      InOrder.forEachSlow(files, this::of, (file, sample) -> samples.add(sample));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return samples;
  }

  private Sample read(InputFile file) {
    Encoding given =
        file.isResult() ? Encoding.UTF8 : reading.options().forRole(file.role()).encoding();
    Sample sample = Sample.of(source, file, given);
    return sample.text().encoding().guessed()
            && reading.hasLearnt(RereadException.Reason.LEGACY_ENCODING)
        ? new Sample(sample.text().with(Encoding.ASSUMED_LEGACY), sample.lines(), sample.complete())
        : sample;
  }
}
