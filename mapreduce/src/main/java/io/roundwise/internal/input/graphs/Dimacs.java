package io.roundwise.internal.input.graphs;

import static io.roundwise.internal.phrases.Phrases.quoted;

import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.survey.Format;
import io.roundwise.internal.input.survey.Specimen;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of the DIMACS and PACE challenges, which start with a line "p TYPE n m". */
final class Dimacs {
  private static final Pattern REMARK = Pattern.compile("(?s)\\s*(c([ \t].*)?|[#%].*)?");
  private static final Pattern PROBLEM_LINE =
      Pattern.compile("\\s*p\\s+[A-Za-z]\\S*\\s+-?\\d+\\s+-?\\d+.*");

  private Dimacs() {}

  static Optional<GraphLayout> recognise(Specimen file) {
    if (!file.is(Format.DIMACS, each -> problemLine(each).isPresent())) {
      return Optional.empty();
    }
    Sample sample = file.sample();
    Sample.Line problem =
        problemLine(file)
            .orElseThrow(() -> CountLines.missing(sample, "a line 'p TYPE VERTICES EDGES'"));
    List<String> words = CountLines.words(problem);
    if (words.get(1).matches("cnf|wcnf|ocr")) {
      throw sample.fault(
          problem, "a problem of type " + quoted(words.get(1)) + " is not supported");
    }
    return ListLayout.of(
        file,
        "DIMACS",
        problem.through(),
        words.get(1).matches("edges?|col") ? ListLayout.Style.COLOURING : ListLayout.Style.DIMACS,
        GraphLayout.Declared.upTo(CountLines.vertices(sample, problem, words.get(2))),
        CountLines.count(sample, problem, words.get(3)));
  }

  private static Optional<Sample.Line> problemLine(Specimen file) {
    return file.sample().lines().stream()
        .filter(line -> !REMARK.matcher(line.latin1()).matches())
        .findFirst()
        .filter(line -> PROBLEM_LINE.matcher(line.latin1()).matches());
  }
}
