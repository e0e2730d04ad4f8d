package io.roundwise.internal.engine.storage;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.apache.commons.io.function.IOFunction;

/**
 * Overlaps the calls to a file system that the driver makes once per task or file, which may be
 * 60,000 in a round.
 */
public final class InOrder {
  private static final int THREADS = 32;

  /** Results wait in memory for their turn, so only this many are fetched ahead. */
  private static final int WINDOW = 8 * THREADS;

  private InOrder() {}

  /** Hands each item's result on, in the items' order and on the calling thread. */
  public static <T, R> void forEach(List<T> items, IOFunction<T, R> fetch, BiConsumer<T, R> next)
      throws IOException {
    run(items, items.size() < THREADS ? 1 : THREADS, fetch, next);
  }

  /** Returns each item's result, for calls so slow that even two are worth overlapping. */
  public static <T, R> List<R> mapSlow(List<T> items, IOFunction<T, R> fetch) throws IOException {
    List<R> results = new ArrayList<>();
    run(items, Math.min(items.size(), THREADS / 2), fetch, (item, result) -> results.add(result));
    return results;
  }

  private static <T, R> void run(
      List<T> items, int atOnce, IOFunction<T, R> fetch, BiConsumer<T, R> next) throws IOException {
    if (atOnce <= 1) {
      for (T item : items) {
        next.accept(item, fetch.apply(item));
      }
      return;
    }
    ExecutorService threads = Executors.newFixedThreadPool(atOnce);
    try {
      for (List<T> window : Lists.partition(items, WINDOW)) {
        List<Future<R>> results =
            window.stream().map(item -> threads.submit(() -> fetch.apply(item))).toList();
        for (int i = 0; i < window.size(); i++) {
          next.accept(window.get(i), Uninterruptibles.getUninterruptibly(results.get(i)));
        }
      }
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfInstanceOf(cause, IOException.class);
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    } finally {
      threads.shutdownNow();
      // A caller that cleans up after a failure must not race with calls that are still under way.
      Uninterruptibles.awaitTerminationUninterruptibly(threads);
    }
  }
}
