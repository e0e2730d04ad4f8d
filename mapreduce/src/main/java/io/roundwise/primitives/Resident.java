package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import org.jspecify.annotations.Nullable;

/** A vertex of a {@link Network}, or one piece of a hub, during a step. */
final class Resident<S, G> {
  /**
   * A partial is a vertex, its place, twice its count of edges plus 1 if any gave, and the gift.
   */
  static final int PARTIAL_HEAD = 3;

  private final VertexProgram<S, G> program;
  final long vertex;
  final long place;
  S state;
  long degree;
  @Nullable G gathered;

  /** Another piece of the same hub that fell to this machine. */
  @Nullable Resident<S, G> twin;

  /** The new state's words and the bits that go with it, if the vertex goes on. */
  @Nullable Row<S> sends;

  int announced;

  /** Whether it stays out of all balls, and whether a neighbour does. */
  boolean isHub;

  boolean bordersAHub;

  /** The steps of this job that it needed, or 0 before it has taken one. */
  long steps;

  boolean hasChanged;

  /**
   * The steps after this job's first that it took, and the arcs that plain jobs would have sent it.
   */
  long laterSteps;

  long laterArcs;

  Resident(VertexProgram<S, G> program, Row<Record> copy, RowBuilder<S> scratch) {
    int last = copy.words() - 1;
    this.program = program;
    vertex = copy.word(0);
    place = copy.word(last);
    isHub = (place & Pieces.OUTSIDE_BALLS) != 0;
    state = scratch.clear().putWords(copy, 0, last).get();
  }

  void gather(long step, Row<Record> arc, int senderAt, RowBuilder<S> scratch) {
    S sender = scratch.clear().putWords(arc, senderAt, arc.words()).get();
    absorb(1, program.gather(step, state, sender, senderAt > 2 ? arc.real(2) : 1));
  }

  void absorb(Row<Record> partial, RowBuilder<G> scratch) {
    scratch.clear().putWords(partial, PARTIAL_HEAD, partial.words());
    absorb(partial.word(2) / 2, partial.word(2) % 2 == 1 ? scratch.get() : null);
  }

  private void absorb(long edges, @Nullable G more) {
    degree += edges;
    if (more != null) {
      gathered = gathered == null ? more : program.combine(gathered, more);
    }
  }

  /** Takes a step of this job, counted from 0. */
  void moveTo(S next, long step, long degreeThen) {
    boolean changes = !requireNonNull(next).equals(state);
    hasChanged |= changes;
    if (step == 0 || changes || !(program.isMonotone() || program.isAtRest(next))) {
      steps = step + 1;
    }
    state = next;
    sitOut(Math.min(1, step), degreeThen);
  }

  void sitOut(long count, long degreeThen) {
    laterSteps += count;
    laterArcs += count * degreeThen;
  }

  Row<Record> asPartial(RowBuilder<Record> partial) {
    partial.clear().putLong(vertex).putLong(place).putLong(2 * degree + (gathered == null ? 0 : 1));
    if (gathered != null) {
      partial.putAll(program.gatheredType().newRow().set(gathered));
    }
    while (partial.words() < PARTIAL_HEAD + program.gatheredType().width()) {
      partial.putLong(0);
    }
    return partial;
  }
}
