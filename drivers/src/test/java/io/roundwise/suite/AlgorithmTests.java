package io.roundwise.suite;

/** The tests of one registered algorithm. */
public interface AlgorithmTests {
  /** Returns the command and the algorithm's name. */
  String covers();
}
