package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import java.util.List;
import java.util.stream.Stream;

/** A dataset as the driver knows it: the outputs of some rounds, end to end. */
public class StoredDataset<T> implements Dataset<T> {
  private static final long serialVersionUID = 1;

  private final RecordType<T> type;
  private final transient List<Manifest> manifests;

  public StoredDataset(RecordType<T> type, List<Manifest> manifests) {
    this.type = type;
    this.manifests = manifests;
  }

  public static List<Manifest> manifests(Dataset<?> dataset) {
    if (dataset instanceof StoredDataset<?> stored) {
      return stored.manifests;
    }
    throw new IllegalArgumentException("not a dataset that the round loop was given");
  }

  public static List<Segment> segments(Dataset<?> dataset) {
    return manifests(dataset).stream().flatMap(manifest -> manifest.segments().stream()).toList();
  }

  @Override
  public final RecordType<T> type() {
    return type;
  }

  @Override
  public final long count() {
    return written().mapToLong(Segment::records).sum();
  }

  @Override
  public final long words() {
    return written().mapToLong(Segment::words).sum();
  }

  @Override
  public final int widest() {
    return written()
        .mapToInt(Segment::widest)
        .filter(words -> words > 0)
        .max()
        .orElse(Math.max(1, type.width()));
  }

  @Override
  public final Dataset<T> union(Dataset<T> other) {
    return new StoredDataset<>(
        type, Stream.concat(manifests.stream(), manifests(other).stream()).toList());
  }

  private Stream<Segment> written() {
    return manifests.stream().map(Manifest::whole);
  }

  /** Tasks learn a dataset's size, but not where its files are. */
  final Object writeReplace() {
    return new Size<>(type, count(), words(), widest());
  }

  private record Size<T>(RecordType<T> type, long count, long words, int widest)
      implements Dataset<T> {
    @Override
    public Dataset<T> union(Dataset<T> other) {
      long bothCounts = count + other.count();
      int eitherWidest = Math.max(widest, other.widest());
      return new Size<>(type, bothCounts, words + other.words(), eitherWidest);
    }
  }
}
