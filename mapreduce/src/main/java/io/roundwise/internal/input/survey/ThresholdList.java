package io.roundwise.internal.input.survey;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import io.roundwise.internal.input.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code --threshold} or {@code --max-distance}, in the order they were given.
 *
 * @param areDistances whether an edge passes by a low weight, and not by a high one
 */
public record ThresholdList(List<Double> values, boolean areDistances) {
  public static final ThresholdList NONE = new ThresholdList(List.of(), /* areDistances= */ false);
  private static final int MOST = 32;

  /** Throws IllegalArgumentException for a list that makes no sense. The empty text is none. */
  public static ThresholdList parse(String list, boolean areDistances) {
    if (list.isEmpty()) {
      return NONE;
    }
    List<Double> values =
        Splitter.on(',').trimResults().splitToStream(list).map(Numbers::parseReal).toList();
    checkArgument(
        values.stream().noneMatch(value -> value.isNaN()),
        "it is a number such as 0.9, or several between commas");
    checkArgument(values.size() <= MOST, "the limit is %s thresholds", MOST);
    checkArgument(Set.copyOf(values).size() == values.size(), "a threshold is repeated");
    return new ThresholdList(values, areDistances);
  }

  /** Finds them among a run's options, which it asks for by their names on the command line. */
  public static ThresholdList among(Function<String, @Nullable String> options) {
    String distances = options.apply("--" + ReadOptions.MAX_DISTANCE);
    String list = distances == null ? options.apply("--" + ReadOptions.THRESHOLD) : distances;
    return list == null ? NONE : parse(list, distances != null);
  }

  public int count() {
    return values.size();
  }

  /** Returns the option's name, without its dashes. */
  public String option() {
    return areDistances ? ReadOptions.MAX_DISTANCE : ReadOptions.THRESHOLD;
  }

  /** Returns how many thresholds a weight misses. The strictest threshold is of level 0. */
  public int levelOf(double weight) {
    int level = 0;
    for (int i = 0; i < values.size(); i++) {
      level += (areDistances ? weight <= values.get(i) : weight >= values.get(i)) ? 0 : 1;
    }
    return level;
  }

  /** Returns what {@link #parse} reads. */
  @Override
  public String toString() {
    return values.stream().map(Numbers::format).collect(joining(","));
  }
}
