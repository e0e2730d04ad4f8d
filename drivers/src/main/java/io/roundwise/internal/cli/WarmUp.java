package io.roundwise.internal.cli;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.PrintWriter;
import java.io.Writer;
import org.apache.hadoop.conf.Configuration;

/**
 * Runs some commands on the samples, so that bin/roundwise can archive the classes that they load.
 */
public final class WarmUp {
  private static final ImmutableList<String> EXAMPLES =
      ImmutableList.of(
          "matching IN/clique.txt OUT --algorithm=filtering --space=300",
          "components IN/islands.txt OUT",
          "mst IN/roads.csv OUT",
          "mis IN/petersen.txt OUT",
          "matching IN/petersen.txt OUT",
          "k-means IN/points.csv OUT -k=3",
          "generate cycles OUT-table --output-format=parquet",
          "components OUT-table OUT");

  private WarmUp() {}

  /** Takes the directory of the samples, and one for results. */
  public static void main(String[] args) {
    HadoopLogging.configure(/* debug= */ false);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String example : EXAMPLES) {
      String[] words =
          Splitter.on(' ')
              .splitToStream(example + " --overwrite")
              .map(
                  word ->
                      word.startsWith("IN")
                          ? args[0] + word.substring(2)
                          : word.replace("OUT", args[1]))
              .toArray(String[]::new);
      Main.run(new Configuration(), nowhere, nowhere, words);
    }
    System.exit(0);
  }
}
