package io.roundwise.internal.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.junit.jupiter.api.Test;

class HeartbeatTest {
  @Test
  void aTaskThatOnlyComputesStillReportsProgress() {
    Configuration conf = new Configuration(/* loadDefaults= */ false);
    conf.setLong(MRJobConfig.TASK_TIMEOUT, 100);
    AtomicInteger beats = new AtomicInteger();
    TaskAttemptContext context = mock();
    when(context.getConfiguration()).thenReturn(conf);
    doAnswer(call -> beats.incrementAndGet()).when(context).progress();

    Heartbeat heartbeat = new Heartbeat(context);
    Instant giveUp = Instant.now().plusSeconds(60);
    while (beats.get() < 3 && Instant.now().isBefore(giveUp)) {
      Thread.onSpinWait();
    }
    heartbeat.close();

    assertThat(beats).hasValueGreaterThanOrEqualTo(3);
  }
}
