package io.roundwise.internal.problems.mis;

import static com.google.common.base.Preconditions.checkArgument;

import io.roundwise.internal.problems.mis.ColourClasses.Member;
import io.roundwise.internal.shared.HPartition;
import io.roundwise.primitives.NamedSteps;
import io.roundwise.primitives.VertexProgram;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Colours a graph of out-degree d with O(d²) colours in O(log* n) steps, starting from the ids
 * (Linial 1992; Barenboim and Elkin 2010). A colour's digits are a polynomial of degree t over a
 * prime field. It agrees with each out-neighbour's in t points at most, so one of the first dt + 1
 * points tells it from them all. That point and the value there are the new colour. An instance is
 * one such step.
 */
record ArbLinial(int prime, int degree, int points) implements Serializable {
  /** A bit for each point at which an out-neighbour has the same value. */
  record Points(long low, long middle, long high) {
    static final int MOST = 3 * Long.SIZE;

    Points union(Points more) {
      return new Points(low | more.low, middle | more.middle, high | more.high);
    }
  }

  /** Returns the steps, for as long as each halves the colours. */
  static List<ArbLinial> forOutDegree(long outDegree) {
    List<ArbLinial> steps = new ArrayList<>();
    BigInteger colours = BigInteger.ONE.shiftLeft(Long.SIZE);
    while (true) {
      ArbLinial step = reducing(colours, Math.toIntExact(outDegree));
      if (colours.compareTo(BigInteger.valueOf(2 * step.colours())) < 0) {
        return steps;
      }
      steps.add(step);
      colours = BigInteger.valueOf(step.colours());
    }
  }

  /** Takes the smallest field that has a polynomial for each colour. */
  private static ArbLinial reducing(BigInteger colours, int outDegree) {
    BigInteger prime = BigInteger.valueOf(outDegree).nextProbablePrime();
    while (prime.pow((prime.intValue() - 1) / outDegree + 1).compareTo(colours) < 0) {
      prime = prime.nextProbablePrime();
    }
    int degree = 1;
    while (prime.pow(degree + 1).compareTo(colours) < 0) {
      degree++;
    }
    int points = outDegree * degree + 1;
    checkArgument(points <= Points.MOST, "an out-degree of %s is too high", outDegree);
    return new ArbLinial(prime.intValue(), degree, points);
  }

  /** Returns how many colours this step leaves. */
  long colours() {
    return (long) prime * points;
  }

  static VertexProgram<Member, Points> program(List<ArbLinial> steps) {
    NamedSteps<Member, Points> program = NamedSteps.gathering(Points.class, Points::union);
    steps.forEach(step -> program.step("reduce colours", step::clashes, step::recolour));
    return program.build();
  }

  private @Nullable Points clashes(long step, Member self, Member other, double weight) {
    if (!HPartition.pointsTo(self.layer(), self.vertex(), other.layer(), other.vertex())) {
      return null;
    }
    int[] own = polynomial(self.colour());
    int[] theirs = polynomial(other.colour());
    long[] same = new long[3];
    for (int x = 0; x < points; x++) {
      same[x / Long.SIZE] |= (value(own, x) == value(theirs, x) ? 1L : 0L) << x;
    }
    return new Points(same[0], same[1], same[2]);
  }

  private Member recolour(long step, Member self, long neighbours, @Nullable Points same) {
    int x =
        same == null
            ? 0
            : BitSet.valueOf(new long[] {same.low, same.middle, same.high}).nextClearBit(0);
    return self.coloured((long) x * prime + value(polynomial(self.colour()), x));
  }

  private int[] polynomial(long colour) {
    int[] digits = new int[degree + 1];
    long rest = colour;
    for (int i = degree; i >= 0; i--) {
      digits[i] = (int) Long.remainderUnsigned(rest, prime);
      rest = Long.divideUnsigned(rest, prime);
    }
    return digits;
  }

  private int value(int[] polynomial, int x) {
    int value = 0;
    for (int digit : polynomial) {
      value = (value * x + digit) % prime;
    }
    return value;
  }
}
