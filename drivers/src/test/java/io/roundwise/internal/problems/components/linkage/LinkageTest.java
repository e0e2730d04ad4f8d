package io.roundwise.internal.problems.components.linkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Joiner;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import io.roundwise.internal.engine.task.ClusterSizes;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.problems.components.ComponentsProblem;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Auto;
import io.roundwise.internal.spec.Knobs;
import io.roundwise.internal.spec.Problem;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.internal.testing.Thorough;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.LedgerEntry;
import io.roundwise.suite.Overflows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Thresholds, buckets and earlier labels, against JGraphT's union-find on the same rows. */
class LinkageTest {
  /** How vertex number i is written. Each kind orders otherwise than the numbers. */
  enum Ids {
    SMALL,
    LONG,
    NAMES;

    String of(int i) {
      return switch (this) {
        case SMALL -> Integer.toString(i * 37 % 1009 - 500);
        case LONG -> Long.toString(i * 0x9E3779B97F4A7C15L);
        case NAMES -> (i % 2 == 0 ? "é" : "v") + i;
      };
    }

    Comparator<String> order() {
      return this == NAMES ? Comparator.naturalOrder() : Comparator.comparingLong(Long::parseLong);
    }
  }

  private record Pair(String u, String v, double score) {
    @Override
    public String toString() {
      return u + "," + v + "," + score + "\n";
    }
  }

  private record Ran(TestCluster cluster, Solution solution) {
    List<String> lines(String prefix) {
      return cluster.lines(solution.answer().directory(), prefix);
    }

    long words() {
      return cluster.loads().stream().mapToLong(LedgerEntry::totalWords).sum();
    }
  }

  private static List<Pair> pairs(Random random, Ids ids, int vertices, int count) {
    return Stream.generate(
            () ->
                new Pair(
                    ids.of(random.nextInt(vertices)),
                    ids.of(random.nextInt(vertices)),
                    random.nextInt(11) / 10.0))
        .limit(count)
        .toList();
  }

  private static String table(List<Pair> pairs) {
    return "id_l,id_r,score\n" + Joiner.on("").join(pairs);
  }

  private static Map<String, String> components(List<Pair> pairs, double threshold, Ids ids) {
    Set<String> vertices =
        pairs.stream().flatMap(pair -> Stream.of(pair.u, pair.v)).collect(Collectors.toSet());
    UnionFind<String> sets = new UnionFind<>(vertices);
    pairs.stream()
        .filter(pair -> pair.score >= threshold)
        .forEach(pair -> sets.union(pair.u, pair.v));
    Map<String, String> smallest = new HashMap<>();
    vertices.forEach(v -> smallest.merge(sets.find(v), v, BinaryOperator.minBy(ids.order())));
    return Maps.toMap(vertices, v -> smallest.get(sets.find(v)));
  }

  private static List<String> lines(Map<String, String> labels) {
    return labels.entrySet().stream().map(each -> each.getKey() + "\t" + each.getValue()).toList();
  }

  private static Ran run(
      Setup setup,
      String input,
      @Nullable String previous,
      Map<String, String> options,
      Problem.Order order) {
    TestCluster cluster = TestCluster.inProcess(setup);
    List<InputFile> files = Lists.newArrayList(cluster.file("in.csv", input));
    if (previous != null) {
      files.add(cluster.file("earlier.csv", previous).as(InputFile.Role.PREVIOUS));
    }
    Solution solution =
        ComponentsProblem.COMPONENTS.solve(
            cluster.mpc(), files, ReadOptions.checked(options), order);
    Overflows.assertFewAmongTrials(cluster);
    return new Ran(cluster, solution);
  }

  private static Setup setup(long seed, int space) {
    return Setup.withSpace(space).withSeed(seed).withTasks(3000, 3);
  }

  private static void assertSizes(ClusterSizes sizes, Map<String, String> labels) {
    Multiset<String> clusters = HashMultiset.create(labels.values());
    assertThat(sizes.count()).isEqualTo(clusters.elementSet().size());
    assertThat(sizes.byDigits().get(1))
        .isEqualTo(clusters.entrySet().stream().filter(each -> each.getCount() / 2 == 1).count());
    assertThat(sizes.largest())
        .allMatch(cluster -> cluster.size() == clusters.count(cluster.label()))
        .extracting(ClusterSizes.Cluster::size)
        .isEqualTo(
            clusters.entrySet().stream()
                .map(each -> (long) each.getCount())
                .filter(size -> size > 1)
                .sorted(Comparator.reverseOrder())
                .limit(10)
                .toList());
  }

