/** Parquet and ORC files as batches of typed cells. */
package io.roundwise.internal.input.columnar;
