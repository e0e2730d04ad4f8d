package io.roundwise.internal.engine.task;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the rounds that read input and write results may declare, besides what all rounds may. */
public final class IoPlan extends RoundPlan {
  @Nullable AlsoAsText<?> alsoAsText;
  private Optional<AlsoAsText.Copied> copied = Optional.empty();
  private Optional<InputSize> inputSize = Optional.empty();

  IoPlan(Meter meter, Randomness random, String directory, @Nullable Task task) {
    super(meter, random, directory, task);
  }

  /** Makes the driver's plan, which learns what the round reads and later holds its results. */
  public static IoPlan forDriver(long space, Randomness random, String directory) {
    return new IoPlan(new Meter(space), random, directory, null);
  }

  /** Gives each piece of the text to a new parser. */
  public void mapLines(TextInput text, Function<TextFile, LineParser> parsers) {
    declare(inputs(), new PlannedInput.OfText(text, parsers));
  }

  /** Ends a record within a line, for formats that put any number of them on one. */
  public void endRecord() {
    meter.endRecord();
  }

  /** Declares the tally that gives n. It has a fixed size and is not metered. */
  public <T extends InputSize> T measureInput(T size) {
    inputSize = Optional.of(size);
    return keep("n", size);
  }

  public Optional<InputSize> inputSize() {
    return inputSize;
  }

  /**
   * Declares a reading round whose outputs go to machine 0.
   *
   * @param stores whether they are stored too, or only counted
   */
  public <R> R sendingToOneMachine(IoRound<R> reading, boolean stores) {
    R read = reading.planIo(this);
    for (PlannedOutput planned : outputs()) {
      DatasetOutput<?> output = (DatasetOutput<?>) planned.writer();
      output.gatherIn(this);
      output.stores(stores);
    }
    return read;
  }

  /** Returns what machine 0 got of such an output. */
  public <T> Records<T> received(Dataset<T> output) {
    return output instanceof DatasetOutput<T> own ? own.received() : new Records<>(output.type());
  }

  /** Declares an output that no round may read, and which is therefore not metered. */
  public <T> Output<T> outputForThePicture(String name, RecordType<T> type, boolean stores) {
    DatasetOutput<T> output = dataset(name, type, new Meter(Long.MAX_VALUE), new Manifest(name));
    output.stores(stores);
    return output;
  }

  @Override
  public <T> Output<T> output(String name, RecordType<T> type) {
    DatasetOutput<T> output = dataset(name, type, meter, new Manifest(name));
    if (alsoAsText != null && copied.isEmpty()) {
      copied = alsoAsText.copy(output, this);
    }
    return output;
  }

  /** Returns the output that was also written as text, and that text. */
  public Optional<AlsoAsText.Copied> copiedAsText() {
    return copied;
  }

  /**
   * Declares the run's result. Its value may be the largest of the lines' shares, not their sum.
   */
  public TextOutput textOutput(boolean byLargest) {
    return text(TextOutput.PARTS, byLargest);
  }

  private TextOutput text(String name, boolean byLargest) {
    TextOutput text = new TextOutput(this, unique(name), byLargest);
    declare(outputs(), new PlannedOutput(name, text.manifest(), text));
    return text;
  }

  /**
   * Declares one file of tab-separated lines beside the result's parts. So a single map task reads
   * all the records.
   */
  public <T> void textBeside(String file, Dataset<T> records, LineFormat.Printer<T> printer) {
    TextOutput text = text(file, /* byLargest= */ false);
    RowMapper<T> lines = (row, position) -> text.endLine(printer.print(row, text));
    declare(inputs(), new PlannedInput.OfDataset<>(records, lines, /* isSplittable= */ false));
  }

  /** A round that reads or writes text. */
  public interface IoRound<R> extends Round<R> {
    R planIo(IoPlan plan);

    @Override
    default R plan(Plan plan) {
      return planIo((IoPlan) plan);
    }
  }

  /** Gives a lambda the name that the ledger shows. */
  public record Named<R>(String name, IoRound<R> round) implements IoRound<R> {
    @Override
    public R planIo(IoPlan plan) {
      return round.planIo(plan);
    }
  }
}
