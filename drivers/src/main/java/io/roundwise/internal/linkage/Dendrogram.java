package io.roundwise.internal.linkage;

import io.roundwise.graph.Vertex;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.task.AnswerText;
import io.roundwise.internal.engine.task.FigureTallies;
import io.roundwise.internal.input.Names;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ThresholdList;
import io.roundwise.internal.shared.UnionFind;
import io.roundwise.mpc.Figures;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.RowBuilder;
import io.roundwise.mpc.Sink;
import io.roundwise.primitives.OneMachine.Sequential;
import java.util.Arrays;

/**
 * Labels whole components at every threshold, on one machine. It joins the edges level by level,
 * and looks after each.
 */
record Dendrogram(String thresholds, boolean areDistances)
    implements Sequential<WeightedEdge, Record>, OneJob.Printing<WeightedEdge, Record> {
  /** Returns the type of a vertex with its labels. */
  RecordType<Record> lineType() {
    return Vertex.TYPE.between(0, ThresholdList.parse(thresholds, areDistances).count());
  }

  /** Returns the column of labels that each level has. */
  int[] columns() {
    ThresholdList list = ThresholdList.parse(thresholds, areDistances);
    int[] columns = new int[list.count()];
    for (int column = 0; column < columns.length; column++) {
      columns[list.levelOf(list.values().get(column))] = column;
    }
    return columns;
  }

  /** Takes each cluster of each column, with its smallest vertex. */
  @FunctionalInterface
  interface Clusters {
    void add(int column, long size, long vertex);
  }

  @Override
  public void solve(Records<WeightedEdge> edges, Sink<Record> lines, Figures figures) {
    solve(edges, lines, ((FigureTallies) figures).clusters()::add);
  }

  void solve(Records<WeightedEdge> edges, Sink<Record> lines, Clusters clusters) {
    UnionFind sets = new UnionFind();
    for (int i = 0; i < edges.size(); i++) {
      sets.smallest(edges.word(i, WeightedEdge.U));
      sets.smallest(edges.word(i, WeightedEdge.U + 1));
    }
    int[] columns = columns();
    int[][] roots = new int[columns.length][sets.size()];
    int[] order = LevelForest.byLevel(edges);
    int next = 0;
    for (int level = 0; level < columns.length; level++) {
      for (; next < order.length && edges.real(order[next], 0) == level; next++) {
        sets.union(
            edges.word(order[next], WeightedEdge.U), edges.word(order[next], WeightedEdge.U + 1));
      }
      Arrays.setAll(roots[columns[level]], sets::root);
      count(sets, roots[columns[level]], columns[level], clusters);
    }
    RowBuilder<Record> line = lineType().newRow();
    for (int v = 0; v < sets.size(); v++) {
      line.clear().putLong(sets.vertex(v));
      for (int[] column : roots) {
        line.putLong(sets.vertex(column[v]));
      }
      lines.add(line);
    }
  }

  /** The value is the number of components at the first threshold. */
  @Override
  public void print(OneJob.Gathered<WeightedEdge> input, Records<Record> lines, AnswerText out) {
    Records<Names.Name> names = input.names();
    int fields = lines.type().width();
    byte[] name = {};
    for (int i = 0; i < lines.size(); i++) {
      for (int field = 0; field < fields; field++) {
        long vertex = lines.word(i, field);
        if (names == null) {
          out.text().putLong(vertex);
        } else {
          name =
              field > 0 && vertex == lines.word(i, field - 1)
                  ? name
                  : names.row((int) vertex).text(0);
          out.text().putText(name);
        }
      }
      out.endLine(lines.word(i, 0) == lines.word(i, 1) ? 1 : 0);
    }
  }

  private static void count(UnionFind sets, int[] roots, int column, Clusters clusters) {
    int[] sizes = new int[roots.length];
    for (int root : roots) {
      sizes[root]++;
    }
    for (int v = 0; v < sizes.length; v++) {
      if (sizes[v] > 0) {
        clusters.add(column, sizes[v], sets.vertex(v));
      }
    }
  }
}
