package io.roundwise.primitives;

import com.google.common.math.LongMath;
import io.roundwise.internal.model.HeavyKeys;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Space;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the hubs of a {@link Network} into {@link Pieces}, and addresses the first traffic to them.
 */
final class Hubs<E> {
  final Pieces pieces;
  final RecordType<E> edgeType;
  final Census census;
  private final Mpc mpc;
  private final long largestDegree;
  private final int firstEnd;

  /** Each hub with its degree. */
  private final Feed<Degree> list;

  /** Whether Mappers hold the list, which then costs no job. */
  private final boolean areBroadcast;

  /** Each edge, followed by its ends' bits. */
  private final Feed<Record> marked;

  Hubs(Mpc mpc, Feed<E> edges, Degrees degrees) {
    mpc.requireSpace(Space.FLOOR, "a vertex program");
    this.mpc = mpc;
    edgeType = edges.type();
    census = new Census(degrees.all().count(), edges.count());
    largestDegree = degrees.largest();
    firstEnd = Subgraphs.firstEnd(edges.type());
    int edgeWords = edges.type().width();
    Optional<HeavyKeys> few =
        HeavyKeys.of(mpc, degrees.all())
            .filter(
                heavy ->
                    heavy.basis() == HeavyKeys.Basis.LISTED
                        && heavy.areFew(mpc.space() - LookUps.carried(edges)));
    Pieces small = Pieces.of(mpc.space(), edgeWords, edges.count(), largestDegree);
    Pieces large = Pieces.large(mpc.space(), edgeWords, edges.count());
    areBroadcast =
        large.bits(largestDegree) > 0
            && few.isPresent()
            && large.bits(largestDegree) <= bitsPerJob();
    Pieces cut = areBroadcast ? large : small;
    pieces = cut;
    RecordType<Record> markedType = edges.type().between(0, 1);
    if (cut.bits(largestDegree) == 0) {
      list = Feed.empty(Degree.TYPE);
      marked = edges.mapRows(markedType, (e, at, to) -> to.putAll(e).putLong(0).keep());
      return;
    }
    list =
        areBroadcast
            ? Feed.of(few.get().keys())
                .map(Degree.TYPE, hub -> new Degree(hub.key(), hub.records()))
            : Feed.of(
                Feed.of(degrees.all())
                    .filter(v -> v.degree() > cut.whole())
                    .store(mpc, "find hubs"));
    EndsJoin<E, Degree, Record> mark =
        new EndsJoin<>(
            "mark hubs",
            firstEnd,
            markedType,
            (edge, u, v, out) ->
                out.putAll(edge).putLong(Pieces.ofArc(bitsOf(u, cut), bitsOf(v, cut))).keep());
    marked =
        areBroadcast
            ? mark.inMappers(edges, list, firstEnd + 1)
            : Feed.of(mark.run(mpc, edges, list));
  }

  <S> Traffic firstTraffic(Feed<S> start) {
    RecordType<Record> copyType = start.type().between(0, 1);
    Pieces cut = pieces;
    int hubBits = cut.bits(largestDegree);
    Join.Joiner<S, Degree, Record> place =
        (state, hub, out) ->
            out.putAll(state).putLong(Pieces.pack(0, bitsOf(hub, cut), bitsOf(hub, cut))).keep();
    Join<S, Degree, Record> placing = new Join<>("place hubs", 0, copyType, place);
    Feed<Record> copies = start.mapRows(copyType, (row, at, to) -> place.join(row, null, to));
    Feed<Record> hubCopies = Feed.empty(copyType);
    if (areBroadcast) {
      Feed<Record> placed = placing.inMappers(start, list);
      copies =
          new FeedKinds.AtMost<>(
              copied(placed, 0, hubBits), start.count() + (list.count() << hubBits));
    } else if (hubBits > 0 && start.count() > 0) {
      Join.Split<Record> placed =
          placing.settingAside((state, hub) -> hub != null).split(mpc, start, list);
      copies = Feed.of(placed.rest());
      hubCopies = Feed.of(placed.aside());
      for (int done = 0; done < hubBits; done += bitsPerJob()) {
        hubCopies =
            copied(
                Feed.of(hubCopies.store(mpc, "copy hubs")),
                done,
                Math.min(hubBits, done + bitsPerJob()));
      }
    }
    Feed<Record> arcs = bothWays(marked, firstEnd);
    return new Traffic(
        copies,
        hubCopies,
        mpc.empty(copyType),
        arcs,
        Feed.empty(arcs.type()),
        hubBits,
        largestDegree);
  }

  /** A Mapper may make S words of one record, so only very many pieces take a job. */
  private int bitsPerJob() {
    return LongMath.log2(mpc.space() / Pieces.COPY_WORDS, RoundingMode.FLOOR);
  }

  /** Turns the copies for the pieces below one power of two into those below a higher one. */
  private static Feed<Record> copied(Feed<Record> copies, int haveBits, int wantBits) {
    return copies.expand(
        copies.type(),
        1L << (wantBits - haveBits),
        0,
        (copy, to, next) -> {
          int last = copy.words() - 1;
          int bits = Pieces.now(copy.word(last));
          long end = 1L << Math.min(wantBits, bits);
          for (long piece = Pieces.piece(copy.word(last)); piece < end; piece += 1L << haveBits) {
            next.add(to.clear().putWords(copy, 0, last).putLong(Pieces.pack(piece, bits, bits)));
          }
        });
  }

  /** Returns arcs whose senders have no state yet but their ids. */
  private static Feed<Record> bothWays(Feed<Record> marked, int u) {
    return marked.expand(
        Index.TYPE.between(u + 2, 0),
        2,
        0,
        (edge, to, next) -> {
          long bits = edge.word(u + 2);
          to.clear().putLong(edge.word(u)).putLong(bits);
          next.add(to.putWords(edge, 0, u).putLong(edge.word(u + 1)));
          to.clear().putLong(edge.word(u + 1));
          to.putLong(Pieces.ofArc(Pieces.next(bits), Pieces.now(bits)));
          next.add(to.putWords(edge, 0, u).putLong(edge.word(u)));
        });
  }

  private static long bitsOf(@Nullable Row<Degree> hub, Pieces pieces) {
    return hub == null ? 0 : pieces.bits(hub.word(1));
  }
}
