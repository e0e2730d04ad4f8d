package io.roundwise.internal.registry;

import static io.roundwise.internal.text.Phrases.quoted;

import io.roundwise.internal.answers.UnsuitableGraphException;
import io.roundwise.internal.checks.Verdict;
import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.engine.WrongAnswerException;
import io.roundwise.internal.formats.AnswerWriter;
import io.roundwise.internal.formats.ReadOptions;
import io.roundwise.internal.text.InputFile;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A command that solves a problem.
 *
 * @param lines what a line of the result holds
 * @param headline the summary's first line, with a {@code %s} for the answer's value
 * @param options which of {@link Knobs#K} and {@link Knobs#MAX_ITERATIONS} it takes
 */
public record Problem<I, A>(
    String command,
    String purpose,
    String lines,
    String example,
    String headline,
    Objective objective,
    Domain<I, A> domain,
    Auto<I, A> auto,
    List<Algorithm<I, A>> algorithms,
    Set<String> options) {

  Problem(
      String command,
      String purpose,
      String lines,
      String example,
      String headline,
      Objective objective,
      Domain<I, A> domain,
      Auto<I, A> auto,
      List<Algorithm<I, A>> algorithms) {
    this(command, purpose, lines, example, headline, objective, domain, auto, algorithms, Set.of());
  }

  /** What to run: one of {@link #algorithmNames}, and whether to check its answer. */
  public record Order(String algorithm, Knobs knobs, boolean verify) {}

  public List<String> algorithmNames() {
    return Stream.concat(Stream.of(Auto.NAME), algorithms.stream().map(Algorithm::name)).toList();
  }

  /** Throws an {@link InputException} unless the order names an algorithm and suits it. */
  public void check(Order order) {
    Knobs knobs = order.knobs();
    if (options.contains(Knobs.K) ? knobs.k() < 1 : knobs.k() != 0) {
      throw new InputException(
          command + (options.contains(Knobs.K) ? " needs a positive -k" : " takes no -k"));
    }
    knobs.check(order.algorithm(), named(order).map(Algorithm::constants).orElse(List.of()));
  }

  /** Reads the files, solves, checks if asked, and writes. */
  public Solution solve(Engine engine, List<InputFile> files, ReadOptions reading, Order order) {
    Optional<Algorithm<I, A>> named = named(order);
    Knobs knobs = order.knobs();
    // A check needs the input as it is in the file, without auto's shortcuts.
    Domain.Loaded<I, A> loaded =
        domain.read(engine, files, reading, named.isEmpty() && !order.verify());
    Auto.Choice<I, A> choice =
        named
            .map(algorithm -> new Auto.Choice<>(algorithm, ""))
            .orElseGet(() -> choose(engine, loaded.input(), knobs));
    Algorithm.Answer<A> answer;
    try {
      answer = choice.solver().solve(engine, loaded.input(), knobs);
    } catch (SpaceException e) {
      throw named.isPresent() && auto.worksAtAnySpace() && engine.space() >= Space.FLOOR
          ? new SpaceException(e.getMessage() + ", and --algorithm auto fits this S")
          : e;
    } catch (UnsuitableGraphException e) {
      throw new InputException(fillIn(e.template(), e.a(), e.b(), loaded));
    }
    if (order.verify()) {
      announce(
          engine,
          loaded.check(answer.records(), knobs, named.map(Algorithm::maximal).orElse(true)),
          loaded);
    }
    AnswerWriter.Written written = loaded.write(answer.records(), knobs);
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

  /** Reads an input and an answer. Explains what was proved, or throws with a counter-example. */
  public void verify(
      Engine engine, List<InputFile> files, ReadOptions reading, Knobs knobs, boolean maximal) {
    Domain.Loaded<I, A> loaded = domain.read(engine, files, reading, /* shortcuts= */ false);
    announce(engine, loaded.checkFiles(knobs, maximal), loaded);
  }

  private static void announce(Mpc mpc, Verdict verdict, Domain.Loaded<?, ?> input) {
    if (verdict instanceof Verdict.Refuted wrong) {
      throw new WrongAnswerException(fillIn(wrong.template(), wrong.a(), wrong.b(), input));
    }
    Verdict.Passed passed = (Verdict.Passed) verdict;
    mpc.explain("Proved: " + passed.proved() + ".");
    if (!passed.notProved().isEmpty()) {
      mpc.explain("Not proved: " + passed.notProved() + ".");
    }
  }

  private static String fillIn(String template, long a, long b, Domain.Loaded<?, ?> input) {
    return Pattern.compile("\\{[ab]}")
        .matcher(template)
        .replaceAll(
            slot -> Matcher.quoteReplacement(input.describe(slot.group().equals("{a}") ? a : b)));
  }

  private Optional<Algorithm<I, A>> named(Order order) {
    if (!algorithmNames().contains(order.algorithm())) {
      throw new InputException(
          "%s has no algorithm %s; it has %s"
              .formatted(command, quoted(order.algorithm()), String.join(", ", algorithmNames())));
    }
    return algorithms.stream().filter(each -> each.name().equals(order.algorithm())).findAny();
  }

  private Auto.Choice<I, A> choose(Mpc mpc, I input, Knobs knobs) {
    Auto.Choice<I, A> choice = auto.chooser().choose(mpc, input, knobs);
    mpc.explain("Chose %s, because %s.".formatted(choice.name(), choice.because()));
    return choice;
  }
}
