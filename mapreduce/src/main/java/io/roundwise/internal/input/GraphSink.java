package io.roundwise.internal.input;

import static java.util.Objects.requireNonNull;

import io.roundwise.graph.Edge;
import io.roundwise.internal.engine.task.DistinctSketch;
import io.roundwise.internal.engine.task.IoPlan;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.input.graphs.EdgeSink;
import io.roundwise.internal.input.survey.Account;
import io.roundwise.internal.input.survey.Ids;
import io.roundwise.internal.input.survey.WeightRule;
import io.roundwise.internal.input.text.BadLineException;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.names.Name;
import io.roundwise.mpc.Counter;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Row;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.KeyTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes what a format's parser finds, and writes it in the form that a problem needs. */
final class GraphSink<E> extends InputSink<E> implements EdgeSink {
  final Output<Edge> loops;
  final Dataset<Claim> claims;
  final Dataset<Name> names;
  final Counter edgesRead;
  final Counter selfLoops;
  final DistinctSketch vertices;
  final @Nullable Buckets buckets;
  private final @Nullable Overlap overlap;

  private final boolean weighted;
  private final boolean needsLoneVertices;
  private final RowBuilder<E> edge;
  private final RowBuilder<Edge> loop = Edge.TYPE.newRow();
  private final Sink<E> edgeSink;
  private final Sink<Edge> loopSink;
  private final WeightRule weights;
  private final double missingWeight;
  private final boolean hasThreshold;
  private final boolean levelled;

  private final Sink<Claim> claimSink;
  private final VertexIds ids;
  private final Name.@Nullable Hash hash;

  /** Samples by hash of the edges' ids, and of those that a table of vertices lists. */
  private record Overlap(DistinctSketch ends, DistinctSketch listed) {}

  /** With a hash, vertices are names. */
  GraphSink(
      IoPlan plan, GraphShape<E> shape, Name.@Nullable Hash hash, boolean hasAnswer, Links links) {
    super(plan, "edges", shape.edgeType());
    weights = links.weights();
    missingWeight = weights.filled(Double.NaN);
    hasThreshold = weights.hasThreshold();
    levelled = weights.thresholds().count() > 1;
    this.hash = hash;
    weighted = shape.isWeighted();
    needsLoneVertices = shape.needsLoneVertices();
    edge = shape.edgeType().newRow();
    loops = plan.output("lone vertices", Edge.TYPE);
    edgesRead = plan.sum("edges read");
    selfLoops = plan.sum("self-loops");
    vertices = plan.measureInput(new DistinctSketch());
    // Ties between weights break by the names, whose order their hashes do not show.
    edgeSink =
        shape.combiner() == null || (weighted && hash != null && !levelled)
            ? records
            : plan.combine(shape.combiner().create(), records);
    // Each edge that misses the threshold leaves its two ends. Merging them makes sizes depend on
    // the splits, as only a shape with a combiner allows.
    loopSink =
        hasThreshold && needsLoneVertices && shape.combiner() != null
            ? plan.combine(new KeyTable<>(Edge.TYPE, 1, null), loops)
            : loops;
    Output<Claim> answer = hasAnswer ? plan.output("answer lines", Claim.TYPE) : null;
    claims = answer == null ? new StoredDataset<>(Claim.TYPE, List.of()) : answer;
    claimSink = answer == null ? row -> {} : answer;
    Output<Name> seen = hash == null ? null : plan.output("names", Name.TYPE);
    names = seen == null ? new StoredDataset<>(Name.TYPE, List.of()) : seen;
    ids =
        new VertexIds(
            vertices::add,
            seen == null ? null : plan.combine(new KeyTable<>(Name.TYPE, 1, null), seen),
            hash == null ? Name.Hash.attempt(0) : hash);
    buckets = links.hasKeys() ? new Buckets(plan, (u, v) -> edgeSink.add(edge(u, v, 1))) : null;
    overlap =
        links.guessesVertices()
            ? new Overlap(
                plan.keep("ends", new DistinctSketch()), plan.keep("listed", new DistinctSketch()))
            : null;
  }

  /** Tells whether the column that was guessed to hold the vertices has none of the edges' ids. */
  boolean missesTheEnds() {
    return overlap != null && overlap.ends.isApartFrom(overlap.listed);
  }

  /** A lone vertex follows the edges as a loop, and each name becomes its rank. */
  @Override
  Gathered<E> gather() {
    Records<E> all = plan.received(records);
    for (Edge lone : weighted && !levelled ? List.<Edge>of() : plan.received(loops)) {
      all.add(edge(lone.u(), lone.v(), 0));
    }
    if (buckets != null) {
      buckets.linkReceived(plan, (u, v) -> all.add(edge(u, v, 1)));
    }
    return new Gathered<>(all, LocalDictionary.ranking(plan.received(names), hash, all));
  }

  @Override
  public Ids ids() {
    return ids;
  }

  @Override
  public WeightRule weights() {
    return weights;
  }

  @Override
  public void addEdge(long u, long v, double given) {
    double weight = given;
    if (Double.isNaN(given)) {
      account().add(Account.Entry.NO_WEIGHT);
      weight = missingWeight;
    }
    if (u == v) {
      selfLoops.add(1);
      addVertex(u);
    } else if (hasThreshold && weights.drops(weight)) {
      account().add(Account.Entry.BELOW_THRESHOLD);
      addVertex(u);
      addVertex(v);
    } else if (weighted && !levelled && Double.isInfinite(weight)) {
      throw new BadLineException("the weight is infinite, and this command adds weights up");
    } else {
      edgesRead.add(1);
      edgeSink.add(edge(u, v, levelled ? weights.thresholds().levelOf(weight) : weight));
      if (overlap != null) {
        overlap.ends.add(u);
        overlap.ends.add(v);
      }
    }
  }

  @Override
  public void addKey(long vertex, byte[] key) {
    requireNonNull(buckets).add(vertex, key);
  }

  @Override
  public void addVertex(long vertex) {
    if (overlap != null) {
      overlap.ends.add(vertex);
    }
    addLoop(vertex);
  }

  @Override
  public void addGuessedVertex(long vertex) {
    requireNonNull(overlap).listed.add(vertex);
    addLoop(vertex);
  }

  private void addLoop(long vertex) {
    if (needsLoneVertices) {
      loopSink.add(loop.clear().putLong(vertex).putLong(vertex));
    }
  }

  @Override
  public void addClaim(long first, long second, double weight) {
    claimSink.add(new Claim(first, second, weight));
  }

  private Row<E> edge(long u, long v, double weight) {
    edge.clear();
    if (weighted) {
      edge.putDouble(weight);
    }
    return edge.putLong(Math.min(u, v)).putLong(Math.max(u, v));
  }
}
