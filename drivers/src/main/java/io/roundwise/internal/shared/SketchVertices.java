package io.roundwise.internal.shared;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Groups;
import io.roundwise.primitives.Loads;

/**
 * Builds every vertex's sketch of each prefix of the edges, where prefix p is the first p chunks.
 * The edges must be distinct, since two copies would cancel.
 *
 * @param first which word of an edge is its first end; the second follows it
 */
public record SketchVertices<E>(
    Dataset<E> edges, int first, long chunkSize, long prefixes, long vertices, CutSketches sketches)
    implements Round<Dataset<CutSketches.Sketch>> {
  private record Arc(long vertex, long chunk, long other) {
    static final RecordType<Arc> TYPE = RecordType.of(Arc.class);
  }

  @Override
  public Dataset<CutSketches.Sketch> plan(Plan plan) {
    long perVertex = Math.max(Arc.TYPE.width() * vertices, prefixes * (sketches.words() + 3));
    Groups byVertex =
        new Groups(plan).onMachines(Loads.machinesForHashing(vertices, plan.space() / perVertex));
    Records<Arc> own = byVertex.of(arcs(), 1);
    Output<CutSketches.Sketch> out = plan.output("sketches", CutSketches.Sketch.class);
    byVertex.forEach(() -> sketch(own, out));
    return out;
  }

  private Feed<Arc> arcs() {
    return Feed.of(edges)
        .mapRows(
            Arc.TYPE,
            (edge, position, to) ->
                position / chunkSize < prefixes
                    && to.putLong(edge.word(first))
                        .putLong(position / chunkSize)
                        .putLong(edge.word(first + 1))
                        .keep())
        .andAlso(arc -> new Arc(/* vertex= */ arc.other, arc.chunk, /* other= */ arc.vertex));
  }

  private void sketch(Records<Arc> arcs, Sink<CutSketches.Sketch> out) {
    Arc head = arcs.get(0);
    long[] cells = new long[sketches.words()];
    int next = 0;
    for (long chunk = head.chunk; chunk < prefixes; chunk++) {
      for (; next < arcs.size() && arcs.get(next).chunk == chunk; next++) {
        sketches.toggle(cells, head.vertex, arcs.get(next).other);
      }
      out.add(new CutSketches.Sketch(chunk + 1, head.vertex, cells));
    }
  }
}
