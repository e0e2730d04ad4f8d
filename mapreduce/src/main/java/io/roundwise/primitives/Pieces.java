package io.roundwise.primitives;

import com.google.common.math.LongMath;
import java.io.Serializable;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How a {@link Network} cuts up hubs. A hub lives in 2^bits pieces, each with a copy of its state
 * and a random share of its edges. The pieces pool what they gather through a butterfly.
 *
 * @param whole the largest degree of a vertex that stays in one piece
 * @param share the most edges that a hub's piece has on average
 * @param digitBits how many bits of the pieces' numbers one level of the butterfly mixes
 */
record Pieces(long whole, double share, int digitBits) implements Serializable {
  static final int COPY_WORDS = VertexProgram.STATE_WORDS + 1;

  /** Marks a copy's vertex, or an arc's sender, as one that no {@link Ball} may hold. */
  static final long OUTSIDE_BALLS = 1L << 12;

  private static final int PARTIAL_WORDS = VertexProgram.GATHERED_WORDS + 3;

  /** Small pieces fill machines evenly, so take the smallest that cost no further job. */
  static Pieces of(long space, int edgeWords, long edges, long largestDegree) {
    return IntStream.of(16, 8, 4)
        .mapToObj(perMachine -> sized(space, perMachine, edgeWords, edges))
        .min(Comparator.comparingLong(pieces -> pieces.levels(pieces.bits(largestDegree))))
        .orElseThrow();
  }

  /** Large pieces make few hubs, and each of those is a heavy key. */
  static Pieces large(long space, int edgeWords, long edges) {
    return sized(space, 4, edgeWords, edges);
  }

  private static Pieces sized(long space, int perMachine, int edgeWords, long edges) {
    int arcWords = edgeWords + VertexProgram.STATE_WORDS;
    long whole = Math.max(1, space / perMachine / arcWords);
    int digitBits =
        LongMath.log2(Math.max(2, space / perMachine / PARTIAL_WORDS), RoundingMode.FLOOR);
    // On small machines a piece's own luck matters more than its company.
    long room = Math.max(1, (space - COPY_WORDS - ((long) PARTIAL_WORDS << digitBits)) / arcWords);
    long arcs = Math.max(2 * edges, 2 * room);
    double safeMean = (double) arcs / Loads.machinesForHashing(arcs, room);
    return new Pieces(whole, Math.min((double) whole, safeMean), digitBits);
  }

  int bits(long degree) {
    return degree <= whole
        ? 0
        : LongMath.log2((long) Math.ceil(degree / share), RoundingMode.CEILING);
  }

  long levels(long bits) {
    return LongMath.divide(bits, digitBits, RoundingMode.CEILING);
  }

  /** Puts a piece's number and two counts of bits in one word. */
  static long pack(long piece, long now, long next) {
    return (piece << 13) | (now << 6) | next;
  }

  static long ofArc(long receiverBits, long senderBits) {
    return pack(0, receiverBits, senderBits);
  }

  static long piece(long packed) {
    return packed >>> 13;
  }

  /** Returns the bits of the vertex that a record is addressed to. */
  static int now(long packed) {
    return (int) (packed >>> 6) & 63;
  }

  /** Returns the bits that an arc's sender has announced, or that a copy's vertex has. */
  static int next(long packed) {
    return (int) packed & 63;
  }
}
