package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.SetFiles;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;

/** The domain of a choice among sets. */
final class SetDomain extends TableDomain<ItemSet, Element> {
  SetDomain() {
    super(new SetFiles(), AnswerFormat.leading(1, set -> 0), ResultColumn.integer("set"));
  }

  @Override
  public Verdict check(Mpc mpc, Dataset<ItemSet> sets, Dataset<Element> chosen, Demands demands) {
    return CoverageCheck.run(
        mpc, sets, Feed.of(chosen).map(Index.TYPE, set -> new Index(set.id())), demands.k());
  }

  @Override
  protected Verdict check(Mpc mpc, Given files, Demands demands) {
    Dataset<ItemSet> sets = files.input(kind());
    Feed<Index> chosen =
        Feed.of(files.answer(NumberTables.claims(1)))
            .map(Index.TYPE, line -> new Index(line.first()));
    return CoverageCheck.run(mpc, sets, chosen, demands.k());
  }
}
