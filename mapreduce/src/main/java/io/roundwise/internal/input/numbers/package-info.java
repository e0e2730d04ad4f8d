/** The formats of points, intervals and lists of numbers. {@code NumberFormats} lists them. */
package io.roundwise.internal.input.numbers;
