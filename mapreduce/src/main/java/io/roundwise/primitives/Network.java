package io.roundwise.primitives;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Scope;
import java.util.function.Function;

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

  private final Mpc mpc;
  private final Feed<E> edges;
  private final Degrees degrees;

  private final Hubs<E> hubs;
  private final RoundCompression compression;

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
    this(mpc, edges, degrees, new Hubs<>(mpc, edges, degrees), RoundCompression.NONE);
  }

  private Network(
      Mpc mpc, Feed<E> edges, Degrees degrees, Hubs<E> hubs, RoundCompression compression) {
    this.mpc = mpc;
    this.edges = edges;
    this.degrees = degrees;
    this.hubs = hubs;
    this.compression = compression;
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

  /** Returns the same layout, on which a job takes as many steps as this compression allows. */
  public Network<E> with(RoundCompression compression) {
    return new Network<>(mpc, edges, degrees, hubs, compression);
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
      Execution<S, E> execution = new Execution<>(mpc, scope, hubs, compression, start);
      execution.run(census -> program, steps, (done, left) -> false, Execution.Kind.LAST);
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
      Execution<S, E> execution = new Execution<>(mpc, scope, hubs, compression, start);
      execution.run(programs, Long.MAX_VALUE, until, Execution.Kind.LISTING);
      Rest<S, E> rest = execution.rest();
      return new Paused<>(
          scope.keep(execution.halted()),
          new Rest<>(scope.keep(rest.states()), scope.keep(rest.edges())));
    }
  }

  /** Begins a series of programs. Its datasets belong to the current scope. */
  public <S> Chain<S> chain(Feed<S> start) {
    return new Execution<>(mpc, mpc.scope(), hubs, compression, start);
  }
}
