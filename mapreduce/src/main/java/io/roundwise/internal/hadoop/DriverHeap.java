package io.roundwise.internal.hadoop;

import static io.roundwise.internal.phrases.Phrases.grouped;

import io.roundwise.mpc.RunException;
import io.roundwise.mpc.Space;
import java.util.Optional;

/** The driver is a machine too, but on a cluster its heap has nothing to do with the tasks'. */
final class DriverHeap {
  /** The collected word, and what a round loop makes of it. */
  private static final int BYTES_PER_WORD = 24;

  private static final long FIXED_BYTES = 32 * TaskHeap.MEGABYTE;

  private DriverHeap() {}

  /** Few round loops collect anything near S, so a small heap is no reason to refuse a run. */
  static Optional<String> warning(long space) {
    return space <= mostWords()
        ? Optional.empty()
        : Optional.of(
            "The driver's heap holds %s words, which is less than S. A run that collects more stops; %s."
                .formatted(grouped(mostWords()), remedy(space)));
  }

  static void admit(long words) {
    if (words > mostWords()) {
      throw new RunException(
          "the driver would hold %s words, but its heap holds %s; %s"
              .formatted(grouped(words), grouped(mostWords()), remedy(words)));
    }
  }

  private static long mostWords() {
    return Math.max(Space.FLOOR, (Runtime.getRuntime().maxMemory() - FIXED_BYTES) / BYTES_PER_WORD);
  }

  private static String remedy(long words) {
    long megabytes = new TaskHeap(words * BYTES_PER_WORD + FIXED_BYTES).megabytesToAskFor();
    return "HADOOP_CLIENT_OPTS=-Xmx%dm gives it enough".formatted(megabytes);
  }
}
