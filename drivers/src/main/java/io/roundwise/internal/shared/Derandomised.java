package io.roundwise.internal.shared;

import static io.roundwise.internal.shared.Numerals.counted;

import com.google.common.math.LongMath;
import io.roundwise.graph.Edge;
import io.roundwise.internal.shared.HighGraph.Member;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Census;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Network;
import io.roundwise.primitives.RoundCompression;
import io.roundwise.primitives.Totals;
import io.roundwise.primitives.VertexProgram;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * The deterministic algorithm of Fischer, Giliberti and Grunau (SPAA 2023), for a problem whose
 * sampling step a subclass supplies. It empties classes of degrees, spaced by squaring, down to a
 * polynomial in the density. Then it runs Luby's algorithm until the density is low, and finishes
 * by colouring an H-partition (section 4.3). Every step samples by a pairwise independent hash that
 * {@link HashSearch} has found to do as well as a random one is proved to.
 */
public abstract class Derandomised<T> {
  /** A class is given up if a step is not sure to remove this share of it. */
  private static final double LEAST_SHARE = 1 / 8.0;

  private static final long STEPS = 2;

  /** The finish takes steps for each out-neighbour, so beyond so many Luby's are fewer. */
  public static final long MOST_OUT_DEGREE = 20;

  private final LongUnaryOperator rivals;
  private final long lubyOdds;
  private final long lubyShare;

  /**
   * Takes the constants of the problem's proofs.
   *
   * @param rivals how many sampled rivals a good low vertex, or its edge, may have for a given β
   * @param lubyOdds Luby's step samples at one in this many times the degree
   * @param lubyShare the degrees of the vertices that it removes add up to the edges over this, on
   *     average
   */
  protected Derandomised(LongUnaryOperator rivals, long lubyOdds, long lubyShare) {
    this.rivals = rivals;
    this.lubyOdds = lubyOdds;
    this.lubyShare = lubyShare;
  }

  /** Returns the two steps that tell each vertex under which hashes of a batch it is removed. */
  protected abstract VertexProgram<Sampled, ?> experiment(HashBatch batch, boolean inHighGraph);

  /** Returns a partial solution that removes at least the vertices that a hash was scored for. */
  protected abstract Dataset<T> apply(
      Mpc mpc, Network<Edge> network, HashSearch.Found<Sampled> hash, boolean inHighGraph);

  /** Solves a graph whose partition has at most {@link #MOST_OUT_DEGREE}, with no randomness. */
  protected abstract Feed<T> finish(Mpc mpc, Remaining graph, HPartition partition);

  /** Returns what completes the solution that it has added to the residual graph. */
  protected final Feed<T> solve(Mpc mpc, Residual<T> rest) {
    HashSearch search = new HashSearch(mpc);
    if (rest.hasEdges()) {
      reduceDegrees(mpc, rest, search);
    }
    // A dense core shows only in the partition, which is tried again once the edges have halved.
    long triedAt = Long.MAX_VALUE;
    while (rest.hasEdges()) {
      Census census = rest.network().census();
      if (HPartition.threshold(DegreeReduction.DEFAULT_SLACK, census.density()) <= MOST_OUT_DEGREE
          && census.edges() <= triedAt / 2) {
        HPartition partition =
            HPartition.of(rest.network(), DegreeReduction.DEFAULT_SLACK, RoundCompression.FULL);
        if (partition.outDegree() <= MOST_OUT_DEGREE) {
          mpc.explain(
              "Colouring finished %s, at an out-degree of %d."
                  .formatted(counted(census.edges(), "edge"), partition.outDegree()));
          return finish(mpc, rest.counted(), partition);
        }
        triedAt = census.edges();
      }
      long odds = lubyOdds;
      Feed<Sampled> start =
          rest.network()
              .vertices()
              .map(
                  Sampled.class,
                  v -> new Sampled(v.vertex(), Sampled.oneIn(odds * v.degree()), v.degree(), 0, 0));
      long expected = LongMath.divide(rest.edges().count(), lubyShare, RoundingMode.CEILING);
      step(mpc, rest, search, start, expected, /* inHighGraph= */ false);
    }
    return Feed.empty(rest.found().type());
  }

