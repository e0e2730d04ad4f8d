package io.roundwise.internal.input.survey;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import io.roundwise.mpc.InputException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One matter of a file, settled by an ordered list of named rules. The first rule that speaks wins,
 * whether by a verdict or by a refusal, and {@code preview} gives its name.
 */
public final class Guess<T> {
  private final Consumer<String> credit;
  private final Function<String, InputException> fault;
  private Optional<T> verdict = Optional.empty();
  private boolean isSettled;

  Guess(Consumer<String> credit, Function<String, InputException> fault) {
    this.credit = credit;
    this.fault = fault;
  }

  /** A rule that speaks if it has found something. */
  public Guess<T> rule(String name, Optional<T> found) {
    verdict = isSettled ? verdict : found;
    return stop(name, found.isPresent());
  }

  /** For a rule that notes something, or refuses, and so must wait for its turn. */
  public Guess<T> rule(String name, Supplier<Optional<T>> find) {
    try {
      return isSettled ? this : rule(name, find.get());
    } catch (InputException refusal) {
      credit.accept(name);
      throw refusal;
    }
  }

  public Guess<T> when(String name, boolean holds, T then) {
    return holds ? rule(name, Optional.of(then)) : this;
  }

  /** For a test that is too costly to make before its turn. */
  public Guess<T> when(String name, BooleanSupplier holds, T then) {
    return when(name, !isSettled && holds.getAsBoolean(), then);
  }

  /** A rule that says that there is nothing to find. */
  public Guess<T> stop(String name, boolean holds) {
    if (!isSettled && holds) {
      isSettled = true;
      credit.accept(name);
    }
    return this;
  }

  @FormatMethod
  public Guess<T> refuse(String name, boolean holds, @FormatString String cause, Object... shown) {
    if (!isSettled && holds) {
      credit.accept(name);
      throw fault.apply(String.format(cause, shown));
    }
    return this;
  }

  /** A rule that words and throws its own refusal. */
  public Guess<T> check(String name, Runnable refusal) {
    return rule(
        name,
        () -> {
          refusal.run();
          return Optional.empty();
        });
  }

  public T otherwise(String name, T last) {
    return rule(name, Optional.of(last)).verdict.orElse(last);
  }

  public Optional<T> verdict() {
    return verdict;
  }
}
