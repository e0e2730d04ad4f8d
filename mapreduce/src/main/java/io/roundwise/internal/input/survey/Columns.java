package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.listed;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some columns of a table, in an order. */
public final class Columns extends AbstractList<Column> {
  private final List<Column> columns;

  public Columns(Stream<Column> columns) {
    this.columns = columns.toList();
  }

  public static Columns of(Column... columns) {
    return new Columns(Stream.of(columns));
  }

  public Columns where(Predicate<Column> test) {
    return new Columns(stream().filter(test));
  }

  public Columns without(Predicate<Column> test) {
    return where(test.negate());
  }

  public Columns named(Predicate<Name> test) {
    return where(column -> test.test(column.name()));
  }

  /** Keeps those with such a name, if there are any. */
  public Columns preferably(Predicate<Name> test) {
    return named(test).isEmpty() ? this : named(test);
  }

  /** Adds those of the others that are not among these. */
  public Columns and(Columns more) {
    return new Columns(Stream.concat(stream(), more.stream()).distinct());
  }

  public Columns skip(int count) {
    return new Columns(stream().skip(count));
  }

  public Columns limit(int count) {
    return new Columns(stream().limit(count));
  }

  public Optional<Column> first() {
    return stream().findFirst();
  }

  /** Returns the column, if there is just one. */
  public Optional<Column> only() {
    return size() == 1 ? first() : Optional.empty();
  }

  public boolean any(Predicate<Column> test) {
    return stream().anyMatch(test);
  }

  public boolean all(Predicate<Column> test) {
    return stream().allMatch(test);
  }

  public <T> List<T> map(Function<Column, T> fact) {
    return stream().map(fact).toList();
  }

  /** Lists them for a message. */
  @Override
  public String toString() {
    return listed(map(Column::toString));
  }

  @Override
  public Column get(int index) {
    return columns.get(index);
  }

  @Override
  public int size() {
    return columns.size();
  }
}
