package io.roundwise.internal.input.graphs;

import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.graphs.GraphLayout.Declared;
import io.roundwise.internal.input.graphs.ListLayout.Style;
import io.roundwise.internal.input.survey.Specimen;
import java.util.List;
import java.util.regex.Pattern;

/** KONECT's files, whose first comments give the kind of graph and perhaps its size. */
final class Konect {
  private static final Pattern KIND = Pattern.compile("%\\s*(sym|asym|bip)(\\s+\\w+)?\\s*");
  private static final Pattern SIZES = Pattern.compile("%\\s*\\d+\\s+\\d+\\s+\\d+\\s*");

  private Konect() {}

  static ListLayout of(Specimen file) {
    Sample sample = file.sample();
    List<Sample.Line> lines =
        sample.lines().stream().filter(line -> !line.latin1().isBlank()).toList();
    boolean twoSided = !lines.isEmpty() && lines.get(0).latin1().matches("%\\s*bip\\b.*");
    if (lines.size() < 2 || !SIZES.matcher(lines.get(1).latin1()).matches()) {
      return ListLayout.of(
          file, "KONECT", Layout.Header.NONE, Style.PLAIN, Declared.sided(twoSided), 0);
    }
    Sample.Line line = lines.get(1);
    CountLine sizes =
        new CountLine(sample, line, CountLine.WORDS.splitToList(line.latin1().substring(1)));
    long left = sizes.vertices(1);
    long right = sizes.vertices(2);
    Declared declared =
        twoSided ? new Declared(true, left, right) : Declared.upTo(Math.max(left, right));
    return ListLayout.of(file, "KONECT", line.through(), Style.PLAIN, declared, sizes.count(0));
  }

  static boolean fits(Specimen file) {
    return file.firstLine().filter(line -> KIND.matcher(line.latin1()).matches()).isPresent();
  }
}
