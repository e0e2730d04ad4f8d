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
import io.roundwise.internal.spec.checks.Flaws;
import io.roundwise.internal.spec.checks.ListedVertex;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks core numbers. None is too high if each vertex has so many neighbours whose numbers are no
 * lower. None is too low if the vertices can leave one by one, each with no more than its number of
 * such neighbours left.
 *
 * @param k 0 for core numbers. Otherwise the answer lists the k-core: its vertices must have k
 *     neighbours in it, and the others must be able to leave with fewer
 */
record CoreCheck(long k) implements Check<Edge> {
  /** A vertex, and by how much its neighbours with numbers no lower outnumber its own. */
  private record Standing(long vertex, long number, long surplus) {
    static Standing change(long vertex, long by) {
      return new Standing(vertex, 0, by);
    }

    Standing plus(Standing other) {
      return new Standing(vertex, number + other.number, surplus + other.surplus);
    }

    Flaw as(Flaw.Kind kind) {
      return kind.weighing((double) number, vertex, vertex);
    }
  }

  /** An edge, with the sign of its first end's number less its second's. */
  private record Slope(long sign, long u, long v) {
    static Slope of(Edge e, @Nullable Degree u, @Nullable Degree v) {
      return new Slope(
          Long.compare(requireNonNull(u).degree(), requireNonNull(v).degree()), e.u(), e.v());
    }

    /** An end that leaves is the lower one. Returns null if both do. */
    static @Nullable Slope leaving(Edge e, @Nullable Vertex u, @Nullable Vertex v) {
      return u != null && v != null
          ? null
          : new Slope(u != null ? -1 : v != null ? 1 : 0, e.u(), e.v());
    }

    void support(Consumer<Standing> next) {
      next.accept(Standing.change(u, sign <= 0 ? 1 : 0));
      next.accept(Standing.change(v, sign >= 0 ? 1 : 0));
    }

    @Nullable Edge ifLevel() {
      return sign == 0 ? new Edge(u, v) : null;
    }
  }

  @Override
  public void run(Mpc mpc, Graph<Edge> graph, Feed<Claim> answer, Flaws flaws) {
    long least = k;
    Feed<ListedVertex> listed =
        ListedVertex.of(
            mpc, graph, answer, flaws, k == 0 ? "the vertex {a} has no core number" : null);
    Feed<Degree> numbers =
        k == 0
            ? answer.map(Degree.class, line -> new Degree(line.first(), (long) line.weight()))
            : listed.map(
                Degree.class, v -> new Degree(v.vertex(), v.lines() > 0 ? least : least - 1));
    flaws.requireNone();
    checkNumbers(mpc, Aggregate.distinct(mpc, graph.edges()), numbers, least, flaws);
    flaws.conclude(
        k == 0 ? "each vertex has its core number" : "the answer is the " + k + "-core", "");
  }

  private static void checkNumbers(
      Mpc mpc, Dataset<Edge> edges, Feed<Degree> numbers, long k, Flaws flaws) {
    Flaw.Kind tooHigh =
        flaws.kind(
            k == 0
                ? "the vertex {a} has the number {w}, but fewer neighbours whose numbers are that high"
                : "the vertex {a} has fewer than " + counted(k, "neighbour") + " in the answer");
    Flaw.Kind tooLow =
        flaws.kind(
            k == 0
                ? "the core number of the vertex {a} is above {w}"
                : "the vertex {a} is in the " + k + "-core, but is left out");
    Feed<Slope> slopes =
        Feed.of(edges)
            .lookUp(mpc, "compare numbers", numbers, Edge::u, Edge::v, Slope.class, Slope::of);
    Feed<Standing> owed =
        numbers.map(Standing.class, v -> new Standing(v.vertex(), v.degree(), -v.degree()));
    Feed<Standing> all =
        sum(mpc, owed.concat(slopes.flatMap(RecordType.of(Standing.class), 2, 0, Slope::support)));
    flaws.among(all, v -> v.surplus < 0 && v.number >= k ? v.as(tooHigh) : null);
    flaws.requireNone();
    Feed<Standing> toLeave = all.filter(v -> k == 0 || v.number < k);
    flaws.among(stuck(mpc, toLeave, slopes.map(Edge.class, Slope::ifLevel)), v -> v.as(tooLow));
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
              .map(Vertex.class, v -> v.surplus <= 0 ? new Vertex(v.vertex) : null)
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
                  Slope.class,
                  Slope::leaving);
      Feed<Standing> losses =
          marked.map(
              Standing.class,
              e -> e.sign == 0 ? null : Standing.change(e.sign < 0 ? e.v : e.u, -1));
      left =
          sum(mpc, Feed.of(left).filter(v -> v.surplus > 0).concat(losses))
              .store(mpc, "list standings");
      edges = marked.map(Edge.class, Slope::ifLevel).store(mpc, "keep level edges");
      loop.next(left.count(), left, edges);
    }
    return Feed.of(left);
  }

  private static Feed<Standing> sum(Mpc mpc, Feed<Standing> terms) {
    return Feed.of(Aggregate.byKey(mpc, "count support", terms, 1, Standing::plus));
  }

  private record LeaveInTurn(Dataset<Standing> vertices, Dataset<Edge> edges)
      implements Round<Dataset<Standing>> {
    @Override
    public Dataset<Standing> plan(Plan plan) {
      Inbox<Standing> standings = plan.gather(vertices);
      Inbox<Edge> level = plan.gather(edges);
      Output<Standing> stuck = plan.output("stuck", Standing.class);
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
