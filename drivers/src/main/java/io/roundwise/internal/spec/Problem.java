package io.roundwise.internal.spec;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.engine.Engine;
import io.roundwise.internal.input.GraphReader;
import io.roundwise.internal.input.OneJob;
import io.roundwise.internal.input.survey.ReadOptions;
import io.roundwise.internal.input.text.InputFile;
import io.roundwise.internal.input.text.Numbers;
import io.roundwise.internal.output.AnswerWriter;
import io.roundwise.internal.pictures.Picture;
import io.roundwise.internal.results.InputSettings;
import io.roundwise.internal.results.Quality;
import io.roundwise.internal.results.Solution;
import io.roundwise.internal.shared.UnsuitableGraphException;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.Space;
import io.roundwise.mpc.SpaceException;
import io.roundwise.primitives.Ending;
import io.roundwise.primitives.Found;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A command that solves a problem. {@link Entry} builds one. */
public record Problem<I, A>(
    Entry.Heading heading,
    FirstJob<I, ?, A> firstJob,
    Auto<I, A> auto,
    List<Algorithm<I, A>> algorithms,
    Optional<Forms<I, A>> forms) {

  /** How the input is read, and how that job solves it if it fits one machine. */
  public record FirstJob<I, T, A>(Domain<I, T, A> domain, Alone<T, A> alone) {}

  /** What to run: one of {@link #algorithmNames}, and whether to check its answer. */
  public record Order(String algorithm, Knobs knobs, boolean verify) {
    public static final Order DEFAULT = new Order(Auto.NAME, Knobs.DEFAULT, /* verify= */ false);

    boolean isAuto() {
      return algorithm.equals(Auto.NAME);
    }

    /** A named algorithm runs as published, and a check needs the input as it is in the file. */
    boolean allowsShortcuts() {
      return isAuto() && !verify;
    }

    /** Returns the options that tell one run from another. */
    public Map<String, String> asOptions() {
      Map<String, String> all = new LinkedHashMap<>();
      all.put("--algorithm", algorithm);
      all.put("--epsilon", Numbers.format(knobs.epsilon()));
      if (knobs.k() > 0) {
        all.put(Knobs.K, Long.toString(knobs.k()));
      }
      if (knobs.ranks()) {
        all.put(Knobs.RANKS, "true");
      }
      if (knobs.duplicates()) {
        all.put(Knobs.DUPLICATES, "true");
      }
      if (knobs.maxIterations() != Knobs.DEFAULT.maxIterations()) {
        all.put(Knobs.MAX_ITERATIONS, Long.toString(knobs.maxIterations()));
      }
      knobs
          .constants()
          .forEach((name, value) -> all.put("--constant " + name, Numbers.format(value)));
      if (verify) {
        all.put("--verify", "true");
      }
      return all;
    }
  }

  /** An answer that is not written yet, the algorithm that found it, and why that one ran. */
  public record Solved<A>(Order order, Found<A> found, String algorithm, List<String> why) {}

  public String command() {
    return heading.command();
  }

  public Domain<I, ?, A> domain() {
    return firstJob.domain();
  }

  /** Tells whether the command has an option, in either of its forms. */
  public boolean takes(String option) {
    return heading.options().contains(option)
        || (heading.variant() != null && heading.variant().takes(option));
  }

  /** Returns the form of the command that the options ask for. */
  public Problem<?, ?> chosenBy(Knobs knobs) {
    Problem<?, ?> variant = heading.variant();
    return variant != null && (variant.takes(Knobs.K) ? knobs.k() != 0 : knobs.ranks())
        ? variant
        : this;
  }

  public List<String> algorithmNames() {
    return Stream.concat(Stream.of(Auto.NAME), algorithms.stream().map(Algorithm::name)).toList();
  }

  /** Throws an {@link InputException} unless the order names an algorithm and suits it. */
  public void check(Order order) {
    Knobs knobs = order.knobs();
    Set<String> options = heading.options();
    if (options.contains(Knobs.K) ? knobs.k() < 1 : knobs.k() != 0) {
      throw new InputException(
          command() + (options.contains(Knobs.K) ? " needs a positive -k" : " takes no -k"));
    }
    if (knobs.ranks() && !options.contains(Knobs.RANKS)) {
      throw new InputException(command() + " takes no " + Knobs.RANKS);
    }
    if (knobs.duplicates() && !options.contains(Knobs.DUPLICATES)) {
      throw new InputException(command() + " takes no " + Knobs.DUPLICATES);
    }
    knobs.check(
        order.algorithm(), named(order).map(each -> each.about().constants()).orElse(List.of()));
  }

  /** Throws an {@link InputException} for an input option that the command does not take. */
  public ReadOptions reading(InputSettings settings) {
    boolean isGraph = domain().kind() instanceof GraphReader;
    return settings.parse(isGraph, /* forComponents= */ forms.isPresent());
  }

  /** Reads the files, solves, checks if asked, and writes. */
  public Solution solve(Engine engine, List<InputFile> files, ReadOptions reading, Order order) {
    Sources sources = new Sources(engine, files, reading);
    return forms
        .flatMap(own -> own.solve(this, sources, order))
        .orElseGet(() -> solve(firstJob, sources, order));
  }

  private <T> Solution solve(FirstJob<I, T, A> job, Sources sources, Order order) {
    Engine engine = sources.engine();
    Domain<I, T, A> in = job.domain();
    Alone<T, A> alone = job.alone();
    shapeResult(engine, order);

    OneJob<T, A> first = alone.inOneJob(engine, order, in.printing());
    Domain.Loaded<I> loaded = in.read(sources, first, order);
    if (first.done().isEmpty()) {
      Function<Ending<A>, Found<A>> finish =
          ending ->
              in.lines(loaded, alone.answerType())
                  .map(lines -> AnswerWriter.finish(engine, ending, lines))
                  .orElseGet(ending::run);
      return write(engine, loaded, find(engine, loaded, order, finish));
    }
    OneJob.Done<A> done = first.done().get();
    return publish(
        engine,
        done.written(),
        solvedInOneJob(engine, done.found(), order),
        () -> done.isKept() ? in.draw(engine, loaded, done.found().answer()) : Optional.empty());
  }

  /** Says what the first rule of {@code auto} would, of an answer that the reading job found. */
  public Solved<A> solvedInOneJob(Mpc mpc, Found<A> found, Order order) {
    Alone<?, A> alone = firstJob.alone();
    List<String> why = why(mpc, alone.algorithm(), Auto.FITS, order);
    alone.explain(mpc);
    return new Solved<>(order, found, alone.algorithm(), why);
  }

  /** Solves, and checks if asked. */
  public Solved<A> find(Mpc mpc, Domain.Loaded<I> loaded, Order order) {
    return find(mpc, loaded, order, Ending::run);
  }

  private Solved<A> find(
      Mpc mpc, Domain.Loaded<I> loaded, Order order, Function<Ending<A>, Found<A>> finish) {
    Optional<Algorithm<I, A>> named = named(order);
    Knobs knobs = order.knobs();
    Auto.Choice<A> choice =
        named.isEmpty()
            ? auto.choose(mpc, loaded.input(), knobs)
            : named
                .get()
                .method()
                .chosen(order.algorithm(), "it was asked for by name", mpc, loaded.input(), knobs);
    List<String> why = why(mpc, choice.algorithm(), choice.because(), order);
    Found<A> found;
    try {
      found = finish.apply(choice.run().get());
    } catch (SpaceException e) {
      throw named.isPresent() && auto.worksAtAnySpace() && mpc.space() >= Space.FLOOR
          ? new SpaceException(e.getMessage() + ", and --algorithm auto fits this S")
          : e;
    } catch (UnsuitableGraphException e) {
      throw new InputException(e.reason(id -> loaded.origin().names().describe(mpc, id)), e);
    }
    if (order.verify()) {
      boolean maximal = named.map(each -> each.about().maximal()).orElse(true);
      Domain.Demands demands = new Domain.Demands(knobs.k(), maximal, /* duplicates= */ false);
      domain().check(mpc, loaded, found.answer(), demands);
    }
    return new Solved<>(order, found, choice.algorithm(), why);
  }

  public Solution write(Engine engine, Domain.Loaded<I> loaded, Solved<A> solved) {
    shapeResult(engine, solved.order());
    AnswerWriter.Written lines = domain().write(engine, loaded, solved.found());
    return publish(
        engine, lines, solved, () -> domain().draw(engine, loaded, solved.found().answer()));
  }

  private void shapeResult(Engine engine, Order order) {
    engine.shapeResult(
        form -> form.with(domain().columns()).withoutLabels(order.knobs().duplicates()));
  }

  /**
   * Returns the sentences on an algorithm's choice, and puts that of {@code auto} in the summary.
   */
  private List<String> why(Mpc mpc, String algorithm, String because, Order order) {
    String chosen = "Chose %s, because %s.".formatted(algorithm, because);
    if (order.isAuto()) {
      mpc.explain(chosen);
    }
    return List.of(chosen, listed(algorithm).orElseThrow().about().sentences());
  }

  /** Puts a written answer together with what is said of it. */
  public Solution publish(
      Engine engine,
      AnswerWriter.Written lines,
      Solved<A> solved,
      Supplier<Optional<Picture>> picture) {
    Knobs knobs = solved.order().knobs();
    Found<A> found = solved.found();
    AnswerWriter.Written whole = domain().complete(engine, lines, found.answer(), knobs.k());
    AnswerWriter.Written written = found.value().map(whole::withValue).orElse(whole);
    return new Solution(
        solved.algorithm(),
        written,
        heading.valueName(),
        found
            .bound()
            .map(bound -> new Quality(heading.maximises(), written.value(), bound))
            .orElse(null),
        listed(solved.algorithm()).orElseThrow().about().guarantee()
            + (knobs.constants().isEmpty()
                ? ""
                : ", with the default constants; this run set others"),
        solved.why(),
        picture);
  }

  /** Reads an input and an answer. Explains what was proved, or throws with a counter-example. */
  public void verify(
      Engine engine, List<InputFile> files, ReadOptions reading, Knobs knobs, boolean maximal) {
    Domain.Demands demands = new Domain.Demands(knobs.k(), maximal, knobs.duplicates());
    Sources both = new Sources(engine, files, reading);
    forms.ifPresentOrElse(
        own -> own.verify(domain(), both, demands), () -> domain().checkFiles(both, demands));
  }

  /** Returns nothing for {@code auto}. */
  private Optional<Algorithm<I, A>> named(Order order) {
    if (!algorithmNames().contains(order.algorithm())) {
      throw new InputException(
          "%s has no algorithm %s; it has %s"
              .formatted(
                  command(), quoted(order.algorithm()), String.join(", ", algorithmNames())));
    }
    return listed(order.algorithm());
  }

  private Optional<Algorithm<I, A>> listed(String name) {
    return algorithms.stream().filter(each -> each.name().equals(name)).findAny();
  }
}
