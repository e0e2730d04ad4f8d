package io.roundwise.internal.engine.task;

import static java.util.Objects.requireNonNull;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.output.parts.PartWriter;
import io.roundwise.internal.output.parts.ResultForm;
import io.roundwise.mpc.Total;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The lines that a job writes, in a file from each task, and what they add up to. */
public final class TextOutput implements PlannedOutput.Writer {
  /** The name of the result's own lines. Any other is that of one file beside them. */
  static final String PARTS = "lines";

  /** The subdirectory of the job's directory that holds the result's files, and nothing else. */
  private static final String DIRECTORY = "text";

  private final RoundPlan plan;
  private final String name;
  private final Manifest manifest;
  private final ClusterTally clusters;
  private final Total value;
  private @Nullable PartWriter part;
  private String committedAs = "";
  private long lines;

  TextOutput(IoPlan plan, String name, boolean byLargest) {
    this.plan = plan;
    this.name = name;
    this.manifest = new Manifest(name);
    this.clusters = ClusterTally.of(plan, "clusters of " + name);
    this.value = byLargest ? plan.largest("largest of " + name) : plan.total("value of " + name);
  }

  /** Takes the clusters of a labelling, where the job that writes its lines learns of them. */
  public ClusterTally clusters() {
    return clusters;
  }

  public void putLong(long number) {
    field(1).putLong(number);
  }

  public void putDouble(double number) {
    field(1).putDouble(number);
  }

  public void putText(byte[] utf8) {
    field(1 + (utf8.length + 7) / 8).putText(utf8);
  }

  /** Ends a line of at least one field, which has this share of the answer's value. */
  public void endLine(double share) {
    lines++;
    try {
      requireNonNull(part).endRow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    value.add(share);
  }

  public BigDecimal value() {
    return value.value();
  }

  public String directory() {
    return plan.directory() + "/" + DIRECTORY;
  }

  public Manifest manifest() {
    return manifest;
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
    plan.meter.admit(words);
    if (part == null) {
      Task task = requireNonNull(plan.task, "only a task writes text");
      boolean isPart = name.equals(PARTS);
      ResultForm form = isPart ? task.spec.resultForm() : ResultForm.USUAL;
      String file = isPart ? form.partName(task.name) : name;
      committedAs = directory() + "/" + file;
      part = Uncheck.get(() -> form.open(task.create(DIRECTORY + "/" + file)));
    }
    return part;
  }
}
