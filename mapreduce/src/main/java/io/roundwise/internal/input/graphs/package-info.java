/** The formats of graphs, one to a file. {@code GraphFormats} lists them. */
package io.roundwise.internal.input.graphs;
