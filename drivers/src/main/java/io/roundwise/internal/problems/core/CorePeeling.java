package io.roundwise.internal.problems.core;

import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Remaining;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Chain;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.RoundCompression;

/** The k-core. In each step the vertices with fewer than k neighbours leave, until none does. */
final class CorePeeling {
  private static final long IN = 0;
  private static final long OUT = 1;

  private CorePeeling() {}

  record State(long vertex, long status) {}

  static Ending<Vertex> core(Mpc mpc, Remaining graph, long k, RoundCompression compression) {
    Feed<State> start =
        graph.vertices().map(State.class, v -> v.degree() >= k ? new State(v.vertex(), IN) : null);
    Chain<State> chain = graph.chain(mpc, start, compression);
    chain.run(
        NamedSteps.<State>ofSignals()
            .step(
                "peel",
                (step, self, degree, none) -> new State(self.vertex, degree >= k ? IN : OUT))
            .haltingIf(self -> self.status == OUT)
            .restingIf(self -> true)
            .monotone()
            .build());
    return Ending.storing(
        mpc,
        "list the core",
        chain.states().map(Vertex.class, v -> v.status == IN ? new Vertex(v.vertex) : null));
  }
}
