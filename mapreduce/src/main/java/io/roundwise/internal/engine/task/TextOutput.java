package io.roundwise.internal.engine.task;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.output.parts.PartWriter;
import io.roundwise.internal.output.parts.ResultForm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The output that becomes a run's result: a part file from each task. */
public final class TextOutput implements PlannedOutput {
  /** The subdirectory of the job's directory that holds the result's files, and nothing else. */
  public static final String DIRECTORY = "text";

  private final String name;
  private final UnaryOperator<String> fileOfTask;
  private final Manifest manifest;
  private final Meter meter;
  private final ResultForm form;
  private final ClusterTally clusters;
  private @Nullable Storage storage;
  private String writtenAs = "";
  private String committedAs = "";
  private @Nullable PartWriter part;
  private long lines;

  TextOutput(
      String name,
      UnaryOperator<String> fileOfTask,
      ResultForm form,
      Meter meter,
      ClusterTally clusters) {
    this.name = name;
    this.fileOfTask = fileOfTask;
    this.manifest = new Manifest(name);
    this.meter = meter;
    this.form = form;
    this.clusters = clusters;
  }

  /** Takes the clusters of a labelling, where the job that writes its lines learns of them. */
  public ClusterTally clusters() {
    return clusters;
  }

  public void putLong(long value) {
    field(1).putLong(value);
  }

  public void putDouble(double value) {
    field(1).putDouble(value);
  }

  public void putText(byte[] utf8) {
    field(1 + (utf8.length + 7) / 8).putText(utf8);
  }

  /** Ends a line of at least one field. */
  public void endLine() {
    lines++;
    try {
      requireNonNull(part).endRow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  @Override
  public String file(int output, String task) {
    return DIRECTORY + "/" + fileOfTask.apply(task);
  }

  @Override
  public void open(Storage storage, String writtenAs, String committedAs, long segmentWords) {
    this.storage = storage;
    this.writtenAs = writtenAs;
    this.committedAs = committedAs;
  }

  @Override
  public List<Segment> finish() throws IOException {
    if (part == null) {
      return List.of();
    }
    part.close();
    return List.of(new Segment(committedAs, 0, lines, 0, 0));
  }

  private PartWriter field(int words) {
    // Going over S fails the round when the sender ends, so nothing needs dropping here.
    meter.admit(words);
    if (part == null) {
      try {
        part = form.open(requireNonNull(storage, "only a task writes text").create(writtenAs));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return part;
  }
}
