package io.roundwise.internal.engine.task;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value when a task first asks for it. Mappers ask for each record, so it takes no lock.
 */
final class Lazy<V> implements Supplier<V> {
  private final Supplier<V> make;
  private @Nullable V value;

  Lazy(Supplier<V> make) {
    this.make = make;
  }

  @Override
  public V get() {
    if (value == null) {
      value = make.get();
    }
    return value;
  }
}
