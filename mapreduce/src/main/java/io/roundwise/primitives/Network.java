package io.roundwise.primitives;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * A graph laid out for vertex programs, whatever its degrees. Any number of programs can run on one
 * layout, each on the vertices that it gives a first state.
 *
 * <p>A step is one job, if the hubs are few enough to broadcast. Otherwise it is two while they
 * take part, and one more for each factor of about S in the largest degree.
 *
 * @param <E> {@link Edge} or {@link WeightedEdge}
 */
public final class Network<E> {
  /** A step that seems to leave fewer edges than this share is not prepared to be the last. */
  private static final int STEEPEST_FALL = 16;

  private final Mpc mpc;
  private final Feed<E> edges;
  private final Degrees degrees;

  private final Hubs<E> hubs;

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

    this.mpc = mpc;
    this.edges = edges;
    this.degrees = degrees;
    this.hubs = new Hubs<>(mpc, edges, degrees);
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
      Execution<S, E> execution = new Execution<>(mpc, scope, hubs, program, start);
      while (!execution.isOver()) {
        boolean greets = execution.nextStep() < 0;
        long left = execution.isAtRest() ? 1 : steps - Math.max(0, execution.nextStep());
        long taken = execution.prepare(program, left, now -> left - now);
        boolean isLast = left == (greets ? 0 : taken);
        execution.advance(taken, isLast ? Execution.Kind.LAST : Execution.Kind.PLAIN);
      }
      execution.explain();
      return scope.keep(execution.halted());
    }
  }

  /**
   * Runs a program until a condition holds. Listing what is then left takes one more job, if the
   * last step took edges away.
   */
  public <S, G> Paused<S, E> runUntil(VertexProgram<S, G> program, Feed<S> start, Until until) {
    return runAdapting(census -> program, start, until);
  }

  /**
   * Like {@link #runUntil}, but each step's program may depend on the graph that the last one saw.
   */
  public <S, G> Paused<S, E> runAdapting(
      Function<Census, VertexProgram<S, G>> programs, Feed<S> start, Until until) {
    try (Scope scope = mpc.scope()) {
      Execution<S, E> execution =
          new Execution<>(mpc, scope, hubs, programs.apply(census()), start);
      while (!execution.isOver()
          && (execution.nextStep() <= 0 || !until.holds(execution.nextStep(), execution.edges()))) {
        long next = execution.nextStep();
        long most =
            execution.prepare(
                programs.apply(execution.seen()), Long.MAX_VALUE, now -> Long.MAX_VALUE);
        // A job ends where the condition could hold, if there is such a step.
        long taken =
            LongStream.rangeClosed(1, most)
                .filter(steps -> until.holds(next + steps, 0))
                .max()
                .orElse(most);
        boolean mayEnd = next >= 0 && until.holds(next + taken, execution.edges() / STEEPEST_FALL);
        execution.advance(taken, mayEnd ? Execution.Kind.LISTING : Execution.Kind.PLAIN);
      }
      execution.explain();
      Rest<S, E> rest = execution.rest();
      return new Paused<>(
          scope.keep(execution.halted()),
          new Rest<>(scope.keep(rest.states()), scope.keep(rest.edges())));
    }
  }
}
