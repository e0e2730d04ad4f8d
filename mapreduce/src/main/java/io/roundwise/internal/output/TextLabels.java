package io.roundwise.internal.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.task.ClusterTally;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.output.AnswerWriter.Written;
import io.roundwise.internal.output.parts.ResultColumn;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Row;
import io.roundwise.primitives.Feed;
import io.roundwise.primitives.Join;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Writes a labelling that goes on from an earlier one. Its vertices and labels are held as text,
 * also where the result has integers. The value is the number of vertices that are their own label.
 */
public record TextLabels(ResultColumn.Type vertices, ResultColumn.Type labels)
    implements Serializable {
  public static final String MERGED_FILE = "_merged.tsv";

  static final TextLabels NAMES = new TextLabels(ResultColumn.Type.TEXT, ResultColumn.Type.TEXT);

  /**
   * One map-only job writes the parts and the list of the retired labels, and counts the clusters.
   *
   * @param earlier each vertex with its label
   * @param retired each label that ends, with its successor
   * @param added further vertices with their labels
   * @param clusters each label with its size
   */
  public <T> Written write(
      Engine engine, Dataset<T> earlier, Dataset<T> retired, Dataset<T> added, Feed<?> clusters) {
    Join.Joiner<T, T, T> relabel =
        (row, match, out) -> {
          Row<T> label = match == null ? row : match;
          return out.putWords(row, 0, row.words(1))
              .putWords(label, label.words(1), label.words())
              .keep();
        };
    Feed<T> all =
        new Join<>("pass labels on", 1, earlier.type(), relabel)
            .feed(engine, Feed.of(earlier), Feed.of(retired))
            .concat(Feed.of(added));
    Written written =
        AnswerWriter.run(
            engine,
            plan -> {
              TextOutput out = plan.textOutput(/* byLargest= */ false);
              plan.textBeside(MERGED_FILE, retired, NAMES::print);
              all.into(plan, (row, at) -> out.endLine(print(row, out)));
              clusters.into(plan, (row, at) -> count(row, out.clusters()));
              return out;
            });
    AnswerWriter.checkBeside(engine, written, MERGED_FILE, retired.isEmpty());
    return written;
  }

  double print(Row<?> row, TextOutput line) {
    byte[] vertex = row.text(0);
    byte[] label = row.text(row.words(1));
    print(vertex, vertices, line);
    print(label, labels, line);
    return Arrays.equals(vertex, label) ? 1 : 0;
  }

  private static void print(byte[] text, ResultColumn.Type type, TextOutput line) {
    if (type == ResultColumn.Type.TEXT) {
      line.putText(text);
    } else {
      line.putLong(integer(text));
    }
  }

  private void count(Row<?> cluster, ClusterTally tally) {
    long size = cluster.word(cluster.words(1));
    if (labels == ResultColumn.Type.TEXT) {
      tally.add(0, size, cluster, 0);
    } else {
      tally.add(0, size, integer(cluster.text(0)));
    }
  }

  private static long integer(byte[] digits) {
    return Long.parseLong(new String(digits, US_ASCII));
  }
}
