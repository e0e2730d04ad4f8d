package io.roundwise.internal.engine.task;

import com.google.common.base.Strings;
import io.roundwise.internal.engine.storage.Segment;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one task did. It is committed with the task's outputs, so the driver sees exactly one report
 * per task however many attempts ran. Hadoop's counters can only sum, and on YARN they are gone
 * with the job unless a history server runs.
 *
 * @param machines what each machine of a reduce task received
 * @param demand like maxWords, as if nobody had stopped at S
 * @param shuffledWords sent by a map task, or received by a reduce task
 * @param read what a map task found in each of its pieces
 * @param outputs the segments of each of the plan's outputs
 * @param tallies the state of each of the plan's tallies
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TaskReport(
    long[] machines,
    long maxWords,
    long demand,
    long shuffledWords,
    List<Read> read,
    List<List<Segment>> outputs,
    List<long[]> tallies,
    @Nullable Fault fault)
    implements Serializable {

  /**
   * The lines of a piece of text, and the entries on them that a header may have promised.
   *
   * @param doubtLine where its parser's doubt arose, or 0 if it has none
   */
  public record Read(long lines, long entries, long doubtLine, String doubt)
      implements Serializable {
    static final Read NO_TEXT = new Read(0, 0, 0, "");
  }

  public static String mapTask(int index) {
    return "m-" + Strings.padStart(Integer.toString(index), 7, '0');
  }

  public static String reduceTask(int index) {
    return "r-" + Strings.padStart(Integer.toString(index), 7, '0');
  }

  public static String file(String directory, String task) {
    return directory + "/report-" + task;
  }
}
