/** Runs several algorithms on one input, and sets their results side by side. */
package io.roundwise.internal.compare;
