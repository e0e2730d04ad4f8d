package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Figures;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An answer, with what the algorithm knows of it. */
public final class Found<A> extends Ending<A> {
  private final Dataset<A> answer;
  private final Optional<BigDecimal> value;
  private final Optional<BigDecimal> bound;
  private final List<Figures> clusters;

  private Found(
      Dataset<A> answer,
      Optional<BigDecimal> value,
      Optional<BigDecimal> bound,
      List<Figures> clusters) {
    this.answer = answer;
    this.value = value;
    this.bound = bound;
    this.clusters = clusters;
  }

  public static <A> Found<A> of(Dataset<A> answer) {
    return new Found<>(answer, Optional.empty(), Optional.empty(), List.of());
  }

  /** Takes the figures of a round that has run. */
  public static <A> Found<A> of(Dataset<A> answer, Figures figures) {
    return new Found<>(answer, figures.value(), figures.bound(), List.of(figures));
  }

  public Dataset<A> answer() {
    return answer;
  }

  /** Returns nothing if the value is the sum over the answer's lines. */
  public Optional<BigDecimal> value() {
    return value;
  }

  /** Returns a value that no answer betters, if one was proved. */
  public Optional<BigDecimal> bound() {
    return bound;
  }

  /** A machine that gets no input reports no bound, which then stands for 0. */
  public BigDecimal boundOrZero() {
    return bound.orElse(BigDecimal.ZERO);
  }

  /** Returns the figures that have, between them, counted each cluster once. */
  public List<Figures> clusters() {
    return clusters;
  }

  public Found<A> withValue(Number total) {
    return new Found<>(answer, exactly(total), bound, clusters);
  }

  public Found<A> withBound(Number proved) {
    return new Found<>(answer, value, exactly(proved), clusters);
  }

  public Found<A> withClusters(List<Figures> counted) {
    return new Found<>(answer, value, bound, List.copyOf(counted));
  }

  @Override
  public Found<A> after(Dataset<A> earlier) {
    return new Found<>(earlier.union(answer), value, bound, clusters);
  }

  @Override
  public Ending<A> then(Function<Found<A>, Ending<A>> next) {
    return next.apply(this);
  }

  private static Optional<BigDecimal> exactly(Number number) {
    return Optional.of(new BigDecimal(number.toString()));
  }
}
