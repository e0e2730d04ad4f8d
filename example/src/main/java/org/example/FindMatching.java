package org.example;

import io.roundwise.Result;
import io.roundwise.Roundwise;
import io.roundwise.Solver;
import java.io.IOException;

/** Calls one algorithm, from a file to a result directory. */
public final class FindMatching {
  private FindMatching() {}

  public static void main(String[] args) throws IOException {
    Solver<?, ?> solver = Solver.MATCHING.algorithm("dual-ascent").epsilon(0.2);
    Result result = Roundwise.create().space("8n").run(solver, args[0], args[1]);
    System.out.println(result.value() + " edges in " + result.rounds().size() + " rounds");
  }
}
