package io.roundwise.primitives;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Scope;
import io.roundwise.mpc.Trial;
import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes states through the steps of programs on a {@link Network}, and releases what each job
 * leaves behind.
 */
final class Execution<S, E> implements Chain<S> {
  /** A step that seems to leave fewer edges than this share is not prepared to be the last. */
  private static final int STEEPEST_FALL = 16;

  private static final int MAX_ATTEMPTS = 16;

  /** After so many overflows, a job does without its balls. */
  private static final int MAX_ATTEMPTS_WITH_BALLS = 3;

  /**
   * The safety cap: so many jobs in a row in which nobody halts or settles mean that a program is
   * stuck.
   */
  private static final int MAX_IDLE_JOBS = 1000;

  enum Kind {
    PLAIN,
    /**
     * Also lists the graph, which is the rest unless a vertex that has edges halts in the last
     * step.
     */
    LISTING,
    LAST
  }

  private final Mpc mpc;
  private final Scope scope;
  private final Hubs<E> layout;
  private final RecordType<S> stateType;
  private NetworkRounds.@Nullable Job<S, ?> job;
  private final Pacer pacer;
  private Stride stride = Stride.PLAIN;

  /** The graph that the last job began with, without its lone vertices. */
  private Census seen;

  private Traffic traffic;
  private Dataset<S> halted;
  private BigDecimal haltedScore = BigDecimal.ZERO;
  private BigDecimal liveScore = BigDecimal.ZERO;
  private long step = NetworkRounds.BEFORE_FIRST_STEP;
  private @Nullable Listed<S, ?> listed;
  private boolean poolsInMappers = true;
  private long idleJobs;
  private long fewestUnsettled = Long.MAX_VALUE;

  Execution(Mpc mpc, Scope scope, Hubs<E> layout, RoundCompression compression, Feed<S> start) {
    requireWidth(start.type(), VertexProgram.STATE_WORDS);
    this.mpc = mpc;
    this.scope = scope;
    this.layout = layout;
    this.stateType = start.type();

    this.pacer = new Pacer(mpc, compression, layout.pieces);
    this.seen = layout.census;
    this.traffic = layout.firstTraffic(start);
    this.halted = mpc.empty(stateType);
  }

  @Override
  public void run(VertexProgram<S, ?> program, long steps) {
    step = Math.min(step, 0);
    fewestUnsettled = Long.MAX_VALUE;
    run(census -> program, steps, (done, edges) -> isAtRest(), Kind.PLAIN);
  }

  /**
   * Runs jobs until all have halted, so many steps are taken, or a condition holds.
   *
   * @param ending the kind of a job that may be the last. If it is plain, other programs may follow
   */
  void run(
      Function<Census, ? extends VertexProgram<S, ?>> programs,
      long steps,
      Network.Until until,
      Kind ending) {
    checkArgument(steps >= 0, "a program cannot take %s steps", steps);
    while (!isOver() && step < steps && (step <= 0 || !until.holds(step, edges()))) {
      long left = ending == Kind.LAST && isAtRest() ? 1 : steps - Math.max(0, step);
      NetworkRounds.Job<S, ?> next = jobOf(programs.apply(seen));
      stride =
          pacer.plan(
              next.program(),
              traffic,
              seen,
              left,
              now -> ending == Kind.PLAIN ? steps : left - now);
      // A job ends where the condition could hold, if there is such a step.
      long taken =
          LongStream.rangeClosed(1, stride.steps())
              .filter(more -> until.holds(step + more, 0))
              .max()
              .orElse(stride.steps());
      boolean mayEnd =
          step < 0
              ? left == 0
              : taken == left || until.holds(step + taken, edges() / STEEPEST_FALL);
      advance(next, taken, mayEnd ? ending : Kind.PLAIN);
    }
    if (ending != Kind.PLAIN) {
      pacer.explain();
    }
  }

  @Override
  public boolean isOver() {
    return traffic.isOver();
  }

