package io.roundwise.internal.problems.components.linkage;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Scope;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import io.roundwise.primitives.Merge;
import io.roundwise.primitives.Totals;
import java.util.Optional;

/**
 * The groups of an earlier labelling, and where the new edges touch them.
 *
 * @param touched the vertices of the new edges
 * @param hits those of them that have an earlier label
 * @param firsts the least hit of each group that has any
 */
record EarlierGroups(
    Dataset<Sized> all, Dataset<Numbered> touched, Dataset<Touch> hits, Dataset<Touch> firsts) {
  /** A vertex and its label, or a label and its successor. */
  record Labelled(String vertex, String label) {}

  record Sized(String label, long size) {
    static final RecordType<Sized> TYPE = RecordType.of(Sized.class);
  }

  record Numbered(String text, long id) {}

  record Touch(String label, long vertex) {}

  /** Takes a labelling in which no vertex is listed twice. */
  static EarlierGroups of(Mpc mpc, Dataset<Labelled> rows, Dataset<Numbered> touched) {
    Dataset<Sized> all = count(mpc, "size earlier groups", rows, row -> new Sized(row.label(), 1));
    Dataset<Touch> hits =
        new Join<Labelled, Numbered, Touch>(
                "find touched vertices",
                0,
                RecordType.of(Touch.class),
                (row, vertex, out) ->
                    vertex != null
                        && out.set(new Touch(row.get().label(), vertex.get().id())).keep())
            .run(mpc, Feed.of(rows), touched);
    return new EarlierGroups(
        all, touched, hits, Aggregate.least(mpc, "find touched groups", Feed.of(hits)));
  }

  /**
   * Returns a vertex that is listed twice. Hashes are a word each, so the names themselves travel
   * only if two hashes are equal.
   */
  static Optional<String> findRepeat(Mpc mpc, Dataset<Labelled> rows) {
    try (Scope scope = mpc.scope()) {
      Randomness random = mpc.random("earlier vertices");
      Feed<Index> hashes =
          Feed.of(rows)
              .mapRows(
                  Index.TYPE,
                  (row, at, to) -> to.set(new Index(random.hash(row, 0, row.words(1)))).keep());
      if (Aggregate.distinct(mpc, hashes).count() < rows.count()) {
        Dataset<Sized> listings =
            count(mpc, "count listings", rows, row -> new Sized(row.vertex(), 1));
        if (listings.count() < rows.count()) {
          return Optional.of(
              Totals.least(mpc, "find a repeat", Feed.of(listings).filter(each -> each.size > 1))
                  .label());
        }
      }
      scope.releaseAllBut();
      return Optional.empty();
    }
  }

  /** Returns edges that keep the touched vertices of each group together. */
  Dataset<Edge> links(Mpc mpc) {
    return new Join<Touch, Touch, Edge>(
            "link touched vertices",
            0,
            Edge.TYPE,
            (hit, first, out) -> {
              Edge link = new Edge(requireNonNull(first).get().vertex(), hit.get().vertex());
              return link.u() != link.v() && out.set(link).keep();
            })
        .run(mpc, Feed.of(hits), firsts);
  }

  private static Dataset<Sized> count(
      Mpc mpc, String name, Dataset<Labelled> rows, Feed.Mapping<Labelled, Sized> one) {
    return Aggregate.byKey(
        mpc, name, Feed.of(rows).map(Sized.class, 0, one), 1, new Merge.Counts<>(Sized.TYPE));
  }
}
