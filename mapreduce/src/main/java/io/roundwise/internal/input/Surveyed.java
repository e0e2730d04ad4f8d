package io.roundwise.internal.input;

import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.TextInput;
import io.roundwise.internal.input.files.LineParser;
import io.roundwise.internal.input.files.TextFile;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Survey;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.input.text.RereadException;
import io.roundwise.mpc.Mpc;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Files whose layouts are known.
 *
 * @param shown parses a file into rows that can be shown
 */
public record Surveyed(
    Survey survey, List<TextFile> texts, BiFunction<ShownRows, TextFile, LineParser> shown) {
  /** Returns the round that parses every line into a sink. */
  <S extends InputSink<?>> IoPlan.IoRound<S> round(String name, IoPlan.IoRound<S> sink) {
    TextInput text = new TextInput(texts);
    return new IoPlan.Named<>(
        name,
        plan -> {
          S rows = sink.planIo(plan);
          rows.takeLinesOf(text);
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
    ShownRows rows = new ShownRows();
    try {
      rows.parse(survey.source(), text, shown.apply(rows, text), most);
    } catch (IOException | BadLineException | RereadException e) {
      // The reading job meets the same fault, and tells it better.
    }
    return rows;
  }
}
