package io.roundwise.internal.input;

import io.roundwise.graph.Graph;
import io.roundwise.internal.model.Claim;
import io.roundwise.internal.names.Dictionary;
import io.roundwise.mpc.Dataset;

/**
 * A graph as it was read.
 *
 * @param claims the lines of the answer files, if there were any
 * @param edgesRead how many edges the files list, with repeats but without loops
 */
public record GraphInput<E>(
    Graph<E> graph, Dictionary names, Dataset<Claim> claims, long edgesRead, long selfLoops) {}
