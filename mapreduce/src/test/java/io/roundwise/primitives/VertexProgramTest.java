package io.roundwise.primitives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.graph.Edge;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.model.Steps;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Index;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.RunException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to run a vertex program, against a plain simulation. */
class VertexProgramTest {
  record Value(long vertex, long value) {
    static final RecordType<Value> TYPE = RecordType.of(Value.class);
  }

  /** A lost, repeated or late state changes every state that it should have reached. */
  record Mixing(long haltsOneIn) implements VertexProgram<Value, Index> {
    @Override
    public String name(long step) {
      return "mix";
    }

    @Override
    public RecordType<Index> gatheredType() {
      return Index.TYPE;
    }

    @Override
    public Index gather(long step, Value self, Value neighbour, double weight) {
      long mixed = new Randomness(step + (long) weight).hash(self.value(), neighbour.value());
      return mixed % 5 == 0 ? null : new Index(mixed);
    }

    @Override
    public Index combine(Index left, Index right) {
      return new Index(left.value() + right.value());
    }

    @Override
    public Value update(long step, Value self, long degree, Index gathered) {
      long heard = gathered == null ? step : gathered.value();
      return new Value(self.vertex(), new Randomness(degree).hash(self.value(), heard));
    }

    @Override
    public boolean hasHalted(Value state) {
      return state.value() % haltsOneIn == 1;
    }
  }

  private static final Mixing ENDLESS = new Mixing(Long.MAX_VALUE);

  /** Every tenth vertex takes no part. */
  private static List<Value> start(int vertices) {
    return IntStream.range(0, vertices)
        .filter(v -> v % 10 != 3)
        .mapToObj(v -> new Value(v, v + 2))
        .toList();
  }

  private static Map<Long, Value> simulate(
      Mixing program, int vertices, List<WeightedEdge> edges, int steps) {
    Map<Long, Value> states = new HashMap<>();
    start(vertices).forEach(state -> states.put(state.vertex(), state));
    for (int next = 0; next < steps; next++) {
      int step = next;
      Map<Long, Index> gathered = new HashMap<>();
      Map<Long, Long> degrees = new HashMap<>();
      for (WeightedEdge edge : live(program, states, edges)) {
        for (long self : List.of(edge.u(), edge.v())) {
          Value neighbour = states.get(edge.u() + edge.v() - self);
          Index gift = program.gather(step, states.get(self), neighbour, edge.weight());
          degrees.merge(self, 1L, Long::sum);
          if (gift != null) {
            gathered.merge(self, gift, program::combine);
          }
        }
      }
      states.replaceAll(
          (v, state) ->
              program.hasHalted(state)
                  ? state
                  : program.update(step, state, degrees.getOrDefault(v, 0L), gathered.get(v)));
    }
    return states;
  }

  private static List<WeightedEdge> live(
      Mixing program, Map<Long, Value> states, List<WeightedEdge> edges) {
    LongPredicate active = v -> states.containsKey(v) && !program.hasHalted(states.get(v));
    return edges.stream().filter(e -> active.test(e.u()) && active.test(e.v())).toList();
  }

