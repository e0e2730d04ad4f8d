package io.roundwise.internal.input;

import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;

/** Takes what the parsers of a reading job find. In the driver it holds what that job wrote. */
abstract class InputSink<T> {
  final IoPlan plan;
  final Output<T> records;
  private final Account account = new Account();

  InputSink(IoPlan plan, String name, RecordType<T> type) {
    this.plan = plan;
    this.records = plan.output(name, type);
  }

  /** The whole input on one machine. */
  record Gathered<T>(Records<T> records, LocalDictionary names) {}

  LineParser parser(TextFile text, IdRule rule) {
    return Parsable.of(text).parser(this, text, rule);
  }

  /** Puts the input together from what one machine received in place of each output. */
  Gathered<T> gather() {
    return new Gathered<>(plan.received(records), LocalDictionary.INTEGERS);
  }

  void takeLinesOf(TextInput text, IdRule rule) {
    plan.keep("account", account);
    plan.mapLines(text, file -> parser(file, rule));
  }

  public Account account() {
    return account;
  }

  public void endRecord() {
    plan.endRecord();
  }
}
