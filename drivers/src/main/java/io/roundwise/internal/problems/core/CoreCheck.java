package io.roundwise.internal.problems.core;

import static io.roundwise.internal.phrases.Phrases.counted;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.spec.checks.Check;
import io.roundwise.internal.spec.checks.Flaw;
import io.roundwise.internal.spec.checks.ListedVertex;
import io.roundwise.internal.spec.checks.Verdict;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import io.roundwise.primitives.Aggregate;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Feed;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks core numbers. None is too high if each vertex has so many neighbours whose numbers are no
 * lower. None is too low if the vertices can leave one by one, each with no more than its number of
 * such neighbours left.
 *
 * @param k 0 for core numbers. Otherwise the answer lists the k-core: its vertices must have k
 *     neighbours in it, and the others must be able to leave with fewer
 */
record CoreCheck(long k) implements Check<Edge> {
  private static final int MISSING = 2;
  private static final int TOO_HIGH = 3;
  private static final int TOO_LOW = 4;

  /** A vertex, and by how much its neighbours with numbers no lower outnumber its own. */
  private record Standing(long vertex, long number, long surplus) {
    static final RecordType<Standing> TYPE = RecordType.of(Standing.class);

    static Standing change(long vertex, long by) {
      return new Standing(vertex, 0, by);
    }

    Standing plus(Standing other) {
      return new Standing(vertex, number + other.number, surplus + other.surplus);
    }
  }

  /** An edge, with the sign of its first end's number less its second's. */
  private record Slope(long sign, long u, long v) {
    static final RecordType<Slope> TYPE = RecordType.of(Slope.class);
  }

  @Override
  public Check<Edge> withK(long wanted) {
    return new CoreCheck(wanted);
  }

