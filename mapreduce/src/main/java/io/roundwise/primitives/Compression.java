package io.roundwise.primitives;

import com.google.common.math.LongMath;
import io.roundwise.mpc.RecordType;
import java.io.Serializable;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * How far round compression may go.
 *
 * @param growth a run may move this many times the words of its plain steps
 * @param mostSteps in one job
 */
public record Compression(int growth, long mostSteps) implements Serializable {
  public static final Compression NONE = new Compression(1, 1);
  public static final Compression FULL = new Compression(16, 1024);

  /** For programs of a few steps, where there are few jobs to save. */
  public static final Compression THRIFTY = new Compression(4, FULL.mostSteps);

  /** One ball may fill a machine to S over this. */
  static final int BALLS_PER_MACHINE = 4;

  /** Returns the degree above which not even a ball of radius 2 fits. */
  public static long largestDegree(long space) {
    return LongMath.sqrt(space / BALLS_PER_MACHINE / 2, RoundingMode.FLOOR);
  }

  /** Limits the steps of a job, unless the limit is 0. */
  public Compression upTo(long steps) {
    return steps == 0 ? this : new Compression(growth, steps);
  }

  /** Returns the program in a form that a {@link Network} compresses. */
  public <S, G> VertexProgram<S, G> of(VertexProgram<S, G> program) {
    return new Applied<>(program, this);
  }

  record Applied<S, G>(VertexProgram<S, G> program, Compression compression)
      implements VertexProgram<S, G> {
    static <S, G> Applied<S, G> to(VertexProgram<S, G> program) {
      return program instanceof Applied<S, G> applied ? applied : new Applied<>(program, NONE);
    }

    @Override
    public String name(long step) {
      return program.name(step);
    }

    @Override
    public RecordType<G> gatheredType() {
      return program.gatheredType();
    }

    @Override
    public @Nullable G gather(long step, S self, S neighbour, double weight) {
      return program.gather(step, self, neighbour, weight);
    }

    @Override
    public G combine(G left, G right) {
      return program.combine(left, right);
    }

    @Override
    public S update(long step, S self, long degree, @Nullable G gathered) {
      return program.update(step, self, degree, gathered);
    }

    @Override
    public boolean hasHalted(S state) {
      return program.hasHalted(state);
    }

    @Override
    public boolean isAtRest(S state) {
      return program.isAtRest(state);
    }
  }
}
