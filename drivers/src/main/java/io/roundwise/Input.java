package io.roundwise;

import io.roundwise.data.Interval;
import io.roundwise.data.ItemSet;
import io.roundwise.data.Point;
import io.roundwise.graph.Edge;
import io.roundwise.graph.Graph;
import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.InputKind;
import io.roundwise.internal.input.NumberTables;
import io.roundwise.internal.input.SetFiles;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.results.InputSettings;
import io.roundwise.internal.spec.Origin;
import io.roundwise.internal.spec.Sources;
import io.roundwise.mpc.Dataset;
import java.util.List;

/**
 * The files of a run. Each method reads them as one kind of data, in one round or a few, and fixes
 * an S that was given in terms of n. So call one of them before anything else.
 */
public final class Input {
  private final Engine engine;
  private final List<InputFile> files;
  private final InputSettings settings;
  private Origin origin = Origin.NUMBERED;

  Input(Engine engine, List<InputFile> files, InputSettings settings) {
    this.engine = engine;
    this.files = files;
    this.settings = settings;
  }

  /** Reads a graph. Integers are their own ids, and names are numbered from 0 in sorted order. */
  public Graph<Edge> graph() {
    return read(GraphShape.UNWEIGHTED);
  }

  /** Reads a graph in which a missing weight is 1. */
  public Graph<WeightedEdge> weightedGraph() {
    return read(GraphShape.WEIGHTED);
  }

  /** Reads the numeric columns of a table. */
  public Dataset<Point> points() {
    return read(NumberTables.POINTS);
  }

  /** Reads one set from each line. */
  public Dataset<ItemSet> sets() {
    return read(new SetFiles());
  }

  /** Reads a start, an end and perhaps a weight from each line. */
  public Dataset<Interval> intervals() {
    return read(NumberTables.INTERVALS);
  }

  Origin origin() {
    return origin;
  }

  private <I> I read(InputKind<?, I> table) {
    return table.read(engine, files, settings.parse(/* forGraph= */ false));
  }

  private <E> Graph<E> read(GraphShape<E> shape) {
    Sources sources = new Sources(engine, files, settings.parse(/* forGraph= */ true));
    GraphInput<E> read = sources.read(new GraphReader<>(shape));
    engine.keepToTheEnd(read.names().entries());
    origin = Origin.of(sources, read);
    return read.graph();
  }
}
