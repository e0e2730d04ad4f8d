package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Space;
import java.math.RoundingMode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A graph laid out for vertex programs, whatever its degrees. Any number of programs can run on one
 * layout, each on the vertices that it gives a first state.
 *
 * <p>A step is one job. While hubs take part it is two, and one more for each factor of about S in
 * the largest degree.
 *
 * @param <E> {@link Edge} or {@link WeightedEdge}
 */
public final class Network<E> {
  private final Mpc mpc;
  private final Feed<E> edges;
  private final Degrees degrees;
  private final Pieces pieces;

  /** Each hub, with its bits in place of a degree. */
  private final Dataset<Degree> hubs;

  /** Each edge, followed by its ends' bits. */
  private final Feed<Record> marked;

  /** The vertices that have not halted, and the edges between them. */
  public record Rest<S, E>(Dataset<S> states, Dataset<E> edges) {}

  /** A program that was stopped part of the way. */
  public record Paused<S, E>(Dataset<S> halted, Rest<S, E> rest) {}

  /** Tells whether to stop after so many steps, when at most so many edges are left. */
  @FunctionalInterface
  public interface Until {
    boolean holds(long steps, long edges);
  }

  private Network(Mpc mpc, Feed<E> edges, Degrees degrees) {
    mpc.requireSpace(Space.FLOOR, "a vertex program");
    this.mpc = mpc;
    this.edges = edges;
    this.degrees = degrees;
    Pieces cut = Pieces.of(mpc.space(), edges.type().width(), edges.count(), degrees.largest());
    RecordType<Record> markedType = edges.type().between(0, 1);
    pieces = cut;
    if (cut.bits(degrees.largest()) == 0) {
      hubs = mpc.empty(Degree.TYPE);
      marked = edges.mapRows(markedType, (e, at, to) -> to.putAll(e).putLong(0).keep());
      return;
    }
    hubs =
        Feed.of(degrees.all())
            .map(
                Degree.TYPE,
                v -> v.degree() > cut.whole() ? new Degree(v.vertex(), cut.bits(v.degree())) : null)
            .store(mpc, "find hubs");
    marked =
        Feed.of(
            new EndsJoin<E, Degree, Record>(
                    "mark hubs",
                    Subgraphs.firstEnd(edges.type()),
                    markedType,
                    (edge, u, v, out) ->
                        out.putAll(edge).putLong(Pieces.ofArc(bitsOf(u), bitsOf(v))).keep())
                .run(mpc, edges, Feed.of(hubs)));
  }

  /** Lays out distinct edges. The layout's datasets belong to the current scope. */
  public static <E> Network<E> of(Mpc mpc, Feed<E> edges) {

    return new Network<>(mpc, edges, Degrees.of(mpc, edges));
  }

  /** Lays out a dataset of distinct edges. */
  public static <E> Network<E> of(Mpc mpc, Dataset<E> edges) {
    return of(mpc, Feed.of(edges));
  }

  /** Lays out distinct edges whose degrees have been counted already. */
  public static <E> Network<E> of(Mpc mpc, Dataset<E> edges, Degrees degrees) {
    return new Network<>(mpc, Feed.of(edges), degrees);
  }

  /** Lays out distinct edges, and the vertices of some loops as well. */
  public static Network<Edge> of(Mpc mpc, Dataset<Edge> edges, Dataset<Edge> loops) {
    return new Network<>(mpc, Feed.of(edges), Degrees.of(mpc, Feed.of(edges), Feed.of(loops)));
  }

  /** Returns the numbers of vertices and edges. */
  public Census census() {
    return new Census(degrees.all().count(), edges.count());
  }

  /** Returns the edges as they were given. */
  public Feed<E> edges() {
    return edges;
  }

  /** Returns each vertex with its degree. */
  public Feed<Degree> vertices() {
    return Feed.of(degrees.all());
  }

  /** Returns the largest degree before any vertex has halted. */
  public long largestDegree() {
    return degrees.largest();
  }

  /** Runs a program until every vertex has halted or is at rest, and returns the last states. */
  public <S, G> Dataset<S> run(VertexProgram<S, G> program, Feed<S> start) {
    return run(program, start, Long.MAX_VALUE);
  }

