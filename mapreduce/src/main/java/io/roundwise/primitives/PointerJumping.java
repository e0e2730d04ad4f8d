package io.roundwise.primitives;

import static java.util.Objects.requireNonNull;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Loop;
import io.roundwise.mpc.Mpc;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Records;
import io.roundwise.mpc.Sink;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** Finds the roots of a forest of pointers by doubling, in O(log depth) joins. */
public final class PointerJumping {
  private PointerJumping() {}

  /** A pointer, and whether its target is known to be a root. */
  private record Known(long vertex, long target, long isRoot) {
    static final RecordType<Known> TYPE = RecordType.of(Known.class);
  }

  /**
   * Points every vertex at its tree's root.
   *
   * @param hooks one for each vertex, in trees that each end in two vertices pointing at each other
   */
  public static Dataset<Pointer> roots(Mpc mpc, Dataset<Pointer> hooks) {
    return roots(mpc, Feed.of(hooks));
  }

  /** Like the other, for hooks that are made on the way. */
  public static Dataset<Pointer> roots(Mpc mpc, Feed<Pointer> hooks) {
    if (hooks.words() <= mpc.space()) {
      return OneMachine.run(mpc, "find roots", hooks, Pointer.TYPE, PointerJumping::follow);
    }
    Join<Pointer, Known, Pointer> jump =
        new Join<Pointer, Known, Pointer>(
                "jump pointers",
                1,
                Pointer.TYPE,
                (own, above, out) -> {
                  long next = requireNonNull(above).word(1);
                  return out.putLong(own.word(0))
                      .putLong(next == own.word(0) ? Math.min(next, own.word(1)) : next)
                      .keep();
                })
            .settingAside(
                (own, above) -> requireNonNull(above).word(2) == 1 || above.word(1) == own.word(0));
    Dataset<Pointer> done = mpc.empty(Pointer.TYPE);
    Feed<Pointer> climbing = hooks;
    Loop loop = mpc.loop("pointers below their roots", climbing.count());
    while (loop.isAbove(0)) {
      Join.Split<Pointer> jumped =
          jump.split(mpc, climbing, known(Feed.of(done), 1).concat(known(climbing, 0)));
      done = done.union(jumped.aside());
      climbing = Feed.of(jumped.rest());
      loop.next(climbing.count(), done, jumped.rest());
    }
    return done;
  }

  private static Feed<Known> known(Feed<Pointer> pointers, long isRoot) {
    return pointers.mapRows(
        Known.TYPE, (row, position, to) -> to.putAll(row).putLong(isRoot).keep());
  }

  private static void follow(Records<Pointer> hooks, Sink<Pointer> roots) {
    Long2LongOpenHashMap target = new Long2LongOpenHashMap(hooks.size());
    hooks.forEach(hook -> target.put(hook.vertex(), hook.target()));
    for (Pointer hook : hooks) {
      long top = hook.vertex();
      while (target.get(target.get(top)) != top) {
        top = target.get(top);
      }
      long root = Math.min(top, target.get(top));
      for (long on = hook.vertex(); on != top; ) {
        on = target.put(on, root);
      }
      roots.add(new Pointer(hook.vertex(), root));
    }
  }
}