  @Override
  public Verdict run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer) {
    long least = k;
    Feed<ListedVertex> listed = ListedVertex.of(mpc, graph, answer);
    Feed<Degree> numbers =
        k == 0
            ? answer.map(Degree.TYPE, line -> new Degree(line.first(), (long) line.weight()))
            : listed.map(
                Degree.TYPE, v -> new Degree(v.vertex(), v.lines() > 0 ? least : least - 1));
    return Flaw.first(
            mpc,
            listed.map(
                Flaw.TYPE,
                v ->
                    least == 0 && v.lines() == 0
                        ? new Flaw(MISSING, v.vertex(), v.vertex())
                        : v.flaw()))
        .or(() -> wrongNumber(mpc, Aggregate.distinct(mpc, graph.edges()), numbers, least))
        .map(flaw -> flaw.told(sentences()))
        .orElse(
            new Verdict.Passed(
                k == 0 ? "each vertex has its core number" : "the answer is the " + k + "-core",
                ""));
  }

  private List<String> sentences() {
    return Flaw.kinds(
        ListedVertex.FLAWS,
        "the vertex {a} has no core number",
        k == 0
            ? "the vertex {a} has the number {w}, but fewer neighbours whose numbers are that high"
            : "the vertex {a} has fewer than " + counted(k, "neighbour") + " in the answer",
        k == 0
            ? "the core number of the vertex {a} is above {w}"
            : "the vertex {a} is in the " + k + "-core, but is left out");
  }

  private static Optional<Flaw> wrongNumber(
      Mpc mpc, Dataset<Edge> edges, Feed<Degree> numbers, long k) {
    Feed<Slope> slopes =
        Feed.of(edges)
            .lookUp(
                mpc,
                "compare numbers",
                numbers,
                Edge::u,
                Edge::v,
                Slope.TYPE,
                (e, u, v) ->
                    new Slope(
                        Long.compare(requireNonNull(u).degree(), requireNonNull(v).degree()),
                        e.u(),
                        e.v()));
    Feed<Standing> support =
        slopes.flatMap(
            Standing.TYPE,
            2,
            0,
            (e, next) -> {
              next.accept(Standing.change(e.u, e.sign <= 0 ? 1 : 0));
              next.accept(Standing.change(e.v, e.sign >= 0 ? 1 : 0));
            });
    Feed<Standing> all =
        sum(
            mpc,
            numbers
                .map(Standing.TYPE, v -> new Standing(v.vertex(), v.degree(), -v.degree()))
                .concat(support));
    return Flaw.first(
            mpc, all.map(Flaw.TYPE, v -> v.surplus < 0 && v.number >= k ? flaw(TOO_HIGH, v) : null))
        .or(
            () ->
                Flaw.first(
                    mpc,
                    stuck(
                            mpc,
                            all.filter(v -> k == 0 || v.number < k),
                            slopes.map(Edge.TYPE, e -> e.sign == 0 ? new Edge(e.u, e.v) : null))
                        .map(Flaw.TYPE, v -> flaw(TOO_LOW, v))));
  }

  /**
   * Lets those without a surplus leave, along the edges between equal numbers, and returns the
   * rest.
   */
  private static Feed<Standing> stuck(Mpc mpc, Feed<Standing> vertices, Feed<Edge> level) {
    Dataset<Edge> edges = level.store(mpc, "keep level edges");
    Dataset<Standing> left = vertices.store(mpc, "list standings");
    Loop loop = mpc.loop("vertices to leave", left.count());
    while (loop.isAbove(0)) {
      if (edges.words() + left.words() <= mpc.space()) {
        return Feed.of(mpc.run(new LeaveInTurn(left, edges)));
      }
      Dataset<Vertex> leaving =
          Feed.of(left)
              .map(Vertex.TYPE, v -> v.surplus <= 0 ? new Vertex(v.vertex) : null)
              .store(mpc, "find leavers");
      if (leaving.isEmpty()) {
        break;
      }
      Feed<Slope> marked =
          Feed.of(edges)
              .lookUp(
                  mpc,
                  "mark leavers",
                  Feed.of(leaving),
                  Edge::u,
                  Edge::v,
                  Slope.TYPE,
                  (e, u, v) ->
                      u != null && v != null
                          ? null
                          : new Slope(u != null ? -1 : v != null ? 1 : 0, e.u(), e.v()));
      Feed<Standing> losses =
          marked.map(
              Standing.TYPE, e -> e.sign == 0 ? null : Standing.change(e.sign < 0 ? e.v : e.u, -1));
      left =
          sum(mpc, Feed.of(left).filter(v -> v.surplus > 0).concat(losses))
              .store(mpc, "list standings");
      edges =
          marked
              .map(Edge.TYPE, e -> e.sign == 0 ? new Edge(e.u, e.v) : null)
              .store(mpc, "keep level edges");
      loop.next(left.count(), left, edges);
    }
    return Feed.of(left);
  }

  private static Feed<Standing> sum(Mpc mpc, Feed<Standing> terms) {
    return Feed.of(Aggregate.byKey(mpc, "count support", terms, 1, Standing::plus));
  }

  private static Flaw flaw(int kind, Standing v) {
    return new Flaw(kind, (double) v.number, v.vertex, v.vertex);
  }

  private record LeaveInTurn(Dataset<Standing> vertices, Dataset<Edge> edges)
      implements Round<Dataset<Standing>> {
    @Override
    public Dataset<Standing> plan(Plan plan) {
      Inbox<Standing> standings = plan.gather(vertices);
      Inbox<Edge> level = plan.gather(edges);
      Output<Standing> stuck = plan.output("stuck", Standing.TYPE);
      plan.compute(
          1,
          machine -> {
            Long2ObjectMap<LongArrayList> neighbours = new Long2ObjectOpenHashMap<>();
            for (Edge edge : level.received()) {
              neighbours.computeIfAbsent(edge.u(), v -> new LongArrayList(2)).add(edge.v());
              neighbours.computeIfAbsent(edge.v(), v -> new LongArrayList(2)).add(edge.u());
            }
            Long2LongOpenHashMap surplus = new Long2LongOpenHashMap();
            LongArrayList leaving = new LongArrayList();
            for (Standing v : standings.received()) {
              surplus.put(v.vertex, v.surplus);
              if (v.surplus <= 0) {
                leaving.add(v.vertex);
              }
            }
            while (!leaving.isEmpty()) {
              for (long next :
                  neighbours.getOrDefault(leaving.popLong(), new LongArrayList()).toLongArray()) {
                if (surplus.addTo(next, -1) == 1) {
                  leaving.add(next);
                }
              }
            }
            Streams.stream(standings.received())
                .filter(v -> surplus.get(v.vertex) > 0)
                .forEach(stuck::add);
          });
      return stuck;
    }
  }
}