  private boolean isAtRest() {
    return fewestUnsettled == 0;
  }

  /** Returns how many edges are left, at most. */
  private long edges() {
    return traffic.arcCount() / 2;
  }

  Dataset<S> halted() {
    return halted;
  }

  @Override
  public Feed<S> states() {
    pacer.explain();
    int width = stateType.width();
    return Feed.of(halted)
        .concat(
            traffic
                .copies()
                .concat(Feed.of(traffic.hubStates()))
                .mapRows(stateType, (copy, position, to) -> to.putWords(copy, 0, width).keep()));
  }

  @Override
  public BigDecimal score() {
    return haltedScore.add(liveScore);
  }

  /** Runs the planned job. Should its balls not fit after all, it takes one plain step. */
  private void advance(NetworkRounds.Job<S, ?> next, long steps, Kind kind) {
    job = next;
    stride = stride.cutTo(steps);
    Step.Written<S> out = runStep(next, kind);
    pacer.settle(traffic, out.outlook());
    listed = out.listed() != null && out.listed().isExact() ? out.listed() : null;
    boolean moved =
        !out.halted().isEmpty()
            || out.unsettled().value() < fewestUnsettled
            || out.changes().value().signum() > 0;
    idleJobs = moved ? 0 : idleJobs + 1;
    fewestUnsettled = Math.min(fewestUnsettled, out.unsettled().value());
    if (idleJobs > MAX_IDLE_JOBS) {
      throw new RunException("no convergence: no vertex halted in " + MAX_IDLE_JOBS + " jobs");
    }
    if (!out.halted().isEmpty()) {
      halted = halted.union(out.halted());
    }
    haltedScore = haltedScore.add(out.haltedScore().value());
    liveScore = out.liveScore().value();
    traffic = out.traffic();
    seen = step < 0 ? seen : new Census(out.verticesSeen().value(), out.arcsSeen().value() / 2);
    mpc.track("edges between live vertices", (double) traffic.arcCount() / 2);
    mpc.track("largest degree", (double) traffic.largestDegree());
    scope.releaseAllBut(
        halted,
        out.copies(),
        out.hubCopies(),
        out.hubStates(),
        out.arcs(),
        out.hubArcs(),
        out.outlook() == null || out.outlook().balls == null ? halted : out.outlook().balls,
        listed == null ? halted : listed.rest().states(),
        listed == null ? halted : listed.rest().edges());
    step += stride.steps();
  }

  @SuppressWarnings("unchecked") // A step lists edges of the job's type.
  Network.Rest<S, E> rest() {
    if (listed != null) {
      return (Network.Rest<S, E>) listed.rest();
    }
    NetworkRounds.Job<S, ?> last = job;
    return last == null || traffic.isOver()
        ? new Network.Rest<>(mpc.empty(stateType), mpc.empty(layout.edgeType))
        : run(
            machines(traffic, last.noPartials(), Pacer.Load.NONE),
            count -> new NetworkRounds.ListTheRest<>(last.on(count), traffic, layout.edgeType));
  }

  private <G> NetworkRounds.Job<S, G> jobOf(VertexProgram<S, G> program) {
    requireWidth(program.gatheredType(), VertexProgram.GATHERED_WORDS);
    return new NetworkRounds.Job<>(program, stateType, layout.edgeType, layout.pieces, 1);
  }