  @Property(seed = "1", tries = 60)
  void eachColumnIsTheComponentsAtItsThreshold(
      @ForAll long seed,
      @ForAll Ids ids,
      @ForAll @IntRange(min = 1, max = 4) int levels,
      @ForAll @IntRange(min = 7, max = 15) int logSpace,
      @ForAll boolean verify) {
    Random random = new Random(seed);
    List<Pair> pairs = pairs(random, ids, 900, 1 + random.nextInt(1500));
    List<Double> thresholds = List.of(0.5, 0.2, 1.0, 0.75).subList(0, levels);
    List<Map<String, String>> expected =
        thresholds.stream().map(threshold -> components(pairs, threshold, ids)).toList();

    Ran ran =
        run(
            setup(seed, 1 << logSpace),
            table(pairs),
            null,
            Map.of("threshold", Joiner.on(',').join(thresholds)),
            new Problem.Order(Auto.NAME, Knobs.DEFAULT, verify && logSpace > 9));

    assertThat(ran.lines("part-"))
        .containsExactlyInAnyOrderElementsOf(
            expected.get(0).keySet().stream()
                .map(
                    v ->
                        v
                            + expected.stream()
                                .map(column -> "\t" + column.get(v))
                                .collect(Collectors.joining()))
                .toList());
    assertThat(ran.solution.answer().value().intValueExact())
        .isEqualTo(Set.copyOf(expected.get(0).values()).size());
    for (int column = 0; column < levels; column++) {
      assertSizes(ran.solution.answer().sizes().get(column), expected.get(column));
    }
  }

  @ParameterizedTest
  @CsvSource({"6, a rather long name of the record ", "32, ''"})
  void manyThresholdsFitTheLeastSpace(int levels, String prefix) {
    Ids ids = prefix.isEmpty() ? Ids.SMALL : Ids.NAMES;
    List<Pair> pairs =
        pairs(new Random(1), Ids.SMALL, 60, 50).stream()
            .map(pair -> new Pair(prefix + pair.u, prefix + pair.v, pair.score))
            .toList();
    List<Double> thresholds =
        IntStream.range(0, levels).mapToObj(i -> (double) i / levels).toList();

    Ran ran =
        run(
            setup(1, 100),
            table(pairs),
            null,
            Map.of("threshold", Joiner.on(',').join(thresholds)),
            Problem.Order.DEFAULT);

    for (int level = 0; level < levels; level++) {
      int column = level + 1;
      assertThat(ran.lines("part-"))
          .map(line -> line.split("\t", -1))
          .map(cells -> cells[0] + "\t" + cells[column])
          .containsExactlyInAnyOrderElementsOf(
              lines(components(pairs, thresholds.get(level), ids)));
    }
  }

  @Test
  void oneJobCountsEachLabelledVertexAsChosen() {
    List<Pair> pairs =
        List.of(new Pair("a", "b", 1), new Pair("b", "c", 0.6), new Pair("d", "e", 0.1));

    Ran ran =
        run(
            setup(1, 5000),
            table(pairs),
            null,
            Map.of("threshold", "0.5,0.9"),
            Problem.Order.DEFAULT);

    assertThat(ran.cluster().mpc().ledger())
        .singleElement()
        .satisfies(
            job -> assertThat(job.counts()).containsEntry("chosen", 5L).containsEntry("lines", 5L));
  }

  @Thorough
  @Test
  void tenThresholdsShareTheirWork() {
    Random random = new Random(1);
    String table =
        table(
            IntStream.range(0, 9000)
                .mapToObj(
                    i ->
                        new Pair(
                            "record " + i,
                            "record " + (i - random.nextInt(1 + i % 6)),
                            random.nextDouble()))
                .toList());

    Ran ten =
        run(
            setup(1, 5000),
            table,
            null,
            Map.of("threshold", "0,.1,.2,.3,.4,.5,.6,.7,.8,.9"),
            Problem.Order.DEFAULT);

    assertThat(ten.words())
        .isLessThan(
            2
                * run(setup(1, 5000), table, null, Map.of("threshold", "0"), Problem.Order.DEFAULT)
                    .words());
  }

