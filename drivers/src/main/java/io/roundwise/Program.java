package io.roundwise;

import io.roundwise.mpc.Mpc;

/**
 * A round loop of your own. {@code roundwise run} takes a class that implements this, and so does
 * {@link Roundwise#run(Program, String, String)}.
 *
 * <p>It runs on the driver. A resumed run calls it again, so it must depend only on what its rounds
 * return.
 */
@FunctionalInterface
public interface Program {
  /** Reads the input, runs rounds, and returns what is to be written. */
  Answer<?> run(Mpc mpc, Input input);
}
