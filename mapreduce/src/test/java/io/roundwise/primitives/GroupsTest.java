package io.roundwise.primitives;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Streams;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GroupsTest {
  record Item(String key, long value) {
    static final RecordType<Item> TYPE = RecordType.of(Item.class);
  }

  record Key(String key) {
    static final RecordType<Key> TYPE = RecordType.of(Key.class);
  }

  record Listed(String key, String values) {
    static final RecordType<Listed> TYPE = RecordType.of(Listed.class);
  }

  private record ListValues(Dataset<Key> keys, Dataset<Item> items)
      implements Round<Dataset<Listed>> {
    @Override
    public Dataset<Listed> plan(Plan plan) {
      Groups byKey = new Groups(plan);
      Records<Key> key = byKey.of(Feed.of(keys), 1);
      Records<Item> own = byKey.of(Feed.of(items), 1);
      Output<Listed> out = plan.output("lists", Listed.TYPE);
      byKey.forEach(
          () ->
              out.add(
                  new Listed(
                      key.get(0).key, Streams.stream(own).map(Item::value).toList().toString())));
      return out;
    }
  }

  private static ListValues round(TestCluster cluster, Stream<String> keys, List<Item> items) {
    return new ListValues(
        cluster.dataset(Key.TYPE, keys.map(Key::new).toList()), cluster.dataset(Item.TYPE, items));
  }

  /** Some keys are the start of others, within a word and beyond one. */
  private static String key(int number) {
    return "k".repeat(number % 11) + number / 11;
  }

  @Property(seed = "1", tries = 24)
  void showsEachKeyOnceWithItsRecordsInOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 900) int keys,
      @ForAll @IntRange(min = 300, max = 3000) int space) {
    Random random = new Random(seed);
    List<Item> items =
        Stream.generate(() -> new Item(key(random.nextInt(keys)), random.nextInt(9)))
            .limit(2L * keys)
            .toList();
    TestCluster cluster =
        TestCluster.inProcess(Setup.withSpace(space).withSeed(seed).withTasks(500, 3));

    Dataset<Listed> listed =
        cluster
            .mpc()
            .run(round(cluster, IntStream.range(0, keys).mapToObj(GroupsTest::key), items));

    Map<String, List<Long>> values =
        items.stream()
            .sorted(Comparator.comparingLong(Item::value))
            .collect(groupingBy(Item::key, mapping(Item::value, toList())));
    assertThat(new HashSet<>(cluster.records(listed)))
        .isEqualTo(
            IntStream.range(0, keys)
                .mapToObj(GroupsTest::key)
                .map(key -> new Listed(key, values.getOrDefault(key, List.of()).toString()))
                .collect(toSet()));
    assertThat(listed.count()).isEqualTo(keys);
    assertThat(cluster.loads()).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void aKeyThatTheFirstFeedLacksIsNotLostQuietly() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    ListValues round = round(cluster, Stream.of("a", "c"), List.of(new Item("b", 1)));

    assertThatThrownBy(() -> cluster.mpc().run(round))
        .hasMessageContaining("a key is not in the first feed");
  }

  @Test
  void aHeavyKeyCostsOneJobAndNoneIfItIsKnown() {
    TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
    ListValues round = round(cluster, Stream.of("a"), Collections.nCopies(40, new Item("a", 1)));
    Dataset<Listed> otherwise = cluster.mpc().empty(Listed.TYPE);

    assertThat(Groups.run(cluster.mpc(), round, 120, () -> otherwise)).isSameAs(otherwise);
    assertThat(cluster.loads()).isEmpty();
    assertThat(Groups.run(cluster.mpc(), round, 0, () -> otherwise)).isSameAs(otherwise);
    assertThat(cluster.loads()).extracting(LedgerEntry::overflowed).containsExactly(true);
  }
}
