package io.roundwise.internal.input;

import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.mpc.Dataset;
import java.util.Optional;

/**
 * A graph as it was read.
 *
 * @param names the dictionary, unless every vertex is a plain integer
 * @param claims the lines of the answer files, if there were any
 * @param edgesRead how many edges the files list, with repeats but without loops
 */
public record GraphInput<E>(
    Graph<E> graph, Optional<Names> names, Dataset<Claim> claims, long edgesRead, long selfLoops) {}
