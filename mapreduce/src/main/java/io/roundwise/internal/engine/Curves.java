package io.roundwise.internal.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The values that a round loop tracks. */
final class Curves {
  private final Map<String, SortedMap<Integer, Double>> byName = new LinkedHashMap<>();

  /** Of several values after one round, the last one counts. */
  void add(String name, int round, double value) {
    checkArgument(Double.isFinite(value), "the value of '%s' is not finite", name);
    byName.computeIfAbsent(name, first -> new TreeMap<>()).put(round, value);
  }

  List<Curve> all() {
    return byName.entrySet().stream()
        .map(curve -> new Curve(curve.getKey(), readings(curve.getValue())))
        .toList();
  }

  private static List<Curve.Reading> readings(SortedMap<Integer, Double> values) {
    return values.entrySet().stream()
        .map(at -> new Curve.Reading(at.getKey(), at.getValue()))
        .toList();
  }
}
