package io.roundwise.internal.problems.submodular;

import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.internal.answers.Claim;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.Preview;
import io.roundwise.internal.input.SetFiles;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.internal.spec.Alone;
import io.roundwise.internal.spec.Domain;
import io.roundwise.internal.spec.TableDomain;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Feed;
import java.util.List;

/** The domain of a choice among sets. */
final class SetDomain extends TableDomain<ItemSet, Element> {
  SetDomain(Alone<ItemSet, Element> alone) {
    super(SetFiles::read, alone, AnswerFormat.leading(1, set -> 0));
  }

  @Override
  public List<ResultColumn> columns() {
    return List.of(ResultColumn.integer("set"));
  }

  @Override
  public Preview.Kind forPreview() {
    return SetFiles.forPreview();
  }

  @Override
  public Verdict check(Mpc mpc, Dataset<ItemSet> sets, Dataset<Element> chosen, Demands demands) {
    return CoverageCheck.run(
        mpc, sets, Feed.of(chosen).map(Index.TYPE, set -> new Index(set.id())), demands.k());
  }

  @Override
  public Loaded<Verdict> checkFiles(
      Engine engine, List<InputFile> files, ReadOptions options, Demands demands) {
    Dataset<ItemSet> sets = readInput(engine, files, options);
    Dataset<Claim> lines =
        NumberTables.claims(engine, Domain.only(InputFile.Role.ANSWER, files), 1);
    Feed<Index> chosen = Feed.of(lines).map(Index.TYPE, line -> new Index(line.first()));
    return new Loaded<>(CoverageCheck.run(engine, sets, chosen, demands.k()));
  }
}
