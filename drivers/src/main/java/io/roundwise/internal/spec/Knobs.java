package io.roundwise.internal.spec;

import static io.roundwise.internal.phrases.Phrases.quoted;

import com.google.common.collect.Maps;
import io.roundwise.mpc.InputException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a user has said about how to run an algorithm.
 *
 * @param k 0 if it was not given
 * @param ranks whether sorted numbers are to get their ranks
 * @param duplicates whether only the vertices that are not their own labels are written
 */
public record Knobs(
    double epsilon,
    long k,
    long maxIterations,
    Map<String, Double> constants,
    boolean ranks,
    boolean duplicates) {
  public static final String DUPLICATES = "--duplicates";
  public static final String RANKS = "--ranks";
  public static final String K = "-k";
  public static final String MAX_ITERATIONS = "--max-iterations";
  public static final Knobs DEFAULT =
      new Knobs(0.1, 0, 100, Map.of(), /* ranks= */ false, /* duplicates= */ false);

  public Knobs {
    if (!(epsilon >= 1e-6 && epsilon < 1)) {
      throw new InputException("--epsilon must be at least 0.000001 and below 1");
    }
    if (maxIterations < 0) {
      throw new InputException("--max-iterations cannot be negative");
    }
  }

  public Knobs withEpsilon(double slack) {
    return new Knobs(slack, k, maxIterations, constants, ranks, duplicates);
  }

  public Knobs withMaxIterations(long most) {
    return new Knobs(epsilon, k, most, constants, ranks, duplicates);
  }

  public Knobs withConstant(String name, double value) {
    Map<String, Double> more = new TreeMap<>(constants);
    more.put(name, value);
    return new Knobs(epsilon, k, maxIterations, more, ranks, duplicates);
  }

  public Knobs withK(long count) {
    return new Knobs(epsilon, count, maxIterations, constants, ranks, duplicates);
  }

  public Knobs withRanks(boolean wanted) {
    return new Knobs(epsilon, k, maxIterations, constants, wanted, duplicates);
  }

  public Knobs withDuplicates(boolean wanted) {
    return new Knobs(epsilon, k, maxIterations, constants, ranks, wanted);
  }

  public double real(Constant constant) {
    return constants.getOrDefault(constant.name(), constant.usual());
  }

  public long count(Constant constant) {
    return (long) real(constant);
  }

  /**
   * Throws an {@link InputException} unless each constant is one of these, and within its range.
   */
  public void check(String algorithm, List<Constant> known) {
    Map<String, Constant> byName = Maps.uniqueIndex(known, Constant::name);
    constants.forEach(
        (name, value) -> {
          Constant constant = byName.get(name);
          if (constant == null) {
            String names = known.isEmpty() ? "none" : String.join(", ", byName.keySet());
            throw new InputException(
                "%s has no constant %s; it has %s".formatted(algorithm, quoted(name), names));
          }
          constant.check(value);
        });
  }
}