  @Property(seed = "2", tries = 30)
  void itemsThatShareAKeyOfOneColumnAreConnected(
      @ForAll long seed, @ForAll Ids ids, @ForAll @IntRange(min = 7, max = 15) int logSpace) {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("id,phone,device\n");
    Map<String, String> firsts = new HashMap<>();
    List<Pair> links = new ArrayList<>();
    for (int row = 0; row < 600; row++) {
      String item = ids.of(random.nextInt(500));
      String phone =
          random.nextInt(3) == 0
              ? ""
              : random.nextInt(9) == 0 ? "unknown" : "555 " + random.nextInt(2000);
      String device = random.nextBoolean() ? "" : "555 " + random.nextInt(2000);
      table.append(String.join(",", item, phone, device)).append('\n');
      links.add(
          new Pair(
              item, phone.isEmpty() ? item : firsts.computeIfAbsent("p" + phone, key -> item), 1));
      links.add(
          new Pair(
              item,
              device.isEmpty() ? item : firsts.computeIfAbsent("d" + device, key -> item),
              1));
    }

    Ran ran =
        run(
            setup(seed, 1 << logSpace),
            table.toString(),
            null,
            Map.of("buckets", "true"),
            new Problem.Order(Auto.NAME, Knobs.DEFAULT, logSpace == 11));

    assertThat(ran.lines("part-"))
        .containsExactlyInAnyOrderElementsOf(lines(components(links, 0, ids)));
    assertThat(ran.cluster.mpc().notes())
        .anyMatch(
            note ->
                note.startsWith(
                    "The keys with the most rows: 'unknown' of 'phone' with "
                        + (table.toString().split(",unknown,", -1).length - 1)));
  }

  /** All pairs would cost 16 times the words. */
  @Thorough
  @ParameterizedTest
  @CsvSource({"100, 1000", "5000, 5000"})
  void aBucketOfFourTimesTheItemsCostsAboutFourTimesTheWords(int space, int items) {
    assertThat(wordsForOneBucket(space, 4 * items)).isLessThan(6 * wordsForOneBucket(space, items));
  }

  private static long wordsForOneBucket(int space, int items) {
    String rows =
        IntStream.range(0, items)
            .mapToObj(i -> i + " 7 " + (100 + i) + "\n")
            .collect(Collectors.joining());

    Ran ran =
        run(
            setup(1, space),
            rows,
            null,
            Map.of("buckets", "true"),
            new Problem.Order(Auto.NAME, Knobs.DEFAULT.withDuplicates(true), /* verify= */ false));

    assertThat(ran.lines("part-")).hasSize(items - 1).allMatch(line -> line.endsWith("\t0"));
    assertThat(ran.solution.answer().value()).isOne();
    return ran.words();
  }

  @Property(seed = "3", tries = 40)
  void aComponentKeepsTheLabelOfItsLargestEarlierGroup(
      @ForAll long seed,
      @ForAll Ids ids,
      @ForAll boolean foreignLabels,
      @ForAll @IntRange(min = 7, max = 14) int logSpace) {
    Random random = new Random(seed);
    Map<String, String> own = components(pairs(random, ids, 400, 200), 0, ids);
    Map<String, String> earlier =
        Maps.transformValues(own, label -> foreignLabels ? "group " + label : label);
    List<Pair> fresh = pairs(random, ids, 700, random.nextInt(300));
    List<Pair> all =
        Stream.concat(
                fresh.stream(),
                own.entrySet().stream().map(each -> new Pair(each.getKey(), each.getValue(), 1)))
            .toList();
    Map<String, String> component = components(all, 0.3, ids);
    Multiset<String> sizes = HashMultiset.create(earlier.values());
    Map<String, String> winners = new HashMap<>();
    earlier.forEach(
        (v, label) ->
            winners.merge(
                component.get(v),
                label,
                BinaryOperator.minBy(
                    Comparator.<String>comparingInt(each -> -sizes.count(each))
                        .thenComparing(foreignLabels ? Comparator.naturalOrder() : ids.order()))));
    Map<String, String> expected =
        Maps.transformValues(component, smallest -> winners.getOrDefault(smallest, smallest));

    Ran ran =
        run(
            setup(seed, 1 << logSpace),
            table(fresh),
            "cluster_id,unique_id\n"
                + earlier.entrySet().stream()
                    .map(each -> each.getValue() + "," + each.getKey() + "\n")
                    .collect(Collectors.joining()),
            Map.of("threshold", "0.3"),
            new Problem.Order(Auto.NAME, Knobs.DEFAULT, logSpace == 11));

    assertThat(ran.lines("part-")).containsExactlyInAnyOrderElementsOf(lines(expected));
    assertThat(ran.lines("_merged"))
        .containsExactlyInAnyOrderElementsOf(
            earlier.keySet().stream()
                .filter(v -> !earlier.get(v).equals(expected.get(v)))
                .map(v -> earlier.get(v) + "\t" + expected.get(v))
                .distinct()
                .toList());
    assertThat(ran.solution.answer().value().intValueExact())
        .isEqualTo(Set.copyOf(expected.values()).size());
    assertSizes(ran.solution.answer().sizes().get(0), expected);
  }

