package io.roundwise.primitives;

import io.roundwise.graph.Edge;
import io.roundwise.mpc.Mpc;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Programs that run one after another on the same states. Nothing is laid out again between them,
 * and under {@link Compression} the balls go on growing. Its datasets belong to the current scope.
 */
public final class Chain<S> {
  private final Mpc mpc;
  private final Hubs<Edge> layout;
  private final Feed<S> start;
  private final Compression compression;
  private @Nullable Execution<S, Edge> execution;

  public Chain(Mpc mpc, Feed<Edge> edges, Degrees degrees, Feed<S> start, Compression compression) {
    this.mpc = mpc;
    this.layout = new Hubs<>(mpc, edges, degrees);
    this.start = start;
    this.compression = compression;
  }

  /** Runs a program until every vertex has halted or is at rest. */
  public void run(VertexProgram<S, ?> program) {
    run(program, Long.MAX_VALUE);
  }

  /** Like the other, for so many steps at most. Releases all else that was made since the first. */
  public void run(VertexProgram<S, ?> program, long steps) {
    if (execution == null) {
      execution = new Execution<>(mpc, mpc.scope(), layout, compression.of(program), start);
    }
    execution.restart();
    while (!execution.isOver()
        && execution.nextStep() < steps
        && (execution.nextStep() <= 0 || !execution.isAtRest())) {
      long left = steps - Math.max(0, execution.nextStep());
      execution.advance(execution.prepare(program, left, taken -> steps), Execution.Kind.PLAIN);
    }
  }

  /** Tells whether every vertex has halted. */
  public boolean isOver() {
    return execution != null && execution.isOver();
  }

  /** Returns the sum of the scores that {@link Scored} programs gave each vertex last. */
  public BigDecimal score() {
    return execution == null ? BigDecimal.ZERO : execution.score();
  }

  /** Ends the chain, and returns the last state of every vertex. */
  public Feed<S> states() {
    if (execution == null) {
      return start;
    }
    execution.explain();
    return execution.states();
  }
}
