package io.roundwise.internal.engine.task;

import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.function.Function;

/** What the rounds that read input and write results may declare, besides what all rounds may. */
public interface IoPlan extends Plan {
  /** Gives each piece of the text to a new parser. */
  void mapLines(TextInput text, Function<TextFile, LineParser> parsers);

  /** Ends a record within a line, for formats that put any number of them on one. */
  void endRecord();

  /** Declares the tally that gives n. It has a fixed size and is not metered. */
  <T extends InputSize> T measureInput(T size);

  /** Declares a tally that the ledger does not show. It must follow all others. */
  <T extends Tally> T keep(String name, T tally);

  /**
   * Declares the run's result. Its value may be the largest of the lines' shares, not their sum.
   */
  TextOutput textOutput(boolean byLargest);

  /**
   * Declares one file of tab-separated lines beside the result's parts. So a single map task reads
   * all the records.
   */
  <T> void textBeside(String file, Dataset<T> records, LineFormat.Printer<T> printer);

  /**
   * Declares a reading round whose outputs go to machine 0.
   *
   * @param stores whether they are stored too, or only counted
   */
  <R> R sendingToOneMachine(IoRound<R> reading, boolean stores);

  /** Returns what machine 0 got of such an output. */
  <T> Records<T> received(Dataset<T> output);

  /** Declares an output that no round may read, and which is therefore not metered. */
  <T> Output<T> outputForThePicture(String name, RecordType<T> type, boolean stores);

  /** A round that reads or writes text. */
  interface IoRound<R> extends Round<R> {
    R planIo(IoPlan plan);

    @Override
    default R plan(Plan plan) {
      return planIo((IoPlan) plan);
    }
  }

  /** Gives a lambda the name that the ledger shows. */
  record Named<R>(String name, IoRound<R> round) implements IoRound<R> {
    @Override
    public R planIo(IoPlan plan) {
      return round.planIo(plan);
    }
  }
}
