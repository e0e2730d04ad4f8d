/** The vertices as the user wrote them, and the ids that stand for them in a run. */
package io.roundwise.internal.names;
