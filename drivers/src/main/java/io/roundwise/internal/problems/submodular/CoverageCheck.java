package io.roundwise.internal.problems.submodular;

import static io.roundwise.internal.phrases.Phrases.counted;

import io.roundwise.data.Element;
import io.roundwise.data.ItemSet;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.SetFiles;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.Sources;
import io.roundwise.internal.spec.TableCheck;
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.Listed;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import java.util.Arrays;

/** Checks that an answer is at most k of the sets, and counts their items afresh. */
final class CoverageCheck implements TableCheck<ItemSet, Element> {
  @Override
  public void run(Sources both, long k) {
    Dataset<ItemSet> sets = both.input(new SetFiles());
    Feed<Claim> lines = Feed.of(both.answer(NumberTables.claims(1)));
    run(both.engine(), sets, lines.map(Listed.class, set -> new Listed(set.first(), 1, 0)), k);
  }

  @Override
  public void run(Mpc mpc, Dataset<ItemSet> sets, Dataset<Element> chosen, long k) {
    run(mpc, sets, Feed.of(chosen).map(Listed.class, set -> new Listed(set.id(), 1, 0)), k);
  }

  private static void run(Mpc mpc, Dataset<ItemSet> sets, Feed<Listed> lines, long k) {
    Flaws flaws = new Flaws(mpc);
    Feed<Listed> listed = Listed.tally(mpc, lines, sets.count(), "set", flaws);
    flaws.requireNone();
    if (listed.count() > k) {
      throw new WrongAnswerException("it has %s sets, but k is %s".formatted(listed.count(), k));
    }
    Dataset<Element> chosen =
        Feed.of(sets)
            .mapNumbered(Element.TYPE, 1, (set, i) -> new Element(i + 1, set.items()))
            .lookUp(
                mpc,
                "fetch sets",
                listed,
                Element::id,
                Element.class,
                (set, line) -> line == null ? null : set)
            .store(mpc, "fetch sets");
    Feed<Index> items =
        Feed.of(chosen)
            .flatMap(
                Index.TYPE,
                chosen.widest(),
                0,
                (set, next) -> Arrays.stream(set.words()).mapToObj(Index::new).forEach(next));
    flaws.conclude(
        "the answer is %s, which cover %s"
            .formatted(
                counted(listed.count(), "distinct set"),
                counted(Aggregate.distinct(mpc, items).count(), "item")),
        "that no other choice covers more");
  }
}
