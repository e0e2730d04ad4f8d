package solutions;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Round;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Lab 6: 16 steps of a LOCAL algorithm. A vertex starts with its id, and in each step adds its
 * neighbours' values to its own, modulo 1009.
 */
public final class Diffusion implements Program {
  static final int STEPS = 16;
  static final long MODULUS = 1009;

  /** The edges on all paths of up to r steps from a centre, each packed in one word. */
  @SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
  record Ball(long centre, long[] edges) {
    static final RecordType<Ball> TYPE = RecordType.of(Ball.class);
  }

  record Value(long vertex, long value) {
    static final RecordType<Value> TYPE = RecordType.of(Value.class);
  }

  @Override
  public Answer<Value> run(Mpc mpc, Input input) {
    Graph<Edge> graph = input.graph();
    Dataset<Ball> balls = mpc.run(new FirstBalls(graph.edges(), graph.vertices()));
    for (int radius = 1; radius < STEPS; radius *= 2) {
      balls = mpc.run(new GrowBalls(balls, graph.vertices()));
    }
    return Answer.of(mpc.run(new Simulate(balls)), 1);
  }

  /** Makes the balls of radius 1. Each vertex has a machine of its own. */
  record FirstBalls(Dataset<Edge> edges, long vertices) implements Round<Dataset<Ball>> {
    @Override
    public Dataset<Ball> plan(Plan plan) {
      Inbox<Ball> parts = plan.inbox(Ball.TYPE);
      plan.map(
          edges,
          edge -> {
            long[] packed = {(edge.u() << 32) | edge.v()};
            parts.send(edge.u(), new Ball(edge.u(), packed));
            parts.send(edge.v(), new Ball(edge.v(), packed));
          });
      return unite(plan, parts, vertices);
    }
  }

  record GrowBalls(Dataset<Ball> balls, long vertices) implements Round<Dataset<Ball>> {
    @Override
    public Dataset<Ball> plan(Plan plan) {
      Inbox<Ball> parts = plan.inbox(Ball.TYPE);
      plan.map(balls, ball -> recipients(ball).forEach(vertex -> parts.send(vertex, ball)));
      return unite(plan, parts, vertices);
    }
  }

  /** Returns the vertices whose next balls this one becomes a part of. */
  static LongStream recipients(Ball ball) {
    return ends(Arrays.stream(ball.edges()));
  }

  static Dataset<Ball> unite(Plan plan, Inbox<Ball> parts, long vertices) {
    Output<Ball> balls = plan.output("balls", Ball.TYPE);
    plan.compute(
        vertices,
        vertex -> {
          LongStream.Builder edges = LongStream.builder();
          parts.received().forEach(part -> Arrays.stream(part.edges()).forEach(edges));
          balls.add(new Ball(vertex, edges.build().sorted().distinct().toArray()));
        });
    return balls;
  }

  /** Runs all steps inside each ball. No message is needed, so the Mappers do it. */
  record Simulate(Dataset<Ball> balls) implements Round<Dataset<Value>> {
    @Override
    public Dataset<Value> plan(Plan plan) {
      Output<Value> values = plan.output("values", Value.TYPE);
      plan.map(balls, ball -> values.add(new Value(ball.centre(), simulate(ball))));
      return values;
    }
  }

  /**
   * Values near the rim go wrong, but the error needs more than STEPS steps to reach the centre.
   */
  static long simulate(Ball ball) {
    long[] vertices = ends(Arrays.stream(ball.edges())).sorted().toArray();
    long[] values = vertices.clone();
    for (int step = 0; step < STEPS; step++) {
      long[] sums = values.clone();
      for (long edge : ball.edges()) {
        int u = Arrays.binarySearch(vertices, u(edge));
        int v = Arrays.binarySearch(vertices, v(edge));
        sums[u] += values[v];
        sums[v] += values[u];
      }
      Arrays.setAll(values, i -> sums[i] % MODULUS);
    }
    return values[Arrays.binarySearch(vertices, ball.centre())];
  }

  static LongStream ends(LongStream edges) {
    return edges.flatMap(edge -> LongStream.of(u(edge), v(edge))).distinct();
  }

  static long u(long edge) {
    return edge >> 32;
  }

  static long v(long edge) {
    return edge & 0xFFFFFFFFL;
  }
}