  /** Returns the jobs after the layout's. */
  private static List<String> run(
      boolean compressed, Mixing program, long space, int vertices, List<Edge> edges, int steps) {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space).withTasks(50_000, 3));
    Network<Edge> network = Network.of(cluster.mpc(), cluster.dataset(Edge.TYPE, edges));
    int layout = cluster.rounds().size();
    Feed<Value> start = Feed.of(cluster.dataset(Value.TYPE, start(vertices)));
    Dataset<Value> end =
        compressed
            ? RoundCompression.run(network, program, start, steps)
            : network.run(program, start, steps);
    List<WeightedEdge> unit = edges.stream().map(e -> new WeightedEdge(1, e.u(), e.v())).toList();
    assertSame(cluster.records(end), simulate(program, vertices, unit, steps).values());
    return cluster.rounds().subList(layout, cluster.rounds().size());
  }

  private static <T> void assertSame(List<T> actual, Collection<T> expected) {
    assertThat(actual).hasSameSizeAs(expected);
    assertThat(new HashSet<>(actual)).isEqualTo(new HashSet<>(expected));
  }

  private static List<Edge> path(int edges) {
    return IntStream.range(0, edges).mapToObj(v -> new Edge(v, v + 1)).toList();
  }

  private static List<Edge> skewed(long seed, int skew) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                Edge.between(
                    random.nextInt(800), (long) (800 * Math.pow(random.nextDouble(), skew))))
        .limit(200L * skew * skew)
        .filter(e -> e.u() != e.v())
        .distinct()
        .toList();
  }

  @Property(seed = "1", tries = 40)
  void matchesTheSimulationAtAnySpaceUnderAnySkew(
      @ForAll long seed,
      @ForAll boolean compressed,
      @ForAll @IntRange(min = 100, max = 8000) int space,
      @ForAll @IntRange(min = 1, max = 4) int skew,
      @ForAll @IntRange(max = 7) int steps) {
    run(compressed, new Mixing(4), space, 800, skewed(seed, skew), steps);
  }

  @Property(seed = "2", tries = 15)
  void aPausedProgramLeavesTheWeightedEdgesBetweenItsActiveVertices(
      @ForAll long seed,
      @ForAll @IntRange(min = 100, max = 2000) int space,
      @ForAll @IntRange(min = 1, max = 4) int steps) {
    Mixing program = new Mixing(3);
    List<WeightedEdge> edges =
        skewed(seed, 3).stream().map(e -> new WeightedEdge(e.v() - 400.0, e.u(), e.v())).toList();
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space));
    Network.Paused<Value, WeightedEdge> paused =
        Network.of(cluster.mpc(), cluster.dataset(WeightedEdge.TYPE, edges))
            .runUntil(
                program,
                Feed.of(cluster.dataset(Value.TYPE, start(800))),
                (done, left) -> done == steps);
    Map<Long, Value> expected = simulate(program, 800, edges, steps);
    assertSame(cluster.records(paused.halted().union(paused.rest().states())), expected.values());
    assertSame(cluster.records(paused.rest().edges()), live(program, expected, edges));
  }

  @Test
  void aStepIsOneJobEvenWithAHubAboveS() {
    List<Edge> wheel =
        Stream.concat(
                path(2998).stream(), IntStream.range(0, 2999).mapToObj(v -> new Edge(v, 2999)))
            .toList();
    assertThat(run(false, ENDLESS, 1000, 3000, path(2999), 10)).hasSize(1 + 10);
    assertThat(run(false, ENDLESS, 2500, 3000, wheel, 10)).hasSize(1 + 10);
  }

  @Test
  void hubsThatAreTooManyToBroadcastPoolInAJobOfTheirOwn() {
    List<Edge> clique =
        IntStream.range(0, 150)
            .boxed()
            .flatMap(u -> IntStream.range(0, u).mapToObj(v -> new Edge(v, u)))
            .toList();
    assertThat(run(false, ENDLESS, 1000, 150, clique, 4))
        .filteredOn("pool at hubs"::equals)
        .hasSize(4);
  }

  @Test
  void aLastStepThatTakesNoEdgeAwayListsTheRestItself() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    Network.Paused<Value, Edge> paused =
        Network.of(cluster.mpc(), cluster.dataset(Edge.TYPE, path(999)))
            .runUntil(
                ENDLESS,
                Feed.of(cluster.dataset(Value.TYPE, start(1000))),
                (done, left) -> done == 2);
    assertSame(
        cluster.records(paused.rest().edges()),
        path(999).stream().filter(e -> e.u() % 10 != 3 && e.v() % 10 != 3).toList());
    assertThat(cluster.rounds()).containsExactly("count degrees", "greet neighbours", "mix", "mix");
  }

  /** Halting cuts the short paths, so a ball that grew along them alone would miss members. */
  @Property(seed = "3", tries = 60)
  void ballsMissNobodyWhileTheGraphShrinks(
      @ForAll long seed,
      @ForAll @IntRange(min = 1500, max = 30_000) int space,
      @ForAll @IntRange(min = 6, max = 60) int haltsOneIn,
      @ForAll @IntRange(min = 2, max = 12) int width) {
    Random random = new Random(seed);
    List<WeightedEdge> ladder =
        IntStream.range(0, 500)
            .boxed()
            .flatMap(
                v ->
                    Stream.of(1, width)
                        .map(gap -> new WeightedEdge(random.nextInt(9) - 4, v, v + gap)))
            .filter(edge -> random.nextInt(10) > 0)
            .toList();
    Mixing program = new Mixing(haltsOneIn);
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(space).withSeed(seed));

    Network.Paused<Value, WeightedEdge> paused =
        Network.of(cluster.mpc(), cluster.dataset(WeightedEdge.TYPE, ladder))
            .with(RoundCompression.FULL)
            .runUntil(
                program,
                Feed.of(cluster.dataset(Value.TYPE, start(520))),
                (done, left) -> done == 24);

    Map<Long, Value> expected = simulate(program, 520, ladder, 24);
    assertSame(cluster.records(paused.halted().union(paused.rest().states())), expected.values());
    assertSame(cluster.records(paused.rest().edges()), live(program, expected, ladder));
    assertThat(cluster.rounds()).hasSizeLessThan(16);
  }

  private static List<LedgerEntry> ledger(
      RoundCompression compression, Setup setup, List<Edge> edges, int steps) {
    TestCluster cluster = TestCluster.inProcess(setup);
    Network<Edge> network = Network.of(cluster.mpc(), cluster.dataset(Edge.TYPE, edges));
    network
        .with(compression)
        .run(
            ENDLESS,
            network.vertices().map(Value.TYPE, v -> new Value(v.vertex(), v.vertex() + 2)),
            steps);
    return cluster.loads();
  }

  private static List<Long> steps(List<LedgerEntry> ledger) {
    return ledger.stream().map(Steps::of).filter(steps -> steps > 0).toList();
  }

  private static long words(List<LedgerEntry> ledger) {
    return ledger.stream().mapToLong(LedgerEntry::totalWords).sum();
  }

  @Test
  void everyJobAdvancesAndTheStepsGrowGeometricallyAsFarAsSAllows() {
    assertThat(steps(ledger(RoundCompression.FULL, Setup.withSpace(4000), path(999), 46)))
        .containsExactly(1L, 2L, 4L, 7L, 12L, 20L);
    assertThat(steps(ledger(RoundCompression.FULL, Setup.withSpace(200), path(999), 46)))
        .allMatch(steps -> steps < 7)
        .hasSizeLessThan(20);
    assertThat(steps(ledger(RoundCompression.NONE, Setup.withSpace(4000), path(999), 46)))
        .hasSize(46);
  }

  @Thorough
  @ParameterizedTest
  @ValueSource(ints = {4, 16})
  void aRunStaysWithinItsBudgetOfWordsHoweverLargeSIs(int growth) {
    Random random = new Random(1);
    List<Edge> expander =
        Stream.generate(() -> Edge.between(random.nextInt(2000), random.nextInt(2000)))
            .filter(e -> e.u() != e.v())
            .distinct()
            .limit(3000)
            .toList();
    Setup setup = Setup.withSpace(20_000);

    List<LedgerEntry> compressed = ledger(new RoundCompression(growth, 100), setup, expander, 20);

    assertThat(steps(compressed)).hasSizeLessThan(20);
    assertThat(words(compressed))
        .isLessThanOrEqualTo(growth * words(ledger(RoundCompression.NONE, setup, expander, 20)));
  }

  @Test
  void whereNoBallCanGrowCompressionCostsNoJobAndNoWord() {
    Setup setup = Setup.withSpace(2000);
    List<LedgerEntry> plain = ledger(RoundCompression.NONE, setup, skewed(1, 4), 6);
    List<LedgerEntry> compressed = ledger(RoundCompression.FULL, setup, skewed(1, 4), 6);

    assertThat(compressed).hasSameSizeAs(plain);
    assertThat(words(compressed)).isEqualTo(words(plain));
  }

  @Test
  void aProgramThatNeverHaltsFails() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
    Network<Edge> network = Network.of(cluster.mpc(), cluster.dataset(Edge.TYPE, path(2)));
    assertThatThrownBy(() -> network.run(ENDLESS, Feed.of(cluster.dataset(Value.TYPE, start(3)))))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("no convergence");
  }
}
