/** What a run leaves beside its answer, and what it says on the way. */
package io.roundwise.internal.results;
