package io.roundwise.internal.problems.mis;

import static io.roundwise.internal.problems.mis.Contender.IN;
import static io.roundwise.internal.problems.mis.Contender.OUT;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.internal.shared.Residual;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Census;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.Subgraphs;

/**
 * Maximal independent set of a graph of low arboricity (Onak, Round Compression for Parallel Graph
 * Algorithms in Strongly Sublinear Space, algorithm 5). All but one in γ of the vertices have at
 * most γ times the average degree. Those run {@link DesireLevels} through round compression, and
 * then leave with the neighbours of the set, so there are about log n / log γ phases.
 */
public record ArboricityMis(double gamma, RoundCompression compression) {
  public static final double DEFAULT_GAMMA = 2;

  public Ending<Vertex> select(Mpc mpc, Graph<Edge> graph) {
    Residual<Vertex> rest = Residual.ofIndependentSet(mpc, graph);
    Feed<Vertex> ruledOutLast = Feed.empty(Vertex.TYPE);
    long density = 0;
    while (rest.hasEdges()) {
      Network<Edge> network = rest.network();
      Census census = network.census();
      density = Math.max(density, census.density());
      double limit = 2 * gamma * (double) census.edges() / (double) census.vertices();
      Feed<Candidate> low =
          network
              .vertices()
              .map(
                  Candidate.class,
                  v -> (double) v.degree() <= limit ? DesireLevels.start(v.vertex()) : null);
      Feed<Candidate> decided =
          Feed.of(
              network.with(compression).run(new DesireLevels(mpc.random("marks")).program(), low));
      if (decided.count() == census.vertices()) {
        ruledOutLast = Contender.having(OUT, decided);
        break;
      }
      rest.add(Subgraphs.neighbours(mpc, rest.edges(), Contender.having(IN, decided)));
    }
    mpc.explain("The arboricity is at least %d.".formatted(density));
    return rest.others(ruledOutLast);
  }
}
