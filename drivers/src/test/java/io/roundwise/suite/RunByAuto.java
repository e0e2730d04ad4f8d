package io.roundwise.suite;

/**
 * Marks the tests of an algorithm whose rounds the tests of {@code auto} run already, on Hadoop
 * too. Such a class is {@code @Thorough}. Like {@code auto}, the algorithm may try a step in one
 * job before it takes several.
 */
public interface RunByAuto {}
