package io.roundwise.internal.engine.task;

import static com.google.common.base.Preconditions.checkState;
import static java.util.function.Predicate.not;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.model.HeavyKeys;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one round wrote to one output, and whether those files still exist. */
public final class Manifest {
  private final String name;
  private @Nullable List<Segment> segments;
  private @Nullable HeavyKeys heavyKeys;
  private boolean released;
  private boolean pinned;
  private long records;
  private long words;
  private int widest;

  public Manifest(String name) {
    this.name = name;
  }

  /** Records the segments, once the job has run. */
  public void settle(List<Segment> written) {
    segments = List.copyOf(written);
    // A round loop asks for sizes often, and a large dataset has many segments.
    records = written.stream().mapToLong(Segment::records).sum();
    words = written.stream().mapToLong(Segment::words).sum();
    widest = written.stream().mapToInt(Segment::widest).max().orElse(0);
  }

  /** Returns the sizes of all segments together. */
  Segment whole() {
    written();
    return new Segment("", 0, records, words, widest);
  }

  boolean isSettled() {
    return segments != null;
  }

  public void note(HeavyKeys heavy) {
    heavyKeys = heavy;
  }

  /** Returns the heaviest of the keys that are known of some outputs. */
  public static Optional<HeavyKeys> heaviestKeys(List<Manifest> outputs) {
    return outputs.stream()
        .flatMap(output -> Stream.ofNullable(output.heavyKeys))
        .max(Comparator.comparingLong(HeavyKeys::largest));
  }

  /** Keeps the files to the end of the run, even once the dataset is released. */
  public void pin() {
    pinned = true;
  }

  /** Marks the dataset as gone, and returns the files to delete. */
  public List<String> release() {
    released = true;
    return pinned || segments == null
        ? List.of()
        : segments.stream()
            .map(Segment::file)
            .filter(not(Segment.UNSTORED::equals))
            .distinct()
            .toList();
  }

  /** Returns the segments for a round to read. */
  public List<Segment> segments() {
    checkState(
        !released, "the dataset '%s' was released; carry it in Loop.next or Scope.keep", name);
    return written();
  }

  private List<Segment> written() {
    if (segments == null) {
      throw new IllegalStateException("an output is read after its round has run");
    }
    return segments;
  }
}
