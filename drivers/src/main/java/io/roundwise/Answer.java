package io.roundwise;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.roundwise.graph.WeightedEdge;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.internal.output.AnswerFormat;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.pictures.Marks;
import io.roundwise.internal.pictures.SmallGraph;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.spec.Origin;
import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.RecordType;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Found;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Records that a {@link Program} can return to have them written, or hand on to the next algorithm.
 *
 * @param <A> the type of the records
 */
public final class Answer<A> {
  private final Supplier<Dataset<A>> records;
  private final @Nullable BigDecimal bound;

  /** Writes the records, given what ties their ids to the input. */
  private final BiFunction<Engine, Origin, Solution> writer;

  Answer(
      Supplier<Dataset<A>> records,
      @Nullable BigDecimal bound,
      BiFunction<Engine, Origin, Solution> writer) {
    this.records = records;
    this.bound = bound;
    this.writer = writer;
  }

  /**
   * Returns an answer with a line for each record, in the dataset's order. Its value is their
   * number.
   *
   * @param records whose components are all {@code long} or {@code double}
   * @param vertices how many of the first components are vertices, which are written as the input
   *     had them: 0, 1 or 2. A {@link WeightedEdge} has 2, and its weight is written last.
   */
  public static <A> Answer<A> of(Dataset<A> records, int vertices) {
    return of(Found.of(records), records.type(), vertices);
  }

  /**
   * Like the other, for an algorithm whose last step has not run. That step then writes the lines
   * too, which saves a job, unless the vertices have names.
   */
  public static <A> Answer<A> of(Ending<A> ending, RecordType<A> type, int vertices) {
    int first = vertices > 0 && type.equals(WeightedEdge.TYPE) ? WeightedEdge.U : 0;
    checkArgument(
        type.width() > 0, "an answer holds longs and doubles only, and %s has more", type);
    checkArgument(
        vertices >= 0
            && vertices <= 2
            && first + vertices <= type.fields()
            && IntStream.range(first, first + vertices)
                .allMatch(i -> type.fieldType(i) == long.class),
        "%s does not start with %s vertices, and an answer has 2 at most",
        type,
        vertices);
    AnswerFormat<A> format = new AnswerFormat<>(first, vertices, row -> 1);
    Marks marks =
        vertices == 2 ? Marks.EDGES : type.fields() == 1 ? Marks.VERTICES : Marks.VERTEX_GROUPS;
    AtomicReference<Ending<A>> left = new AtomicReference<>(ending);
    Supplier<Dataset<A>> all = () -> left.updateAndGet(Ending::run).run().answer();
    return new Answer<>(
        all,
        null,
        (engine, origin) -> {
          Dictionary names = vertices == 0 ? Dictionary.INTEGERS : origin.names();
          engine.shapeResult(form -> form.with(format.columnsOf(type)));
          if (!names.hasNames()) {
            left.set(AnswerWriter.finish(engine, requireNonNull(left.get()), format.lines(type)));
          }
          Dataset<A> records = all.get();
          boolean drawn = vertices > 0 && records.count() <= SmallGraph.MOST_EDGES;
          return new Solution(
              "",
              AnswerWriter.write(engine, records, format, names),
              "Lines",
              List.of(),
              () -> drawn ? origin.draw(engine, records, first, marks) : Optional.empty());
        });
  }

  /** Returns the records. Those of a clustering are its centres. */
  public Dataset<A> records() {
    return records.get();
  }

  /** Returns a value that no answer betters, if the algorithm proved one. */
  public Optional<BigDecimal> bound() {
    return Optional.ofNullable(bound);
  }

  /**
   * Returns this answer with a value of your own for the summary, such as "Total weight", and no
   * bound.
   */
  public Answer<A> withValue(String name, double value) {
    checkArgument(Double.isFinite(value), "the value is not finite");
    return new Answer<>(
        records,
        null,
        (engine, origin) -> {
          Solution was = writer.apply(engine, origin);
          AnswerWriter.Written lines = was.answer().withValue(BigDecimal.valueOf(value));
          return new Solution(was.algorithm(), lines, name, was.why(), was.picture());
        });
  }

  Solution write(Engine engine, Origin origin, String program) {
    Solution last = writer.apply(engine, origin);
    List<String> why = new ArrayList<>(List.of("It is the program that was given."));
    if (!last.algorithm().isEmpty()) {
      why.add("Its answer is that of " + last.algorithm() + ".");
    }
    why.addAll(last.why());
    return new Solution(
        program,
        last.answer(),
        last.valueName(),
        last.quality(),
        last.guarantee(),
        why,
        last.picture());
  }
}
