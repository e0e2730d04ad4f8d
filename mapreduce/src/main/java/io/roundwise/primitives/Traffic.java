package io.roundwise.primitives;

import io.roundwise.mpc.Dataset;
import java.io.Serializable;

/**
 * What stands between two steps of a {@link Network}. Hubs have theirs apart.
 *
 * <p>A copy is a state, then a word from {@link Pieces#pack}. An arc is its receiver, such a word,
 * the weight if edges have one, and its sender's state. The receiver sends it back in the next
 * step, so an edge disappears as soon as one of its ends halts.
 *
 * @param hubStates the copy of each hub's first piece
 * @param hubBits the bits of the hub with the most pieces
 */
record Traffic(
    Feed<Record> copies,
    Feed<Record> hubCopies,
    Dataset<Record> hubStates,
    Feed<Record> arcs,
    Feed<Record> hubArcs,
    long hubBits,
    long largestDegree)
    implements Serializable {

  long arcCount() {
    return arcs.count() + hubArcs.count();
  }

  boolean isOver() {
    return copies.count() + hubCopies.count() == 0;
  }

  long words() {
    return copies.words() + hubCopies.words() + arcs.words() + hubArcs.words();
  }

  Traffic atHubs(boolean withArcs) {
    Feed<Record> none = Feed.empty(arcs.type());
    return new Traffic(
        Feed.empty(copies.type()),
        hubCopies,
        hubStates,
        none,
        withArcs ? hubArcs : none,
        hubBits,
        largestDegree);
  }
}
