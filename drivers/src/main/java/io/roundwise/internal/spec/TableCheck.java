package io.roundwise.internal.spec;

import io.roundwise.mpc.Dataset;
import io.roundwise.mpc.Mpc;

/** Checks an answer against an input that is one dataset. A problem without a k gets 0. */
public interface TableCheck<T, A> {
  void run(Mpc mpc, Dataset<T> input, Dataset<A> answer, long k);

  /** Reads both from their files first. */
  void run(Sources both, long k);
}
