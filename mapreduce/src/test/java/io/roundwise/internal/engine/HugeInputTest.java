package io.roundwise.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import io.roundwise.graph.Edge;
import io.roundwise.internal.engine.storage.InOrder;
import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.engine.task.Manifest;
import io.roundwise.internal.engine.task.Piece;
import io.roundwise.internal.engine.task.PlannedInput;
import io.roundwise.internal.engine.task.Split;
import io.roundwise.internal.engine.task.StoredDataset;
import io.roundwise.mpc.Dataset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Plans a round over a trillion edges, without any data. */
class HugeInputTest {
  private static final long WORDS = 2_000_000_000_000L;

  @Test
  void tasksAndSegmentsStayBoundedAndPositionsExact() {
    TaskSizes sizes =
        new TaskSizes(TaskSizes.Slots.ofThreads(1), 256 << 20, 16 << 20, 0, 1 << 22, 48_000_000);
    long step = sizes.segmentWords(WORDS);
    Manifest manifest = new Manifest("edges");
    manifest.settle(
        LongStream.range(0, WORDS / step)
            .mapToObj(i -> new Segment("f" + i, 0, step / 2, step, 2))
            .toList());
    Dataset<Edge> edges = new StoredDataset<>(Edge.TYPE, List.of(manifest));

    List<Split> splits =
        new SplitPlanner(
                List.of(
                    new PlannedInput.OfDataset<>(
                        edges, (row, position) -> {}, /* isSplittable= */ true)),
                sizes)
            .splits();

    assertThat(edges.count()).isEqualTo(WORDS / 2);
    assertThat(manifest.segments()).hasSizeLessThanOrEqualTo(200_000);
    assertThat(splits).hasSizeBetween(25_000, 50_000);
    assertThat(((Piece.Packed) Iterables.getLast(Iterables.getLast(splits).pieces())).position())
        .isEqualTo((WORDS - step) / 2);
    int reduceTasks = sizes.reduceTasks(1L << 40, WORDS);
    assertThat(RoundJob.taskOf((1L << 40) - 1, 1L << 40, reduceTasks)).isEqualTo(9_999);
  }

  @Test
  void manyReportsArriveInOrderAndTheFirstFaultIsTheOneTold() throws IOException {
    List<Integer> tasks = IntStream.range(0, 1000).boxed().toList();
    List<Integer> seen = new ArrayList<>();
    InOrder.forEach(tasks, task -> task, (task, report) -> seen.add(report));
    assertThat(seen).isEqualTo(tasks);

    assertThatThrownBy(
            () ->
                InOrder.forEach(
                    tasks,
                    task -> {
                      if (task >= 700) {
                        throw new IOException("task " + task);
                      }
                      return task;
                    },
                    (task, report) -> {}))
        .isInstanceOf(IOException.class)
        .hasMessage("task 700");
  }
}
