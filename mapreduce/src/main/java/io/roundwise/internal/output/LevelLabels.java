package io.roundwise.internal.output;

import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.task.TextOutput;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.mpc.Records;
import java.io.Serializable;

/**
 * Labels whole components on one machine, and prints each vertex with a label for every threshold.
 * The value is the number of clusters in the first column.
 */
public record LevelLabels(Labeller kernel, int columns) implements Printing<WeightedEdge, Vertex> {
  /** Returns the vertices, and fills each column with the place among them of each one's label. */
  @FunctionalInterface
  public interface Labeller extends Serializable {
    long[] label(Records<WeightedEdge> edges, int[][] columns);
  }

  /** The lines follow from the input alone. */
  @Override
  public void print(
      Records<WeightedEdge> edges, LocalDictionary names, Records<Vertex> unused, TextOutput out) {
    int[][] labels = new int[columns][];
    long[] vertices = kernel.label(edges, labels);
    for (int v = 0; v < vertices.length; v++) {
      names.print(vertices[v], out);
      for (int[] column : labels) {
        names.print(vertices[column[v]], out);
      }
      out.endLine(labels[0][v] == v ? 1 : 0);
    }
    out.clusters().shareAmong(columns);
    for (int column = 0; column < columns; column++) {
      int[] sizes = new int[vertices.length];
      for (int label : labels[column]) {
        sizes[label]++;
      }
      for (int v = 0; v < sizes.length; v++) {
        if (sizes[v] > 0) {
          names.count(out.clusters(), column, sizes[v], vertices[v]);
        }
      }
    }
  }
}
