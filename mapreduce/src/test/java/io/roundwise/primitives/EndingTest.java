package io.roundwise.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import io.roundwise.graph.Vertex;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.LineFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.testing.Setup;
import io.roundwise.internal.testing.TestCluster;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.LedgerEntry;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class EndingTest {
  private final TestCluster cluster = TestCluster.inProcess(Setup.withSpace(100));
  private final Engine mpc = cluster.mpc();

  private Dataset<Vertex> vertices(long... ids) {
    return cluster.dataset(Vertex.TYPE, Arrays.stream(ids).mapToObj(Vertex::new).toList());
  }

  private Ending<Vertex> doubling(String name, Dataset<Vertex> all) {
    return Ending.storing(mpc, name, Feed.of(all).map(Vertex.TYPE, v -> new Vertex(2 * v.id())));
  }

  private List<String> written(Ending<Vertex> ending) {
    LineFormat<Vertex> lines =
        new LineFormat<>(
            Vertex.TYPE,
            (row, line) -> {
              line.putLong(row.word(0));
              return 1;
            });
    return cluster.lines(
        AnswerWriter.write(mpc, AnswerWriter.finish(mpc, ending, lines).answer(), lines)
            .directory());
  }

  @Test
  void nothingRunsUntilTheCallerSays() {
    Ending<Vertex> ending =
        doubling("last", vertices(1, 2))
            .after(vertices(7))
            .then(found -> found.withBound(found.answer().count()));
    assertThat(cluster.loads()).isEmpty();

    Found<Vertex> found = ending.run();

    assertThat(cluster.records(found.answer())).extracting(Vertex::id).containsExactly(7L, 2L, 4L);
    assertThat(found.bound()).hasValue(BigDecimal.valueOf(3));
    assertThat(cluster.loads().get(0).counts()).doesNotContainKey("lines");
  }

  @Test
  void theLastStepWritesTheEarlierLinesToo() {
    assertThat(written(doubling("last", vertices(1, 2)).after(vertices(7)).after(vertices(9))))
        .containsExactlyInAnyOrder("2", "4", "7", "9");
    assertThat(cluster.loads()).extracting(LedgerEntry::name).containsExactly("last");
  }

  @Test
  void aStepThatWasNotTheLastLeavesItsTextUnused() {
    assertThat(
            written(
                doubling("first", vertices(1)).then(found -> doubling("second", found.answer()))))
        .containsExactly("4");
    assertThat(cluster.loads()).extracting(LedgerEntry::name).containsExactly("first", "second");
  }

  @Test
  void whatFollowsAStepWritesNoText() {
    Ending<Vertex> stored = Ending.storing(mpc, "no job", Feed.of(vertices(1)));

    assertThat(written(stored.then(found -> doubling("afterwards", found.answer()).run())))
        .containsExactly("2");
    assertThat(cluster.loads())
        .extracting(LedgerEntry::name)
        .containsExactly("afterwards", "write answer");
  }
}
