package io.roundwise.internal.names;

import io.roundwise.mpc.Randomness;
import io.roundwise.mpc.RecordType;
import io.roundwise.mpc.Row;
import java.io.Serializable;

/** A vertex, or an item of a set, in an input where not all are plain integers. */
public record Name(String text) {
  public static final RecordType<Name> TYPE = RecordType.of(Name.class);

  /** What stands for a name unless it has its rank. */
  public record Hash(Randomness random, long mask) implements Serializable {
    public static Hash attempt(int number) {
      return new Hash(new Randomness(number).fork("names"), -1L);
    }

    /** Hashes the name that ends a row. */
    public long of(Row<?> row, int from) {
      return random.hash(row, from, row.words()) & mask;
    }
  }

  /** Two names share a hash, so they must be read again with another. */
  public static final class Clash extends RuntimeException {}
}
