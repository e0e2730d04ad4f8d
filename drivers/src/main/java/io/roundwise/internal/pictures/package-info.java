/** Lays out a small graph or set of points with its answer, for the report. */
package io.roundwise.internal.pictures;
