package io.roundwise.internal.shared;

import io.roundwise.mpc.Index;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;

/**
 * Finds the β-high subgraph for a class of degrees (Fischer, Giliberti and Grunau, lemma 3.3), in
 * three steps. A low vertex is good if it has 1 to β high neighbours, and at most β² that are like
 * itself. Each high vertex then counts its good neighbours.
 */
final class HighGraph {
  static final long STEPS = 3;
  static final long HIGH = 0;
  static final long LOW = 1;
  static final long OUTSIDE = 2;

  private static final Index ONE = new Index(1);

  private HighGraph() {}

  record Member(long vertex, long role, long goodNeighbours) {}

  static VertexProgram<Member, Index> program(long beta) {
    return NamedSteps.<Member, Index>gathering(
            Index.class, (a, b) -> new Index(a.value() + b.value()))
        .step(
            "count high",
            counting(HIGH),
            (step, self, degree, high) -> goodIf(high != null && high.value() <= beta, self))
        .step(
            "count low",
            counting(LOW),
            (step, self, degree, low) -> goodIf(low == null || low.value() <= beta * beta, self))
        .step(
            "count good",
            counting(LOW),
            (step, self, degree, good) ->
                self.role == HIGH && good != null
                    ? new Member(self.vertex, HIGH, good.value())
                    : self)
        .haltingIf(self -> self.role == OUTSIDE)
        .build();
  }

  private static NamedSteps.Gather<Member, Index> counting(long role) {
    return (step, self, other, weight) -> other.role == role ? ONE : null;
  }

  private static Member goodIf(boolean isGood, Member self) {
    return isGood || self.role == HIGH ? self : new Member(self.vertex, OUTSIDE, 0);
  }
}
