package io.roundwise.internal.input;

import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.IdRule;
import io.roundwise.internal.input.survey.Parsable;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.Mpc;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Files whose layouts are known.
 *
 * @param rule what the spelling of an id means, in all of them
 */
public record Surveyed(Survey survey, List<TextFile> texts, IdRule rule) {
  /** Only the input's own ids and earlier labels decide the rule. */
  static Surveyed of(Survey survey, List<TextFile> texts) {
    boolean named =
        texts.stream()
            .filter(
                text ->
                    text.file().role() == InputFile.Role.DATA
                        || text.file().role() == InputFile.Role.PREVIOUS)
            .anyMatch(text -> Parsable.of(text).hasNames());
    return new Surveyed(survey, texts, IdRule.of(survey.reading(), named));
  }

  /** Tells whether some id of any file is not just an integer. */
  boolean hasNames() {
    return survey.hasMetNames() || texts.stream().anyMatch(text -> Parsable.of(text).hasNames());
  }

  /** Returns the round that parses every line into a sink. */
  <S extends InputSink<?>> IoPlan.IoRound<S> round(String name, IoPlan.IoRound<S> sink) {
    TextInput text = new TextInput(texts);
    IdRule ids = rule;
    return new IoPlan.Named<>(
        name,
        plan -> {
          S rows = sink.planIo(plan);
          rows.takeLinesOf(text, ids);
          return rows;
        });
  }

  /**
   * Puts what was guessed and what was left out into the summary.
   *
   * @param rows how many could have had a weight, or 0 if weights do not matter
   */
  void explain(Mpc mpc, Account account, long rows) {
    survey.reading().notes().forEach(mpc::explain);
    for (TextFile text : texts) {
      account.add(Account.Entry.HEADER_LINE, Math.max(0, text.layout().header().lines() - 1));
    }
    account.describe(rows, survey.options().weightRule()).forEach(mpc::explain);
  }

  /** Parses the first lines of the largest file. */
  ShownRows firstLines(int most) {
    TextFile text = Collections.max(texts, Comparator.comparingLong(each -> each.file().length()));
    ShownRows rows = new ShownRows(this, text, /* showsWeights= */ false);
    try {
      rows.parse(most);
    } catch (IOException | BadLineException | RereadException e) {
      // The reading job meets the same fault, and tells it better.
    }
    return rows;
  }
}
