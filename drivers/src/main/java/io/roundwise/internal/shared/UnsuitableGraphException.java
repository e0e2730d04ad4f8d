package io.roundwise.internal.shared;

import io.roundwise.mpc.RunException;
import java.util.function.Function;
import java.util.function.LongFunction;

/** The graph is not of the kind that an algorithm takes. */
public final class UnsuitableGraphException extends RunException {

  private final transient Function<LongFunction<String>, String> reason;

  /** The reason is given a way to spell vertices, since an algorithm knows only their ids. */
  public UnsuitableGraphException(Function<LongFunction<String>, String> reason) {
    super(reason.apply(Long::toString));
    this.reason = reason;
  }

  public String reason(LongFunction<String> names) {
    return reason.apply(names);
  }
}