  private <G> Step.Written<S> runStep(NetworkRounds.Job<S, G> now, Kind kind) {
    MapperPartials<S, G> inMappers = new MapperPartials<>(now, traffic, step);
    if (poolsInMappers && !traffic.hubStates().isEmpty() && inMappers.fit(mpc.space())) {
      long machines = machines(traffic, inMappers, ballLoad());
      Trial<Step.Written<S>> trial =
          mpc.tryRun(new Step<>(now.on(machines), traffic, inMappers, step, stride, kind));
      if (!trial.overflowed()) {
        return trial.result();
      }
      poolsInMappers =
          stride.balls() != null; // If no ball is to blame, the map tasks are too many.
    }
    Feed<Record> pooled = step == NetworkRounds.BEFORE_FIRST_STEP ? now.noPartials() : pool(now);
    long machines = machines(traffic, pooled, ballLoad());
    for (int attempt = 0; stride.balls() != null && attempt < MAX_ATTEMPTS_WITH_BALLS; attempt++) {
      Trial<Step.Written<S>> trial =
          mpc.tryRun(
              new Step<>(now.on(machines << (2 * attempt)), traffic, pooled, step, stride, kind));
      if (!trial.overflowed()) {
        return trial.result();
      }
    }
    Kind single = stride.steps() == 1 ? kind : Kind.PLAIN;
    stride = stride.balls() == null ? stride : stride.withoutBalls();
    return run(machines, count -> new Step<>(now.on(count), traffic, pooled, step, stride, single));
  }

  /** Returns partials from which each piece of a hub can combine all that the hub has gathered. */
  private <G> Feed<Record> pool(NetworkRounds.Job<S, G> now) {
    Feed<Record> pooled = now.noPartials();
    long levels = traffic.hubArcs().count() == 0 ? 0 : now.pieces().levels(traffic.hubBits());
    for (long level = 0; level < levels; level++) {
      Traffic hubs = traffic.atHubs(/* withArcs= */ level == 0);
      Feed<Record> before = pooled;
      Dataset<Record> partials =
          run(
              machines(hubs, before, Pacer.Load.NONE),
              count -> new NetworkRounds.PoolAtHubs<>(now.on(count), hubs, before, step));
      pooled = now.mix(partials, level, traffic.hubBits());
    }
    return pooled;
  }

  /** Runs a round on so many machines, and on more if it overflows all the same. */
  private <R> R run(long machines, LongFunction<Round<R>> round) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Trial<R> trial = mpc.tryRun(round.apply(machines << attempt));
      if (!trial.overflowed()) {
        return trial.result();
      }
    }
    throw new RunException("a vertex program overflowed a machine " + MAX_ATTEMPTS + " times");
  }

  /** A ball that is written is no larger than its mail, together with two words for each arc. */
  private Pacer.Load ballLoad() {
    if (stride.chore() != Stride.Chore.WRITE_BALLS) {
      return Pacer.Load.NONE;
    }
    long arcWords = layout.edgeType.width();
    long own = stateType.width() + 4L;
    return new Pacer.Load(
        Math.max(
            pacer.load().total(),
            traffic.copies().count() * own + traffic.arcs().count() * arcWords),
        Math.max(
            pacer.load().largest(),
            own + Math.min(traffic.largestDegree(), stride.hubDegree()) * arcWords));
  }

  private long machines(Traffic sent, Feed<Record> pooled, Pacer.Load balls) {
    long partialsPerPiece =
        pooled instanceof MapperPartials
            ? MapperPartials.TASKS_ALLOWED_FOR
            : pooled.count() == 0 ? 0 : 1L << Math.min(layout.pieces.digitBits(), sent.hubBits());
    // The first arcs come without states, but leave with them. Half of them may be listed too.
    long edgeWords = layout.edgeType.width();
    long arcWords = edgeWords + stateType.width() + edgeWords / 2;
    long words =
        2 * sent.copies().words()
            + sent.hubCopies().words()
            + sent.arcCount() * arcWords
            + pooled.words()
            + balls.total();
    long edges = Math.min(sent.largestDegree(), layout.pieces.whole());
    long clump =
        Pieces.COPY_WORDS + edges * arcWords + partialsPerPiece * pooled.widest() + balls.largest();
    return Loads.machinesForClumps(words, mpc.space(), Math.min(clump, mpc.space() / 2));
  }

  private static void requireWidth(RecordType<?> type, int most) {
    checkArgument(
        type.width() > 0 && type.width() <= most, "%s must be 1 to %s scalars", type, most);
  }
}
