package io.roundwise.internal.spec.checks;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Merge;

/** How often an answer lists one of the points or sets, which are numbered from 1. */
public record Listed(long id, long lines, long label) {
  /** Each line must name another one of so many. */
  public static Feed<Listed> tally(
      Mpc mpc, Feed<Listed> lines, long count, String noun, Flaws flaws) {
    Merge<Listed> add = (a, b) -> new Listed(a.id, a.lines + b.lines, Math.min(a.label, b.label));
    Feed<Listed> all = Feed.of(Aggregate.byKey(mpc, "count lines", lines, 1, add));
    Flaw.Kind unknown = flaws.kind("there is no " + noun + " {a}");
    Flaw.Kind twice = flaws.kind("the " + noun + " {a} is listed twice");
    flaws.among(
        all,
        x -> x.id < 1 || x.id > count ? unknown.at(x.id) : x.lines > 1 ? twice.at(x.id) : null);
    return all;
  }
}
