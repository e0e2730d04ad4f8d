package io.roundwise.primitives;

import java.math.BigDecimal;

/**
 * Programs that run one after another on the same states; see {@link Network#chain}. No job greets
 * the neighbours again between them, and under {@link RoundCompression} the balls go on growing.
 * Each job releases all other datasets that were made since the chain began.
 */
public sealed interface Chain<S> permits Execution {
  /** Runs a program until every vertex has halted or is at rest. */
  default void run(VertexProgram<S, ?> program) {
    run(program, Long.MAX_VALUE);
  }

  /** Like the other, for so many steps at most. Each program's steps are numbered from 0. */
  void run(VertexProgram<S, ?> program, long steps);

  /** Tells whether every vertex has halted. */
  boolean isOver();

  /** Returns the sum of the last {@link VertexProgram#score} that each vertex got. */
  BigDecimal score();

  /** Ends the chain, and returns the last state of every vertex. */
  Feed<S> states();
}
