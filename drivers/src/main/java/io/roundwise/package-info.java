/**
 * Roundwise as a library. {@link io.roundwise.Roundwise} runs a {@link io.roundwise.Solver}, which
 * is a built-in algorithm, or a {@link io.roundwise.Program} of your own. Packages with {@code
 * internal} in their names may change in any release.
 */
package io.roundwise;