  private void reduceDegrees(Mpc mpc, Residual<T> rest, HashSearch search) {
    long density = rest.network().census().density();
    long floor = LongMath.saturatedPow(density + 1, 3);
    List<Long> degrees = new ArrayList<>(List.of(rest.network().largestDegree()));
    mpc.explain("The arboricity is at least %d.".formatted(density));
    long threshold = Long.MAX_VALUE;
    for (long largest = degrees.get(0);
        largest >= floor;
        largest = rest.network().largestDegree()) {
      if (largest < threshold) {
        threshold = Math.max(floor, LongMath.sqrt(largest, RoundingMode.CEILING));
      }
      long beta = Math.max(density + 1, (long) Math.sqrt(Math.sqrt((double) threshold)));
      if (!removeHigh(mpc, rest, search, threshold, beta)) {
        mpc.explain(
            "Degree reduction could not help below %d: the graph is too dense around its vertices of high degree."
                .formatted(largest));
        break;
      }
      degrees.add(rest.network().largestDegree());
    }
    if (degrees.get(0) < floor) {
      mpc.explain(
          "Degree reduction could not help: at this density it needs a degree of %d or more."
              .formatted(floor));
    } else if (degrees.size() > 1) {
      mpc.explain(DegreeReduction.progress(degrees));
    }
  }

  private boolean removeHigh(
      Mpc mpc, Residual<T> rest, HashSearch search, long threshold, long beta) {
    Feed<Member> classes =
        rest.network()
            .vertices()
            .map(
                Member.class,
                v ->
                    new Member(
                        v.vertex(), v.degree() >= threshold ? HighGraph.HIGH : HighGraph.LOW, 0));
    Feed<Member> members =
        Feed.of(rest.network().run(HighGraph.program(beta), classes, HighGraph.STEPS));
    long rate = Sampled.oneIn(beta * rivals.applyAsLong(beta));
    Dataset<Member> stored =
        members.filter(v -> v.role() == HighGraph.HIGH).store(mpc, "list high");
    double expected =
        Totals.sum(mpc, "sum chances", Feed.of(stored), v -> chance(v.goodNeighbours(), rate, beta))
            .doubleValue();
    if (expected < LEAST_SHARE * (double) stored.count()) {
      return false;
    }
    Feed<Sampled> start =
        members.map(
            Sampled.class,
            v ->
                new Sampled(
                    v.vertex(),
                    v.role() == HighGraph.LOW ? rate : 0,
                    v.role() == HighGraph.HIGH ? 1 : 0,
                    0,
                    0));
    step(
        mpc, rest, search, start, (long) Math.ceil(expected * (1 - 1e-9)), /* inHighGraph= */ true);
    return true;
  }

  /**
   * Returns a lower bound on the chance that a high vertex is removed, by the second moment of the
   * number of its good neighbours that are sampled while none of their rivals is.
   */
  private static double chance(long goodNeighbours, long rate, long beta) {
    double sampled = (double) goodNeighbours * (double) rate / (double) HashBatch.RANGE;
    double unopposed = 1 - 1 / (double) beta;
    return unopposed * unopposed * sampled / (unopposed + sampled);
  }

  private void step(
      Mpc mpc,
      Residual<T> rest,
      HashSearch search,
      Feed<Sampled> start,
      long expected,
      boolean inHighGraph) {
    Network<Edge> network = rest.network();
    HashSearch.Found<Sampled> hash =
        search.find(
            expected,
            batch -> network.run(experiment(batch, inHighGraph), start, STEPS),
            (vertex, scores) -> HashSearch.credit(vertex.removed(), vertex.worth(), scores));
    rest.add(apply(mpc, network, hash, inHighGraph));
  }
}
