/** The formats of sets, one to a file. {@code SetFormats} lists them. */
package io.roundwise.internal.input.sets;
