package io.roundwise.mpc;

import static io.roundwise.mpc.SampleRounds.round;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.SampleRounds.Echo;
import io.roundwise.mpc.SampleRounds.Item;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** S is a limit for machines, Mappers and the driver. */
class MeteringTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100).withTasks(800, 3));
  private final Mpc mpc = cluster.mpc();

  private Dataset<Item> items(int count) {
    return cluster.dataset(Item.TYPE, Item.upTo(count));
  }

  @Test
  void aMachineMayReceiveAndSendExactlyS() {
    mpc.run(new Echo(items(250), 5, 2));
    mpc.run(new Echo(items(200), 2, 1));

    assertThat(cluster.loads())
        .containsExactly(
            new LedgerEntry(
                "echo",
                "",
                5,
                100,
                250,
                new Spread(50, 50, 50, 50, 50),
                0,
                false,
                Map.of("echoed", 500L)),
            new LedgerEntry(
                "echo",
                "",
                2,
                100,
                200,
                new Spread(100, 100, 100, 100, 100),
                0,
                false,
                Map.of("echoed", 200L)));
  }

  @Test
  void receivingOneWordTooManyFails() {
    assertThatThrownBy(() -> mpc.run(new Echo(items(201), 2, 0)))
        .isInstanceOf(SpaceException.class)
        .hasMessage("round 1 (echo): machine 0 was sent 101 words, but S = 100");
  }

  @Test
  void sendingTooMuchFails() {
    assertThatThrownBy(() -> mpc.run(new Echo(items(51), 1, 2)))
        .isInstanceOf(SpaceException.class)
        .hasMessage("round 1 (echo): machine 0 sent 102 words, but S = 100");
  }

  @Test
  void overfillingFailsOnHadoopToo(@TempDir Path directory) {
    TestCluster hadoop = TestCluster.onHadoop(Setup.withSpace(100), directory);
    Echo round = new Echo(hadoop.dataset(Item.TYPE, Item.upTo(500)), 4, 1);

    assertThatThrownBy(() -> hadoop.mpc().run(round))
        .hasMessage("round 1 (echo): machine 0 was sent 125 words, but S = 100");
  }

  private static Round<Counter> withBroadcast(Dataset<Item> routed, Dataset<Item> broadcast) {
    return round(
        plan -> {
          Supplier<Integer> size = plan.broadcast(broadcast, Records::size);
          Inbox<Item> inbox = plan.route(routed, item -> item.value() % 2);
          Counter seen = plan.sum("seen");
          plan.compute(2, machine -> seen.add(size.get() + inbox.received().size()));
          return seen;
        });
  }

  @Test
  void aBroadcastCountsAgainstEveryMachine() {
    assertThat(mpc.run(withBroadcast(items(80), items(60))).value()).isEqualTo(200);
    assertThat(cluster.loads().get(0).totalWords()).isEqualTo(200);
    assertThatThrownBy(() -> mpc.run(withBroadcast(items(80), items(61))))
        .hasMessageContaining("machine 0 was sent 101 words");
  }

  @Test
  void aBroadcastAboveSIsRefusedBeforeTheJob() {
    assertThatThrownBy(() -> mpc.run(withBroadcast(items(0), items(101))))
        .isInstanceOf(SpaceException.class)
        .hasMessageContaining("the broadcast to every machine is 101 words");
    assertThat(cluster.loads()).isEmpty();
  }

  @Test
  void aMapperMayNotTurnOneRecordIntoMoreThanS() {
    Dataset<Item> items = items(150);
    Round<Dataset<Item>> copying =
        round(
            plan -> {
              Output<Item> copies = plan.output("copies", Item.TYPE);
              plan.map(items, item -> Item.upTo((int) item.value()).forEach(copies::add));
              return copies;
            });

    assertThatThrownBy(() -> mpc.run(copying))
        .hasMessageContaining("a Mapper turned one record into 101 words");
  }

  /** Holds every item, and declares {@code declaredPerItem} words for each. */
  private record Hoard(Records<Item> held, int declaredPerItem) implements Combiner<Item> {
    @Override
    public void add(Row<Item> row) {
      held.add(row);
    }

    @Override
    public long words() {
      return (long) declaredPerItem * held.size();
    }

    @Override
    public void flush(Sink<Item> out) {
      out.addAll(held);
      held.clear();
    }
  }

  private static Round<Dataset<Item>> hoarding(Dataset<Item> items, int declaredPerItem) {
    return round(
        plan -> {
          Output<Item> out = plan.output("out", Item.TYPE);
          Sink<Item> hoard =
              plan.combine(new Hoard(new Records<>(Item.TYPE), declaredPerItem), out);
          plan.map(items, hoard::add);
          return out;
        });
  }

  @Test
  void aCombinerIsFlushedAtS() {
    TestCluster oneSplit = TestCluster.inProcess(Setup.withSpace(100));
    Dataset<Item> out =
        oneSplit.mpc().run(hoarding(oneSplit.dataset(Item.TYPE, Item.upTo(950)), 1));

    assertThat(oneSplit.records(out)).isEqualTo(Item.upTo(950));
    assertThat(oneSplit.loads().get(0).maxWords()).isEqualTo(100);
  }

  @Test
  void aCombinerCannotUnderstateItsSize() {
    assertThatThrownBy(() -> mpc.run(hoarding(items(50), 0)))
        .hasMessageContaining("a combiner declared 0 words but held more");
  }

  @Test
  void theDriverHoldsAtMostSAtOnce() {
    Dataset<Item> sixty = items(60);
    try (Scope scope = mpc.scope()) {
      assertThat(mpc.collect(scope.keep(sixty))).containsExactlyElementsOf(Item.upTo(60));
    }
    assertThat(mpc.collect(sixty)).hasSize(60);

    assertThatThrownBy(() -> mpc.collect(sixty))
        .isInstanceOf(SpaceException.class)
        .hasMessageContaining("the driver would hold 120 words");
    assertThatThrownBy(() -> mpc.distribute(Records.copyOf(Item.TYPE, Item.upTo(101))))
        .hasMessageContaining("the driver would send 101 words");
  }

  @Test
  void aRoundCannotCarryDataPastTheMeter() {
    long[] array = new long[1000];
    List<Item> list = new ArrayList<>(Item.upTo(3));

    assertThatThrownBy(() -> mpc.run(round(plan -> array.length)))
        .hasMessageContaining("holds a value of type long[]");
    assertThatThrownBy(() -> mpc.run(round(plan -> list.size())))
        .hasMessageContaining("holds a value of type ArrayList");
  }

  private static Round<Dataset<Item>> sampling(Dataset<Item> items, double rate) {
    return round(
        plan -> {
          Inbox<Item> sample = plan.inbox(Item.TYPE);
          Output<Item> out = plan.output("sample", Item.TYPE);
          plan.map(
              items,
              item -> {
                if (plan.random().uniform(item.value()) < rate) {
                  sample.send(0, item);
                }
              });
          plan.compute(1, machine -> out.addAll(sample.received()));
          plan.retryOnOverflow();
          return out;
        });
  }

  @Test
  void badLuckIsRetriedWithFreshRandomness() {
    Dataset<Item> items = items(1000);
    for (int i = 0; i < 10; i++) {
      assertThat(mpc.run(sampling(items, 0.097)).count()).isBetween(60L, 100L);
    }

    assertThat(cluster.loads())
        .filteredOn(LedgerEntry::overflowed)
        .isNotEmpty()
        .hasSize(cluster.loads().size() - 10)
        .allMatch(entry -> entry.maxWords() == 100 && entry.totalWords() == 100);
  }

  @Test
  void retriesAreBounded() {
    assertThatThrownBy(() -> mpc.run(sampling(items(1000), 0.5)))
        .isInstanceOf(SpaceException.class)
        .hasMessageContaining("in the last of 8 attempts");
  }

  @Test
  void tryRunReportsAnOverflowWithoutFailing() {
    assertThat(mpc.tryRun(new Echo(items(250), 1, 1)).overload()).isEqualTo(2.5);
    assertThat(mpc.tryRun(new Echo(items(100), 1, 1)).result().count()).isEqualTo(100);
  }
}
