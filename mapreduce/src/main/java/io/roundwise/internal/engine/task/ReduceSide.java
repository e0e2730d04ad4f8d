package io.roundwise.internal.engine.task;

import io.roundwise.internal.engine.storage.Block;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One reduce task: loads each of its machines in turn, and lets it compute. */
public final class ReduceSide extends Task {
  private final LoadHistogram machines = new LoadHistogram();
  private final long broadcastWords;
  private long wordsReceived;

  public ReduceSide(TaskAttempt attempt, int index) throws IOException {
    super(attempt, TaskReport.reduceTask(index));
    start();
    broadcastWords = plan.wordsForEachMachine();
  }

  /** Gives the current machine a block from a {@link BlockSender}. Past S it is only counted. */
  public void receive(byte[] block, int length) {
    int words = BlockSender.wordsIn(block);
    wordsReceived += words;
    if (meter.admit(words) && !hasGivenUp()) {
      plan.inboxes().get(block[0]).receive(Arrays.copyOf(block, length + Block.SLACK));
    }
  }

  /** Runs the machine that has now received all its blocks. */
  public void compute(long machine) throws IOException {
    long received = broadcastWords + meter.takeSent();
    machines.add(Math.min(received, meter.space()));
    if (check(machine, "was sent", received)) {
      attempt(
          () -> {
            plan.inboxes().forEach(PlannedInbox::unpack);
            plan.computation().accept(machine);
            check(machine, "sent", meter.takeSent());
          });
    } else {
      wordsReceived -= received - meter.space();
    }
    plan.inboxes().forEach(PlannedInbox::clear);
  }

  public void finish() throws IOException {
    report(machines, wordsReceived, List.of());
  }

  private boolean check(long machine, String didWhat, long words) {
    boolean fits = meter.note(words);
    if (!fits) {
      note(Fault.of(meter.overflow("machine " + machine + " " + didWhat, words)));
    }
    return fits;
  }
}
