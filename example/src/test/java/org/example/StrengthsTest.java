package org.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.testing.RoundHarness;
import java.nio.file.Path;
import java.util.List;
import org.example.Strengths.AddUp;
import org.example.Strengths.Strength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrengthsTest {
  private static final List<WeightedEdge> PATH =
      List.of(new WeightedEdge(0.5, 1, 2), new WeightedEdge(2, 2, 3));

  @TempDir Path directory;

  @Test
  void addsUpEachVertexOnOneMachine() {
    RoundHarness harness = new RoundHarness(directory, 100);
    Dataset<Strength> sums = harness.run(new AddUp(harness.dataset(WeightedEdge.TYPE, PATH), 2));

    assertThat(harness.sent(RecordType.of(Strength.class)).get(0L))
        .extracting(Strength::vertex)
        .containsOnly(2L);
    assertThat(harness.records(sums)).contains(new Strength(2, 2.5)).hasSize(3);
    assertThat(harness.ledger().maxWords()).isEqualTo(4);
  }

  @Test
  void oneMachineIsNotEnoughForASmallS() {
    RoundHarness harness = new RoundHarness(directory, 6);
    AddUp round = new AddUp(harness.dataset(WeightedEdge.TYPE, PATH), 1);

    assertThatThrownBy(() -> harness.run(round)).hasMessageContaining("machine 0 was sent 8 words");
  }
}
