package io.roundwise.mpc;

import static io.roundwise.mpc.SampleRounds.round;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import io.roundwise.internal.engine.storage.Storage;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.SampleRounds.Echo;
import io.roundwise.mpc.SampleRounds.Item;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What rounds, datasets, counters, scopes and loops promise. */
class RoundsTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(1000));
  private final Mpc mpc = cluster.mpc();

  record Named(String name, long value) {
    static final RecordType<Named> TYPE = RecordType.of(Named.class);
  }

  record Joined(Output<Named> hits, Output<Item> odd, Counter largest, Total halves) {}

  /** Two inputs, two inboxes, a broadcast, two outputs and two counters. */
  record JoinEvenItems(Dataset<Item> items, Dataset<Named> names, Dataset<Item> offset)
      implements Round<Joined> {
    @Override
    public Joined plan(Plan plan) {
      Supplier<Long> shift = plan.broadcast(offset, records -> records.get(0).value());
      Inbox<Named> named = plan.route(names, name -> name.value() % 7);
      Inbox<Item> even = plan.inbox(Item.TYPE);
      Joined out =
          new Joined(
              plan.output("hits", Named.TYPE),
              plan.output("odd", Item.TYPE),
              plan.max("largest"),
              plan.total("halves"));
      plan.map(
          items,
          item -> {
            out.halves().add(0.5);
            if (item.value() % 2 == 0) {
              even.send(item.value() % 7, item);
            } else {
              out.odd().add(item);
            }
          });
      plan.compute(
          7,
          machine -> {
            Set<Item> here = new HashSet<>(Lists.newArrayList(even.received()));
            for (Named name : named.received()) {
              if (here.contains(new Item(name.value()))) {
                out.hits().add(new Named(name.name(), name.value() + shift.get()));
                out.largest().add(name.value());
              }
            }
          });
      return out;
    }
  }

  private static void assertJoins(TestCluster on) {
    List<Named> names = LongStream.range(0, 300).mapToObj(i -> new Named("é" + i, i)).toList();
    Joined joined =
        on.mpc()
            .run(
                new JoinEvenItems(
                    on.dataset(Item.TYPE, Item.upTo(201)),
                    on.dataset(Named.TYPE, names),
                    on.dataset(Item.TYPE, List.of(new Item(1000)))));

    assertThat(on.records(joined.hits()))
        .isEqualTo(
            names.stream()
                .filter(name -> name.value() % 2 == 0 && name.value() <= 200)
                .sorted(Comparator.comparing(name -> name.value() % 7))
                .map(name -> new Named(name.name(), name.value() + 1000))
                .toList());
    assertThat(on.records(joined.odd()))
        .isEqualTo(Item.upTo(201).stream().filter(item -> item.value() % 2 == 1).toList());
    assertThat(joined.largest().value()).isEqualTo(200);
    assertThat(joined.halves().value()).isEqualByComparingTo("100.5");
  }

  @Property(seed = "1", tries = 30)
  void outputsAndTheirOrderDoNotDependOnTasks(
      @ForAll @IntRange(min = 8, max = 9000) int splitBytes,
      @ForAll @IntRange(min = 1, max = 9) int reduceTasks) {
    assertJoins(TestCluster.inProcess(Setup.withSpace(1000).withTasks(splitBytes, reduceTasks)));
  }

  @Test
  void aRealJobGivesTheSameOutputsAndLedger(@TempDir Path directory) {
    TestCluster hadoop = TestCluster.onHadoop(Setup.withSpace(1000).withTasks(2000, 3), directory);
    assertJoins(hadoop);
    assertJoins(cluster);

    assertThat(hadoop.loads()).isEqualTo(cluster.loads());
    assertThat(hadoop.mpc().ledger()).singleElement().matches(e -> e.job().startsWith("job_local"));
    assertThat(hadoop.rounds()).containsExactly("join even items");
  }

  @Test
  void manyMachinesShareTwoReduceTasks(@TempDir Path directory) {
    TestCluster hadoop = TestCluster.onHadoop(Setup.withSpace(100), directory);
    Dataset<Item> items = hadoop.dataset(Item.TYPE, Item.upTo(100_000));

    assertThat(hadoop.records(hadoop.mpc().run(new Echo(items, 100_000, 1))))
        .isEqualTo(Item.upTo(100_000));
    assertThat(hadoop.loads().get(0).machines()).isEqualTo(100_000);
  }

  @Test
  void aBugInARoundReachesTheUserWithItsCause() {
    Dataset<Item> items = cluster.dataset(Item.TYPE, Item.upTo(3));
    Round<Inbox<Item>> misrouted =
        round(
            plan -> {
              plan.compute(2, machine -> {});
              return plan.route(items, Item::value);
            });

    assertThatThrownBy(() -> mpc.run(misrouted))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("round 1 (inline) failed")
        .hasMessageContaining("a message for machine 2, but the round declares 2 machines");
  }

  @Test
  void aScopeDeletesWhatItDoesNotKeep() throws IOException {
    Dataset<Item> older = cluster.dataset(Item.TYPE, Item.upTo(5));
    Dataset<Item> dropped;
    Dataset<Item> kept;
    try (Scope scope = mpc.scope()) {
      dropped = mpc.run(new Echo(older, 1, 1));
      kept = scope.keep(mpc.run(new Echo(dropped, 1, 1)).union(older));
    }

    assertThat(mpc.run(new Echo(kept, 1, 1)).count()).isEqualTo(10);
    assertThat(cluster.mpc().storage().list("round-1")).noneMatch(file -> file.startsWith("data"));
    assertThatThrownBy(() -> mpc.run(new Echo(dropped, 1, 1))).hasMessageContaining("was released");
  }

  @Test
  void aLoopStopsOnItsCounterAndReleasesEarlierPhases() {
    List<Dataset<Item>> phases = new ArrayList<>();
    Dataset<Item> items = cluster.dataset(Item.TYPE, Item.upTo(1));
    Loop loop = mpc.loop("missing", 7);
    while (loop.isAbove(0)) {
      items = mpc.run(new Echo(items, 1, 2));
      phases.add(items);
      loop.next(8 - items.count(), items);
    }

    assertThat(phases).hasSize(3);
    assertThat(cluster.records(items)).hasSize(8);
    assertThatThrownBy(() -> cluster.records(phases.get(1))).hasMessageContaining("was released");
  }

  @Test
  void aLoopThatNeverEndsAPhaseFails() {
    Loop loop = mpc.loop("edges left", 5);

    assertThatThrownBy(
            () -> {
              while (loop.isAbove(0)) {
                mpc.explain("again");
              }
            })
        .hasMessageContaining("call loop.next");
  }

  @Test
  void aLoopThatMakesNoProgressFails() {
    Loop loop = mpc.loop("edges left", 5);

    assertThatThrownBy(
            () -> {
              while (loop.isAbove(0)) {
                loop.next(5);
              }
            })
        .hasMessage("no convergence: 5 edges left after 40 phases without progress");
  }

  @Test
  void randomnessDependsOnSeedPurposeAndUseOnly() {
    Mpc same = TestCluster.inProcess(Setup.withSpace(50)).mpc();
    Mpc reseeded = TestCluster.inProcess(Setup.withSpace(50).withSeed(2)).mpc();
    Randomness other = same.random("other");
    Randomness first = mpc.random("ranks");

    assertThat(same.random("ranks")).isEqualTo(first);
    assertThat(List.of(first, other, mpc.random("ranks"), reseeded.random("ranks")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"0, is damaged", "5, is damaged", "20, is damaged", "-1, is cut short"})
  void aDamagedDatasetIsNoticed(int flippedByte, String message) throws IOException {
    Dataset<Item> items = cluster.dataset(Item.TYPE, Item.upTo(50));
    Storage storage = cluster.mpc().storage();
    String file = StoredDataset.segments(items).get(0).file();
    byte[] bytes = storage.read(file);
    if (flippedByte < 0) {
      bytes = Arrays.copyOf(bytes, bytes.length - 1);
    } else {
      bytes[flippedByte] ^= 1;
    }
    storage.write(file, bytes);

    assertThatThrownBy(() -> mpc.run(new Echo(items, 1, 1))).hasMessageEndingWith(message);
  }

  @Property(seed = "2", tries = 200)
  void totalsAreExact(@ForAll List<Long> bitPatterns) {
    record Term(double value) {}
    List<Term> terms =
        bitPatterns.stream()
            .map(bits -> new Term(Double.longBitsToDouble(bits)))
            .filter(term -> Double.isFinite(term.value()))
            .toList();
    TestCluster split = TestCluster.inProcess(Setup.withSpace(100).withTasks(40, 1));
    Dataset<Term> data = split.dataset(RecordType.of(Term.class), terms);
    Total total =
        split
            .mpc()
            .run(
                round(
                    plan -> {
                      Total sum = plan.total("sum");
                      plan.map(data, term -> sum.add(term.value()));
                      return sum;
                    }));

    assertThat(total.value())
        .isEqualByComparingTo(
            terms.stream()
                .map(t -> new BigDecimal(t.value()))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
