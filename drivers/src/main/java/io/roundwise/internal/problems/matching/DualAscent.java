package io.roundwise.internal.problems.matching;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.problems.matching.Ascent.Frozen;
import io.roundwise.internal.problems.matching.Ascent.Load;
import io.roundwise.internal.shared.Adjacency;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Loads;
import io.roundwise.primitives.Subgraphs;
import io.roundwise.primitives.Totals;

/**
 * Dual ascent with round compression (Ghaffari, Gouleakis, Konrad, Mitrović and Rubinfeld, PODC
 * 2018). Edge values start at 1/Δ and grow until an end's load is nearly 1, which freezes it. The
 * frozen vertices are a cover, and the values a fractional matching, which is then rounded.
 *
 * <p>A phase splits the vertices at random, and each part's machine runs many iterations on its own
 * edges. Degrees then fall to about the number of parts, so there are O(log log n) phases at S =
 * 3n.
 *
 * @param step the share by which an edge's value grows in each iteration
 */
record DualAscent(double step) implements PrimalDual.Method {
  static final double DEFAULT_STEP = 0.04;

  /** A phase ends while a vertex still needs about so many of its part's edges to freeze. */
  private static final double EDGES_TO_FREEZE = 4;

  /** Rounding samples an edge with this many times its value. */
  private static final double OVERSAMPLING = 2;

  @Override
  public MatchingAndCover pass(Mpc mpc, Dataset<Edge> edges, PrimalDual.Goal goal) {
    Degrees degrees = Degrees.of(mpc, Feed.of(edges));
    mpc.requireSpace(
        Math.max(Space.FLOOR, Graph.linearSpace(3, degrees.all().count())), "dual-ascent");
    Ascent ascent = new Ascent(degrees.largest(), step, mpc.random("thresholds"));
    Feed<Load> loads =
        Feed.of(degrees.all())
            .map(Load.class, v -> new Load(v.vertex(), v.degree() * ascent.units(0)));
    Dataset<Frozen> frozen = mpc.empty(Frozen.class);
    Dataset<Edge> active = edges;
    for (long from = 0, to; !active.isEmpty(); from = to) {
      long parts = Math.max(goal.isFirst() && from == 0 ? 2 : 1, partsThatFit(mpc, active, loads));
      double accurate = parts == 1 ? 2 : 1 / (EDGES_TO_FREEZE * (double) parts);
      to = ascent.iterationOf(Math.max(accurate, 2 * ascent.value(from)));
      Dataset<Frozen> guessed = mpc.run(new SimulateAscent(active, loads, ascent, parts, from, to));
      AscentPhase phase = AscentPhase.settle(mpc, active, loads, guessed, ascent, from, to);
      frozen = frozen.union(phase.frozen());
      loads = Feed.of(phase.loads());
      active = Subgraphs.without(mpc, active, Feed.of(phase.frozen()));
    }
    Dataset<Vertex> cover =
        Feed.of(frozen).map(Vertex.class, v -> new Vertex(v.vertex())).store(mpc, "list frozen");
    return new MatchingAndCover(round(mpc, AscentPhase.values(mpc, edges, frozen, ascent)), cover);
  }

  /** A part holds its share of the vertices, and the square of that share of the edges. */
  private static long partsThatFit(Mpc mpc, Dataset<Edge> active, Feed<Load> loads) {
    long parts = active.words() + loads.words() <= mpc.space() ? 1 : 2;
    while (parts > 1 && (active.words() / parts + loads.words()) / parts > mpc.space() / 2) {
      parts++;
    }
    return parts;
  }

  private static Dataset<Edge> round(Mpc mpc, Feed<WeightedEdge> values) {
    double total = Totals.sum(mpc, "sum values", values, WeightedEdge::weight).doubleValue();
    long expected = (long) Math.ceil(OVERSAMPLING * total);
    double scale = OVERSAMPLING * Loads.sampleRate(2 * expected, mpc.space());
    return mpc.run(new RoundValues(values.store(mpc, "value edges"), scale));
  }

  record SimulateAscent(
      Dataset<Edge> active, Feed<Load> loads, Ascent ascent, long parts, long from, long to)
      implements Round<Dataset<Frozen>> {
    @Override
    public Dataset<Frozen> plan(Plan plan) {
      Randomness split = plan.random();
      Feed.Test<Edge> inOnePart = e -> split.below(parts, e.u()) == split.below(parts, e.v());
      Groups byPart = new Groups(plan).onMachines(parts);
      Inbox<Load> vertices = byPart.route(loads, 1);
      Inbox<Edge> induced = byPart.route(Feed.of(active).filter(inOnePart), 1);
      Output<Frozen> frozen = plan.output("frozen", Frozen.class);
      Counter iterations = plan.max("iterations");
      byPart.forEachMachine(
          () -> {
            ascent.simulate(
                new Adjacency(induced.received()), vertices.received(), parts, from, to, frozen);
            iterations.add(to - from);
          });
      return frozen;
    }
  }

  record RoundValues(Dataset<WeightedEdge> values, double scale) implements Round<Dataset<Edge>> {
    @Override
    public Dataset<Edge> plan(Plan plan) {
      Inbox<Edge> sample = plan.inbox(Edge.class);
      Output<Edge> matched = plan.output("matched", Edge.class);
      plan.map(
          values,
          edge -> {
            if (plan.random().uniform(edge.u(), edge.v()) < scale * edge.weight()) {
              sample.send(0, new Edge(edge.u(), edge.v()));
            }
          });
      plan.compute(1, machine -> GreedyMatching.match(sample.received(), matched));
      plan.retryOnOverflow();
      return matched;
    }
  }
}
