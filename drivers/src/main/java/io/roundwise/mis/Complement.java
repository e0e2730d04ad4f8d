package io.roundwise.mis;

import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Vertex;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Degree;
import io.roundwise.primitives.Degrees;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;

/** Turns the vertices that an independent set rules out into the set itself. */
final class Complement {
  private Complement() {}

  static Dataset<Vertex> of(Mpc mpc, Graph<Edge> graph, Dataset<Vertex> ruledOut) {
    return of(
        mpc,
        Feed.of(Degrees.of(mpc, Feed.of(graph.edges()), Feed.of(graph.loops())).all()),
        ruledOut);
  }

  static Dataset<Vertex> of(Mpc mpc, Feed<Degree> vertices, Dataset<Vertex> ruledOut) {
    return new Join<Degree, Vertex, Vertex>(
            "list the set",
            0,
            Vertex.TYPE,
            (vertex, out, row) -> out == null && row.putLong(vertex.word(0)).keep())
        .run(mpc, vertices, ruledOut);
  }
}
