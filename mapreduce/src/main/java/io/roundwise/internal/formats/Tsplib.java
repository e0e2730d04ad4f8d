package io.roundwise.internal.formats;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.roundwise.internal.text.Sample;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines above the coordinates of a TSPLIB file.
 *
 * @param section which line of the sample starts the coordinates
 * @param size how many points the file declares, or 0
 */
record Tsplib(int section, long size) {
  private static final Pattern SECTION =
      Pattern.compile("\\s*(NODE_COORD|EDGE_WEIGHT)_SECTION\\s*:?\\s*");
  private static final Pattern SIZE = Pattern.compile("\\s*DIMENSION\\s*:?\\s*(\\d{1,18})\\s*");

  /** Returns nothing for a file of another format. */
  static Optional<Tsplib> find(Sample sample, Set<String> notes) {
    List<String> lines = Lists.transform(sample.lines(), Sample.Line::latin1);
    int section = Iterables.indexOf(lines, line -> SECTION.matcher(line).matches());
    if (section < 0) {
      return Optional.empty();
    }
    if (lines.get(section).contains("EDGE_WEIGHT")) {
      throw sample.fault(
          sample.lines().get(section), "this TSPLIB file lists distances, not coordinates");
    }
    List<String> above = lines.subList(0, section);
    if (above.stream()
        .anyMatch(line -> line.matches("\\s*EDGE_WEIGHT_TYPE\\s*:\\s*(?!EUC|CEIL)\\S.*"))) {
      notes.add("Took plain Euclidean distances, not the file's EDGE_WEIGHT_TYPE.");
    }
    long size =
        above.stream()
            .map(SIZE::matcher)
            .filter(Matcher::matches)
            .mapToLong(line -> Long.parseLong(line.group(1)))
            .findFirst()
            .orElse(0);
    return Optional.of(new Tsplib(section, size));
  }

  Sample coordinates(Sample whole) {
    return new Sample(
        whole.text(), whole.lines().subList(section + 1, whole.lines().size()), whole.complete());
  }
}
