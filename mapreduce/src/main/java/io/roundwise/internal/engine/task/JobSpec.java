package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Segment;
import io.roundwise.internal.output.parts.ResultForm;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.Round;
import io.roundwise.mpc.Space;
import java.io.Serializable;
import java.util.List;

/**
 * All that a task needs to know besides its split or its machines.
 *
 * @param space S, which is a function of n only while the input is first being read
 * @param maxSpace the largest S that a task's heap holds, which bounds S until n is known
 * @param directory where the job's files are once it has committed
 * @param segmentWords how finely outputs can be split later
 * @param bufferWords what a map task may buffer before it hands blocks to Hadoop
 */
public record JobSpec(
    Round<?> round,
    Space space,
    long maxSpace,
    Randomness random,
    List<List<Segment>> broadcasts,
    String directory,
    long segmentWords,
    long bufferWords,
    ResultForm resultForm)
    implements Serializable {
  public long broadcastWords() {
    return broadcasts.stream().flatMap(List::stream).mapToLong(Segment::words).sum();
  }
}
