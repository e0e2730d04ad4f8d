package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How far one job goes, and what it prepares for the next.
 *
 * @param balls what the job before wrote, unless the reach is {@link Reach#NONE}
 * @param hubDegree a job that marks hubs takes a higher degree for one
 */
record Stride(long steps, Reach reach, @Nullable Dataset<Record> balls, Chore chore, long hubDegree)
    implements Serializable {
  static final Stride PLAIN = new Stride(1, Reach.NONE, null, Chore.NONE, 0);

  enum Chore {
    NONE,
    MARK_HUBS,

    /** The marks stay meanwhile, since a ball lacks what lies behind a hub. */
    WRITE_BALLS
  }

  Stride cutTo(long fewer) {
    return new Stride(fewer, reach, balls, chore, hubDegree);
  }

  Stride withoutBalls() {
    return new Stride(1, Reach.NONE, null, Chore.MARK_HUBS, hubDegree);
  }
}