  /** The 200 retired labels are many times S, and lie in the files of many tasks. */
  @ParameterizedTest
  @ValueSource(ints = {0, 200})
  void theLastJobWritesTheRetiredLabelsAsOneFile(int merges) throws IOException {
    String earlier =
        IntStream.range(0, 500).mapToObj(v -> v + "," + v + "\n").collect(Collectors.joining());
    String edges =
        IntStream.range(0, merges)
            .mapToObj(i -> 2 * i + "," + (2 * i + 1) + "\n")
            .collect(Collectors.joining("", "u,v\n499,500\n", ""));

    Ran ran = run(setup(1, 200), edges, earlier, Map.of(), Problem.Order.DEFAULT);

    assertThat(ran.cluster.mpc().storage().list(ran.solution.answer().directory()))
        .filteredOn(name -> !name.startsWith("part-"))
        .containsExactly("_merged.tsv");
    assertThat(ran.lines("_merged"))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, merges).mapToObj(i -> (2 * i + 1) + "\t" + 2 * i).toList());
    assertThat(Iterables.getLast(ran.cluster.loads()).counts())
        .containsEntry("_merged.tsv", (long) merges)
        .containsEntry("lines", 501L);
  }

  @Test
  void duplicatesAreRefusedIfOneUntouchedGroupLacksItsLabel() {
    Problem.Order order =
        new Problem.Order(Auto.NAME, Knobs.DEFAULT.withDuplicates(true), /* verify= */ false);

    assertThat(run(setup(1, 1000), "1,2\n", "1,1\n5,5\n6,5\n", Map.of(), order).lines("part-"))
        .containsExactlyInAnyOrder("2\t1", "6\t5");
    assertThatThrownBy(() -> run(setup(1, 1000), "1,2\n", "1,1\n5,9\n6,9\n", Map.of(), order))
        .hasMessageContaining("would list whole components");
  }

  /**
   * An algorithm that is asked for by name works on ranks. At the larger S their dictionary is
   * broadcast.
   */
  @ParameterizedTest
  @CsvSource({"500, name vertices", "5000, write answer"})
  void theJobThatWritesTheLinesNamesTheLargestClusters(int space, String lastJob) {
    List<Pair> pairs = pairs(new Random(1), Ids.NAMES, 600, 250);

    Ran ran =
        run(
            setup(1, space),
            table(pairs),
            null,
            Map.of(),
            new Problem.Order("contraction", Knobs.DEFAULT, /* verify= */ false));

    assertSizes(ran.solution.answer().sizes().get(0), components(pairs, 0, Ids.NAMES));
    assertThat(ran.cluster.rounds()).endsWith(lastJob).doesNotContain("fetch a name");
  }

  @Test
  void untouchedComponentsAreNotShuffled() {
    List<Pair> old =
        IntStream.range(0, 9000)
            .mapToObj(
                i ->
                    new Pair("a long name of record " + i, "a long name of record " + i / 4 * 4, 1))
            .toList();
    List<Pair> more =
        IntStream.range(0, 90)
            .mapToObj(i -> new Pair(old.get(100 * i).u, old.get(37 * i).u, 1))
            .toList();
    Setup setup = Setup.withSpace(20_000);

    Ran added =
        run(
            setup,
            table(more),
            "vertex,label\n"
                + old.stream()
                    .map(pair -> pair.u + "," + pair.v + "\n")
                    .collect(Collectors.joining()),
            Map.of(),
            Problem.Order.DEFAULT);

    assertThat(3 * added.words())
        .isLessThan(
            run(setup, table(old) + Joiner.on("").join(more), null, Map.of(), Problem.Order.DEFAULT)
                .words());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "5,5/6,5/5,6 | lists the vertex '5' more than once",
        "10,1/11,1/3,3 | the new vertex '1' would label its component",
        "5,5/6, | earlier.csv, line 2: a vertex or its label is missing"
      })
  void earlierLabelsThatCannotHoldAreRefused(String previous, String message) {
    assertThatThrownBy(
            () ->
                run(
                    setup(1, 1000),
                    "1,2\n3,4\n",
                    previous.replace('/', '\n'),
                    Map.of(),
                    Problem.Order.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
