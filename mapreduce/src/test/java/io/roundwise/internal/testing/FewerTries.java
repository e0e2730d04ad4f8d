package io.roundwise.internal.testing;

import java.util.List;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.Store;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;

/**
 * Runs every eighth try of each property, unless the run is {@link Thorough}. Lowering {@code
 * tries} instead would draw other samples, which CI would never see. A class with that mark gets
 * every eighth try in a thorough run, and otherwise none.
 */
public final class FewerTries implements AroundTryHook {
  private static final int STRIDE = 8;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor aTry, List<Object> parameters) {
    Store<Integer> tries = Store.getOrCreate("tries", Lifespan.PROPERTY, () -> 0);
    Store<Boolean> shrinking = Store.getOrCreate("shrinking", Lifespan.PROPERTY, () -> false);
    boolean isDue = tries.get() % STRIDE == 0;
    boolean runs =
        context.containerClass().isAnnotationPresent(Thorough.class)
            ? Thorough.IS_ON && isDue
            : Thorough.IS_ON || isDue;
    tries.update(count -> count + 1);
    if (!runs && !shrinking.get()) {
      return TryExecutionResult.satisfied();
    }
    TryExecutionResult result = aTry.execute(parameters);
    shrinking.update(was -> was || result.isFalsified());
    return result;
  }
}
