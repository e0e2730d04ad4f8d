package starters;

import io.roundwise.Answer;
import io.roundwise.Input;
import io.roundwise.Program;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.Label;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Inbox;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Output;
import io.roundwise.mpc.Plan;
import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Round;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lab 4: connected components from sketches, on a machine that never sees the edges. */
public final class Sketches implements Program {
  static final int PHASES = 12;
  static final int LEVELS = 18;

  /**
   * A row of cells for each phase. A cell is two words: a XOR of edges, and one of their hashes.
   */
  static final int WORDS = PHASES * LEVELS * 2;

  @SuppressWarnings("ArrayRecordComponent") // A record's components are its words.
  record Sketch(long vertex, long[] cells) {
    static final RecordType<Sketch> TYPE = RecordType.of(Sketch.class);
  }

  @Override
  public Answer<Label> run(Mpc mpc, Input input) {
    Graph<Edge> graph = input.graph();
    Randomness random = mpc.random("sketches");
    Dataset<Sketch> sketches = mpc.run(new SketchVertices(graph.edges(), graph.vertices(), random));
    return Answer.of(mpc.run(new Boruvka(sketches, random)), 1);
  }

  /** Adds an edge, which is packed in one word, to a sketch. Adding it again takes it out. */
  static void toggle(long[] cells, long edge, Randomness random) {
    // TODO: in each phase's row, pick cell j with probability 2^-(j+1), and XOR the edge into it.
  }

  /** Returns the edges that stand alone in a cell of the phase's row. */
  static List<Long> recover(long[] cells, int phase, Randomness random) {
    List<Long> edges = new ArrayList<>();
    // TODO: a cell holds just one edge if its second word is the hash of its first.
    return edges;
  }

  /** Makes {@code sum} the sketch of both sets of vertices together. */
  static void add(long[] sum, long[] other) {
    // TODO: edges between the two sets must cancel.
  }

  /** Returns the first of a cell's two words. */
  static int cell(int phase, int level) {
    return 2 * (phase * LEVELS + level);
  }

  record SketchVertices(Dataset<Edge> edges, long vertices, Randomness random)
      implements Round<Dataset<Sketch>> {
    @Override
    public Dataset<Sketch> plan(Plan plan) {
      Inbox<Edge> incident = plan.inbox(Edge.TYPE);
      Output<Sketch> sketches = plan.output("sketches", Sketch.TYPE);
      plan.map(
          edges,
          edge -> {
            incident.send(edge.u(), edge);
            incident.send(edge.v(), edge);
          });
      plan.compute(
          vertices,
          vertex -> {
            long[] cells = new long[WORDS];
            incident.received().forEach(edge -> toggle(cells, (edge.u() << 32) | edge.v(), random));
            sketches.add(new Sketch(vertex, cells));
          });
      return sketches;
    }
  }

  record Boruvka(Dataset<Sketch> sketches, Randomness random) implements Round<Dataset<Label>> {
    @Override
    public Dataset<Label> plan(Plan plan) {
      Inbox<Sketch> all = plan.gather(sketches);
      Output<Label> labels = plan.output("labels", Label.TYPE);
      plan.compute(
          1,
          machine -> {
            int[] label = IntStream.range(0, all.received().size()).toArray();
            for (int phase = 0; phase < PHASES; phase++) {
              for (long[] cells : sketchesOfSets(all.received(), label).values()) {
                recover(cells, phase, random).forEach(edge -> join(label, edge));
              }
            }
            for (int vertex = 0; vertex < label.length; vertex++) {
              labels.add(new Label(vertex, label[vertex]));
            }
          });
      return labels;
    }
  }

  static Map<Integer, long[]> sketchesOfSets(Records<Sketch> sketches, int[] label) {
    Map<Integer, long[]> sums = new TreeMap<>();
    for (Sketch sketch : sketches) {
      add(
          sums.computeIfAbsent(label[(int) sketch.vertex()], set -> new long[WORDS]),
          sketch.cells());
    }
    return sums;
  }

  /** Gives the sets at both ends of an edge the smaller of their labels. */
  static void join(int[] label, long edge) {
    int a = label[(int) (edge >> 32)];
    int b = label[(int) edge];
    if (a != b) {
      Arrays.setAll(label, v -> label[v] == Math.max(a, b) ? Math.min(a, b) : label[v]);
    }
  }
}
