package io.roundwise.internal.problems.color;

import io.roundwise.mpc.Randomness;
import java.io.Serializable;

/**
 * Each vertex's sample of the colours. The palette is cut into as many ranges as a list is long,
 * and a list has one colour from each, so two lists can only meet at the same place.
 */
record ColorLists(long palette, int length, Randomness random) implements Serializable {
  long color(long vertex, int place) {
    long first = palette * place / length;
    return first + random.fork(place).below(palette * (place + 1) / length - first, vertex);
  }

  boolean meet(long u, long v) {
    for (int place = 0; place < length; place++) {
      if (color(u, place) == color(v, place)) {
        return true;
      }
    }
    return false;
  }

  double chanceToMeet() {
    double apart = 1;
    for (int place = 0; place < length; place++) {
      long colors = palette * (place + 1) / length - palette * place / length;
      apart *= 1 - 1 / (double) colors;
    }
    return 1 - apart;
  }
}
