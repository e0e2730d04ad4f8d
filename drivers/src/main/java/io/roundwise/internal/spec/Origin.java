package io.roundwise.internal.spec;

import io.roundwise.graph.Edge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.InProcessRunner;
import io.roundwise.internal.input.GraphInput;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.GraphShape;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.names.LocalDictionary;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.internal.pictures.SmallGraph;
import io.roundwise.mpc.Dataset;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What ties the ids of a run to the user's files.
 *
 * @param whole reads the graph again for a picture, if it is small enough for one
 */
public record Origin(Dictionary names, Supplier<Optional<SmallGraph>> whole) {
  /** Of points, sets and whatever else is known by its number. */
  public static final Origin NUMBERED = new Origin(Dictionary.INTEGERS, Optional::empty);

  /**
   * A picture cannot use the run's own edges, since a reader may have kept only a forest of them.
   */
  public static Origin of(Sources sources, GraphInput<?> read) {
    boolean small =
        read.graph().vertices() <= Picture.MOST_DOTS
            && read.edgesRead() + read.selfLoops() <= 2L * SmallGraph.MOST_EDGES
            && sources.files().stream().mapToLong(InputFile::length).sum()
                <= OneJob.MOST_DRAWN_BYTES;
    return new Origin(read.names(), () -> small ? readWhole(sources) : Optional.empty());
  }

  /**
   * Draws the graph with an answer, whose records have their vertices from the word {@code first}.
   */
  public Optional<Picture> draw(Engine engine, Dataset<?> answer, int first, Marks marks) {
    return whole.get().map(graph -> graph.draw(engine.peek(answer), first, marks));
  }

  private static Optional<SmallGraph> readWhole(Sources sources) {
    Engine aside = InProcessRunner.engineFor(sources.engine().storage());
    GraphInput<Edge> read =
        new GraphReader<>(GraphShape.UNWEIGHTED).read(aside, sources.files(), sources.options());
    LocalDictionary names =
        new LocalDictionary(read.names().hasNames() ? aside.peek(read.names().entries()) : null);
    return SmallGraph.of(aside.peek(read.graph().edges().union(read.graph().loops())), names::text);
  }
}
