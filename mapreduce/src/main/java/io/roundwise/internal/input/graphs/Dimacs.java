package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.graphs.GraphLayout.Declared;
import io.roundwise.internal.input.graphs.ListLayout.Style;
import io.roundwise.internal.input.survey.Specimen;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of the DIMACS and PACE challenges, which start with a line "p TYPE n m". */
final class Dimacs {
  private static final Pattern REMARK = Pattern.compile("(?s)\\s*(c([ \t].*)?|[#%].*)?");
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("\\s*p\\s+[A-Za-z]\\S*\\s+-?\\d+\\s+-?\\d+.*");

  private Dimacs() {}

  static ListLayout of(Specimen file) {
    CountLine problem =
        problemLine(file)
            .map(line -> CountLine.of(file.sample(), line))
            .orElseThrow(() -> CountLine.missing(file.sample(), "a line 'p TYPE VERTICES EDGES'"));
    String type = problem.words().get(1);
    if (type.matches("cnf|wcnf|ocr")) {
      throw problem.fault("a problem of type " + quoted(type) + " is not supported");
    }
    Style style = type.matches("edges?|col") ? Style.COLOURING : Style.DIMACS;
    Declared declared = Declared.upTo(problem.vertices(2));
    return ListLayout.of(
        file, "DIMACS", problem.line().through(), style, declared, problem.count(3));
  }

  static boolean fits(Specimen file) {
    return problemLine(file).isPresent();
  }

  private static Optional<Sample.Line> problemLine(Specimen file) {
    return file.sample().lines().stream()
        .filter(line -> !REMARK.matcher(line.latin1()).matches())
        .findFirst()
        .filter(line -> PROBLEM_LINE.matcher(line.latin1()).matches());
  }
}