  /** Returns the states after so many steps. */
  public <S, G> Dataset<S> run(VertexProgram<S, G> program, Feed<S> start, long steps) {
    try (Scope scope = mpc.scope()) {
      Execution<S, G> execution = begin(program, start, scope);
      while (!execution.traffic().isOver()) {
        execution.step(
            program, /* isLast= */ execution.isAtRest() || execution.nextStep() == steps - 1);
      }
      return scope.keep(execution.halted());
    }
  }

  /** Runs a program until a condition holds. Listing what is then left takes one more job. */
  public <S, G> Paused<S, E> runUntil(VertexProgram<S, G> program, Feed<S> start, Until until) {
    return runAdapting(census -> program, start, until);
  }

  /**
   * Like {@link #runUntil}, but each step's program may depend on the graph that the last one saw.
   */
  public <S, G> Paused<S, E> runAdapting(
      Function<Census, VertexProgram<S, G>> programs, Feed<S> start, Until until) {
    try (Scope scope = mpc.scope()) {
      Execution<S, G> execution = begin(programs.apply(census()), start, scope);
      while (!execution.traffic().isOver()
          && (execution.nextStep() <= 0
              || !until.holds(execution.nextStep(), execution.traffic().arcCount() / 2))) {
        execution.step(programs.apply(execution.seen()), /* isLast= */ false);
      }
      Rest<S, E> rest = execution.rest(edges.type());
      return new Paused<>(
          scope.keep(execution.halted()),
          new Rest<>(scope.keep(rest.states()), scope.keep(rest.edges())));
    }
  }

  Mpc mpc() {
    return mpc;
  }

  private <S, G> Execution<S, G> begin(VertexProgram<S, G> program, Feed<S> start, Scope scope) {
    requireWidth(start.type(), VertexProgram.STATE_WORDS);
    requireWidth(program.gatheredType(), VertexProgram.GATHERED_WORDS);
    RecordType<Record> copyType = start.type().between(0, 1);
    int hubBits = pieces.bits(degrees.largest());
    Feed<Record> copies =
        start.mapRows(copyType, (row, at, to) -> to.putAll(row).putLong(0).keep());
    Feed<Record> hubCopies = Feed.empty(copyType);
    if (hubBits > 0 && start.count() > 0) {
      Join.Split<Record> placed =
          new Join<S, Degree, Record>(
                  "place hubs",
                  0,
                  copyType,
                  (state, hub, out) ->
                      out.putAll(state).putLong(Pieces.pack(0, bitsOf(hub), bitsOf(hub))).keep())
              .settingAside((state, hub) -> hub != null)
              .split(mpc, start, Feed.of(hubs));
      copies = Feed.of(placed.rest());
      hubCopies = copyToPieces(placed.aside(), hubBits);
    }
    Feed<Record> arcs = bothWays(marked, Subgraphs.firstEnd(edges.type()));
    return new Execution<>(
        mpc,
        scope,
        new NetworkRounds.Job<>(program, start.type(), edges.type(), pieces, 1),
        new Traffic(copies, hubCopies, arcs, Feed.empty(arcs.type()), hubBits, degrees.largest()));
  }

  /** A Mapper may make S words of one record, so only very many pieces take a job. */
  private Feed<Record> copyToPieces(Dataset<Record> firstCopies, int hubBits) {
    int bitsPerJob = LongMath.log2(mpc.space() / Pieces.COPY_WORDS, RoundingMode.FLOOR);
    Feed<Record> copies = Feed.of(firstCopies);
    for (int done = 0; done < hubBits; done += bitsPerJob) {
      long have = 1L << done;
      long want = 1L << Math.min(hubBits, done + bitsPerJob);
      copies =
          Feed.of(copies.store(mpc, "copy hubs"))
              .expand(
                  copies.type(),
                  want / have,
                  0,
                  (copy, to, next) -> {
                    int last = copy.words() - 1;
                    int bits = Pieces.now(copy.word(last));
                    long end = Math.min(want, 1L << bits);
                    for (long piece = Pieces.piece(copy.word(last)); piece < end; piece += have) {
                      next.add(
                          to.clear()
                              .putWords(copy, 0, last)
                              .putLong(Pieces.pack(piece, bits, bits)));
                    }
                  });
    }
    return copies;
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

  private static long bitsOf(@Nullable Row<Degree> hub) {
    return hub == null ? 0 : hub.word(1);
  }

  private static void requireWidth(RecordType<?> type, int most) {
    checkArgument(
        type.width() > 0 && type.width() <= most, "%s must be 1 to %s scalars", type, most);
  }
}
