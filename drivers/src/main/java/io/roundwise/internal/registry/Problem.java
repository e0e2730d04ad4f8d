package io.roundwise.internal.registry;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.graph.Claim;
import io.roundwise.graph.Graph;
import io.roundwise.graph.UnsuitableGraphException;
import io.roundwise.internal.checks.Check;
import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.formats.AnswerFormat;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.GraphInput;
import io.roundwise.internal.formats.GraphReader;
import io.roundwise.internal.formats.GraphShape;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import io.roundwise.primitives.Feed;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command that solves a problem on a graph.
 *
 * @param lines what a line of the result holds
 * @param headline the summary's first line, with a {@code %s} for the answer's value
 */
public record Problem<E, A>(
    String command,
    String purpose,
    String lines,
    String example,
    String headline,
    Objective objective,
    GraphShape<E> shape,
    AnswerFormat<A> format,
    Check<E> check,
    Auto<E, A> auto,
    List<Algorithm<Graph<E>, A>> algorithms) {

  /** What to run: one of {@link #algorithmNames}, and whether to check its answer. */
  public record Order(String algorithm, Knobs knobs, boolean verify) {}

  public List<String> algorithmNames() {
    return Stream.concat(Stream.of(Auto.NAME), algorithms.stream().map(Algorithm::name)).toList();
  }

  /** Throws an {@link InputException} if the order sets a constant that it cannot. */
  public void check(Order order) {
    order
        .knobs()
        .check(order.algorithm(), named(order).map(Algorithm::constants).orElse(List.of()));
  }

  /** Reads the files, solves, checks if asked, and writes. */
  public Solution solve(Engine engine, List<InputFile> files, ReadOptions options, Order order) {
    Optional<Algorithm<Graph<E>, A>> named = named(order);
    // A check needs the edges as they are in the file, without auto's shortcuts.
    GraphInput<E> input =
        GraphReader.read(
            engine, files, options, named.isPresent() || order.verify() ? shape : auto.shape());
    Auto.Choice<E, A> choice =
        named
            .map(algorithm -> new Auto.Choice<>(algorithm, ""))
            .orElseGet(() -> choose(engine, input.graph()));
    Algorithm.Answer<A> answer;
    try {
      answer = choice.solver().solve(engine, input.graph(), order.knobs());
    } catch (SpaceException e) {
      throw named.isPresent() && auto.worksAtAnySpace() && engine.space() >= Space.FLOOR
          ? new SpaceException(e.getMessage() + ", and --algorithm auto fits this S")
          : e;
    } catch (UnsuitableGraphException e) {
      throw new InputException(fillIn(e.template(), e.a(), e.b(), v -> input.describe(engine, v)));
    }
    Feed<A> records = Feed.of(answer.records());
    if (order.verify()) {
      judge(engine, input, format.claims(records), named.map(Algorithm::maximal).orElse(true));
    }

    AnswerWriter.Written written = AnswerWriter.write(engine, records, format, input.names());
    if (answer.value() != null) {
      written = new AnswerWriter.Written(written.directory(), answer.value());
    }
    return new Solution(
        choice.name(),
        written,
        answer.bound() == null
            ? null
            : new Quality(objective == Objective.LARGEST, written.value(), answer.bound()));
  }

  /** Reads a graph and an answer. Explains what was proved, or throws with a counter-example. */
  public void verify(Engine engine, List<InputFile> files, ReadOptions options, boolean maximal) {
    List<InputFile> cast =
        files.stream().map(file -> file.role().isAnswer() ? file.as(format.role()) : file).toList();
    GraphInput<E> input = GraphReader.read(engine, cast, options, shape);
    judge(engine, input, Feed.of(input.claims()), maximal);
  }

  private void judge(Mpc mpc, GraphInput<E> input, Feed<Claim> answer, boolean maximal) {
    Verdict verdict = (maximal ? check : check.withoutMaximality()).run(mpc, input.graph(), answer);
    announce(mpc, verdict, vertex -> input.describe(mpc, vertex));
  }

  /** Explains what was proved, or throws with the counter-example. */
  static void announce(Mpc mpc, Verdict verdict, LongFunction<String> nameOf) {
    if (verdict instanceof Verdict.Refuted wrong) {
      throw new WrongAnswerException(fillIn(wrong.template(), wrong.a(), wrong.b(), nameOf));
    }
    Verdict.Passed passed = (Verdict.Passed) verdict;
    mpc.explain("Proved: " + passed.proved() + ".");
    if (!passed.notProved().isEmpty()) {
      mpc.explain("Not proved: " + passed.notProved() + ".");
    }
  }

  private static String fillIn(String template, long a, long b, LongFunction<String> nameOf) {
    return Pattern.compile("\\{[ab]}")
        .matcher(template)
        .replaceAll(
            slot -> Matcher.quoteReplacement(nameOf.apply(slot.group().equals("{a}") ? a : b)));
  }

  private Optional<Algorithm<Graph<E>, A>> named(Order order) {
    checkArgument(
        algorithmNames().contains(order.algorithm()), "no algorithm %s", order.algorithm());
    return algorithms.stream().filter(each -> each.name().equals(order.algorithm())).findAny();
  }

  private Auto.Choice<E, A> choose(Mpc mpc, Graph<E> graph) {
    Auto.Choice<E, A> choice = auto.choose().apply(mpc, graph);
    mpc.explain("Chose %s, because %s.".formatted(choice.name(), choice.because()));
    return choice;
  }
}
