package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Syntax;
import io.roundwise.internal.output.parts.OutputFormat;
import java.util.Objects;
import java.util.function.Predicate;

/** A sample without its comments and rules, cut into cells. */
record Cutting(Comments comments, Grid grid) {
  /** For a format that leaves nothing to guess. */
  static Cutting known(Sample sample, Comments comments, Syntax syntax) {
    return new Cutting(
        comments, Grid.cut(sample, syntax, line -> comments.isMarked(line.latin1())));
  }

  static Cutting of(Sample sample, Specimen file) {
    if (file.file().isResult()) {
      Dialect dialect = OutputFormat.isCsvResult(file.file()) ? Dialect.COMMAS : Dialect.ESCAPED;
      return known(sample, Comments.NONE, Syntax.plain(dialect));
    }
    ReadOptions options = file.options();
    Expected expected = file.expected();
    String marks =
        Objects.requireNonNullElse(
            options.commentMarks(), options.verbatim() ? "#%" : Comments.USUAL_MARKS);
    Comments comments = new Comments(marks, Comments.Tagged.COMMENT);
    Predicate<Sample.Line> isDecoration =
        line ->
            !options.verbatim()
                && (Decoration.isRuleOrFooter(line.latin1())
                    || (!expected.allowsOneCell() && Decoration.isEndMark(line.latin1())));
    Predicate<Sample.Line> isMarked = isDecoration.or(line -> comments.isMarked(line.latin1()));
    Predicate<Sample.Line> isProse = isDecoration.or(line -> comments.isProse(line.latin1()));
    Grid unmarked = Separators.cut(sample, isMarked, file);
    if (options.commentMarks() != null || !expected.allowsNames()) {
      return new Cutting(comments, unmarked);
    }
    Grid all =
        unmarked.rows().isEmpty()
            ? Separators.cut(sample, isProse, file)
            : Grid.cut(sample, unmarked.syntax(), isProse);
    Comments judged = new Comments(marks, Comments.judge(unmarked, all, expected));
    if (judged.tagged() != Comments.Tagged.ROW) {
      return new Cutting(judged, unmarked);
    }
    // A marked line of one cell is a comment, unless a row may be that short.
    Predicate<SampleRow> isRow =
        row -> row.width() > 1 || expected.allowsOneCell() || !judged.isMarked(row.line().latin1());
    return new Cutting(judged, new Grid(all.syntax(), all.rows().stream().filter(isRow).toList()));
  }
}
