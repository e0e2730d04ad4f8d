package io.roundwise.primitives;

import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RowBuilder;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/** The vertices of a {@link Network} that go on, and their edges, as a round writes them. */
final class Listed<S, E> {
  private final Output<S> states;
  private final Output<E> edges;
  private final Counter arcsLost;
  private final RowBuilder<E> edge;

  Listed(Plan plan, RecordType<S> stateType, RecordType<E> edgeType) {
    states = plan.output("vertices left", stateType);
    edges = plan.output("edges left", edgeType);
    arcsLost = plan.sum("arcs of the halted");
    edge = edgeType.newRow();
  }

  /** Passes over the edges of the vertices whose neighbours know that they are gone. */
  <G> void add(Residents<S, G>.Here here, Predicate<Resident<S, G>> goesOn, LongPredicate isGone) {
    int senderAt = edges.type().width();
    here.all.stream()
        .filter(self -> Pieces.piece(self.place) == 0 && goesOn.test(self))
        .forEach(self -> states.add(self.state));
    here.forEachArc(
        (self, arc) -> {
          if (isGone.test(self.vertex) || isGone.test(arc.word(senderAt))) {
            return;
          } else if (!goesOn.test(self)) {
            arcsLost.add(1);
          } else if (self.vertex < arc.word(senderAt)) {
            edge.clear().putWords(arc, 2, senderAt).putLong(self.vertex);
            edges.add(edge.putLong(arc.word(senderAt)));
          }
        });
  }

  /** Tells whether both ends of every listed edge go on. */
  boolean isExact() {
    return arcsLost.value() == 0;
  }

  Network.Rest<S, E> rest() {
    return new Network.Rest<>(states, edges);
  }
}
