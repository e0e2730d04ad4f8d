package io.roundwise.internal.spec;

import static java.util.Objects.requireNonNull;

import io.roundwise.mpc.Mpc;
import io.roundwise.primitives.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Problem}: what it finds, its algorithms, and the rules of {@code auto} in order.
 *
 * @param <I> the input
 * @param <T> a record of the input
 * @param <A> a record of the answer
 */
public final class Entry<I, T, A> {
  private final Heading heading;
  private final Domain<I, T, A> domain;
  private final List<Algorithm<I, A>> algorithms = new ArrayList<>();
  private final List<Auto.Rule<I, A>> rules = new ArrayList<>();
  private @Nullable String guarantee;
  private Optional<Forms<I, A>> forms = Optional.empty();
  private @Nullable Alone<T, A> alone;
  private @Nullable Auto<I, A> auto;

  private Entry(Heading heading, Domain<I, T, A> domain) {
    this.heading = heading;
    this.domain = domain;
  }

  /** Starts an entry, with the sentence that {@code --help} has for it. */
  public static Heading command(String name, String purpose) {
    return new Heading(name, purpose, "", "", "", /* maximises= */ true, Set.of(), null);
  }

  /**
   * What the command line says of a problem.
   *
   * @param lines what a line of the result holds
   * @param valueName what the summary calls the answer's value
   * @param options which of the options that {@link Knobs} names it takes
   * @param variant what the command is with an option that changes the form of its answer
   */
  public record Heading(
      String command,
      String purpose,
      String lines,
      String example,
      String valueName,
      boolean maximises,
      Set<String> options,
      @Nullable Problem<?, ?> variant) {
    public Heading writing(String line) {
      return new Heading(command, purpose, line, example, valueName, maximises, options, variant);
    }

    public Heading example(String words) {
      return new Heading(command, purpose, lines, words, valueName, maximises, options, variant);
    }

    public Heading maximising(String value) {
      return new Heading(command, purpose, lines, example, value, true, options, variant);
    }

    public Heading minimising(String value) {
      return new Heading(command, purpose, lines, example, value, false, options, variant);
    }

    public Heading taking(String... own) {
      return new Heading(
          command, purpose, lines, example, valueName, maximises, Set.of(own), variant);
    }

    public Heading withVariant(Problem<?, ?> other) {
      return new Heading(command, purpose, lines, example, valueName, maximises, options, other);
    }

    public <I, T, A> Entry<I, T, A> on(Domain<I, T, A> domain) {
      return new Entry<>(this, domain);
    }
  }

  public Entry<I, T, A> withForms(Forms<I, A> further) {
    forms = Optional.of(further);
    return this;
  }

  @SafeVarargs
  public final Entry<I, T, A> lists(Algorithm<I, A>... more) {
    for (Algorithm<I, A> each : more) {
      algorithms.add(each);
    }
    return this;
  }

  public Entry<I, T, A> lists(List<Algorithm<I, A>> more) {
    algorithms.addAll(more);
    return this;
  }

  /** Says what holds whichever rule speaks, where that is not the last one's guarantee. */
  public Entry<I, T, A> autoGives(String always) {
    guarantee = always;
    return this;
  }

  /** Lists the method that all rules choose, so that by its name it does just what they do. */
  public Entry<I, T, A> listsWhatAutoRuns(Algorithm.Description method) {
    return lists(
        method.by(
            knobs -> (mpc, input) -> requireNonNull(auto).choose(mpc, input, knobs).run().get()));
  }

  /** The first rule. A run tries it on the files, and again once it has stored the input. */
  public Entry<I, T, A> ifItFits(Alone<T, A> kernel, Function<I, Intake<T>> intake) {
    return ifItFits(kernel, intake, Auto.FITS);
  }

  public Entry<I, T, A> ifItFits(
      Alone<T, A> kernel, Function<I, Intake<T>> intake, String because) {
    listed(kernel.algorithm());
    alone = kernel;
    return or((mpc, input, knobs) -> kernel.choose(mpc, intake.apply(input), knobs, because));
  }

  /** A test of an input, beside S and the options. */
  @FunctionalInterface
  public interface Condition<I> {
    boolean holds(Mpc mpc, I input, Knobs knobs);
  }

  public Entry<I, T, A> when(Condition<I> condition, String algorithm, String because) {
    Algorithm.Method<I, A> then = listed(algorithm).method();
    return or(
        (mpc, input, knobs) ->
            condition.holds(mpc, input, knobs)
                ? Optional.of(then.chosen(algorithm, because, mpc, input, knobs))
                : Optional.empty());
  }

  public Entry<I, T, A> or(Auto.Rule<I, A> rule) {
    rules.add(rule);
    return this;
  }

  /**
   * Spends a job on dropping repeats, and tries the first rule again. The last rule shares that
   * job.
   */
  public <J> LastRule<I, J, A> orWithoutRepeats(
      BiFunction<Mpc, I, Intake.Distinct<J, T>> dropping, String ifItFits) {
    Alone<T, A> kernel = requireNonNull(alone);
    return (algorithm, because, rest) ->
        endingWith(
            algorithm,
            (mpc, input, knobs) -> {
              Intake.Distinct<J, T> distinct = dropping.apply(mpc, input);
              Supplier<Ending<A>> run = () -> rest.solve(mpc, input, distinct.input(), knobs);
              return kernel
                  .choose(mpc, distinct.intake(), knobs, ifItFits)
                  .or(() -> Optional.of(new Auto.Choice<>(algorithm, because, run)));
            });
  }

  public Problem<I, A> otherwise(String algorithm, String because) {
    return otherwise(algorithm, because, listed(algorithm).method());
  }

  /** Runs the algorithm with a shortcut that only {@code auto} may take. */
  public Problem<I, A> otherwise(String algorithm, String because, Algorithm.Method<I, A> method) {
    return endingWith(
        algorithm,
        (mpc, input, knobs) -> Optional.of(method.chosen(algorithm, because, mpc, input, knobs)));
  }

  /** An algorithm from the point at which it has dropped the repeats. */
  @FunctionalInterface
  public interface Rest<I, J, A> {
    Ending<A> solve(Mpc mpc, I asRead, J distinct, Knobs knobs);
  }

  @FunctionalInterface
  public interface LastRule<I, J, A> {
    Problem<I, A> otherwise(String algorithm, String because, Rest<I, J, A> rest);
  }

  private Algorithm<I, A> listed(String name) {
    return algorithms.stream()
        .filter(each -> each.name().equals(name))
        .findAny()
        .orElseThrow(() -> new IllegalStateException(heading.command + " does not list " + name));
  }

  private Problem<I, A> endingWith(String lastResort, Auto.Rule<I, A> rule) {
    rules.add(rule);
    Algorithm.Description last = listed(lastResort).about();
    auto =
        new Auto<>(
            Objects.requireNonNullElse(guarantee, last.guarantee()),
            last.needs().equals(Regime.ANY_SPACE),
            List.copyOf(rules));
    Problem.FirstJob<I, T, A> first = new Problem.FirstJob<>(domain, requireNonNull(alone));
    return new Problem<>(heading, first, auto, List.copyOf(algorithms), forms);
  }
}
