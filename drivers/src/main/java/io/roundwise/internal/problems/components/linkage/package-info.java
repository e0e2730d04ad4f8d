/**
 * Components at several thresholds, and on top of earlier labels. Both call an algorithm of {@code
 * components}.
 */
package io.roundwise.internal.problems.components.linkage;
