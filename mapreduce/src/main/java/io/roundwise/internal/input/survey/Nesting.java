package io.roundwise.internal.input.survey;

import static io.roundwise.internal.input.survey.Grid.share;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.roundwise.internal.input.files.Sample;
import io.roundwise.internal.input.text.Brackets;
import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Syntax;
import io.roundwise.internal.input.text.Syntax.Trait;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what gives a sample's lines more structure than a separator does: labels and brackets. */
final class Nesting {
  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf(":>([{").precomputed();
  private static final CharMatcher MARKS = CharMatcher.anyOf("\t,;|\1");
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.anyOf(",;|\t[](){}'\"")).trimResults().omitEmptyStrings();
  private static final Pattern LABELLED =
      Pattern.compile("\\s*(\"[^\":>]*\"|[^:,;|\t\"(\\[{>]+?)\\s*(:|<->|->|=>)([\\s\\[{].*)?");
  private static final Pattern NUMBERED = Pattern.compile("\\s*(\\d+)(:|->)([\\d, ]*)");
  private static final Pattern CLOCK = Pattern.compile("\\s*\\d\\d?:[0-5]\\d\\b.*");
  private static final Pattern SEPARATOR_IN_BRACKETS =
      Pattern.compile("(^|[,;|:\t\1\\d)\\]] ?\\w*|\\s(?=[\\[{]))[(\\[{][^)\\]}]*[,;\\s]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+(\"|$)");

  private Nesting() {}

  static Syntax of(
      Sample sample, Predicate<Sample.Line> isRemark, ReadOptions options, Expected expected) {
    Syntax syntax = Syntax.plain(Dialect.BLANKS);
    if (options.verbatim()) {
      return syntax;
    }
    syntax = syntax.with(sample.text().encoding().spaces());
    if (options.commentMarks() == null) {
      syntax = syntax.with(Trait.REMARKS);
    }
    List<String> lines =
        sample.lines().stream()
            .filter(isRemark.negate())
            .map(Sample.Line::latin1)
            .filter(line -> !line.isBlank())
            .toList();
    if (hasWideBlanks(lines, syntax, expected)) {
      syntax = syntax.with(Trait.WIDE_BLANKS);
    }
    if (lines.stream().noneMatch(PUNCTUATION::matchesAnyOf)) {
      return syntax;
    }
    String label = expected == Expected.VERTICES ? "" : label(lines);
    List<String> rests =
        lines.stream().map(line -> line.contains(label) ? after(label, line) : line).toList();
    syntax = syntax.withLabel(label);
    // After a label, one pair in brackets may be one item among lines of several.
    List<String> filled = rests.stream().filter(rest -> !rest.isBlank()).toList();
    if (share(filled, Brackets::enclose) >= (label.isEmpty() ? 0.5 : 0.9)
        && rests.stream().anyMatch(Nesting::isList)) {
      return syntax.with(Trait.WRAPPED).with(Trait.BRACKETS);
    }
    Predicate<String> nests =
        line -> SEPARATOR_IN_BRACKETS.matcher(QUOTED.matcher(line).replaceAll("q")).find();
    return share(rests, nests) >= 0.25 || rests.stream().anyMatch(line -> line.endsWith(" {}"))
        ? syntax.with(Trait.BRACKETS)
        : syntax;
  }

  private static String after(String mark, String line) {
    return line.substring(line.indexOf(mark) + mark.length());
  }

  /** A name may be in brackets, as in [deleted], but then it is one word. */
  private static boolean isList(String line) {
    String inside = Brackets.inside(line).strip();
    return Brackets.enclose(line)
        && (Cell.isNumber(inside) || CharMatcher.anyOf(",; \t'").matchesAnyOf(inside));
  }

  /** No-break spaces part cells where they stand between numbers, or where nothing else does. */
  private static boolean hasWideBlanks(List<String> lines, Syntax syntax, Expected expected) {
    List<String> wide =
        lines.stream()
            .filter(line -> !CharMatcher.ascii().matchesAllOf(line))
            .filter(line -> !syntax.spaces().toBlanks(line).equals(line))
            .toList();
    if (expected == Expected.NUMBERS || expected == Expected.VERTICES || wide.isEmpty()) {
      return false;
    }
    boolean blanksElsewhere =
        lines.stream().noneMatch(MARKS::matchesAnyOf)
            && (!expected.allowsOneCell() || share(lines, line -> line.contains(" ")) >= 0.5);
    return wide.stream().allMatch(line -> syntax.spaces().toBlanks(line).matches("[-+\\d.eE ]+"))
        || (blanksElsewhere && wide.stream().noneMatch(line -> line.strip().contains(" ")));
  }

  /** Returns the mark that follows the first cell of nearly every line, or nothing. */
  private static String label(List<String> lines) {
    List<Matcher> labelled =
        lines.stream()
            .map(line -> (NUMBERED.matcher(line).matches() ? NUMBERED : LABELLED).matcher(line))
            .filter(Matcher::matches)
            .toList();
    if (labelled.size() < Math.max(1, lines.size() - 1 - lines.size() / 10)
        || labelled.stream().map(line -> line.group(2)).distinct().count() > 1
        || share(lines, CLOCK.asMatchPredicate()) > 0.9) {
      return "";
    }
    String mark = labelled.get(0).group(2);
    List<String> rests = labelled.stream().map(line -> after(mark, line.group())).toList();
    Set<String> items = rests.stream().flatMap(WORDS::splitToStream).collect(toSet());
    // In a CSV of titles such as "Alien: Covenant" the colon is part of a name.
    boolean isTable =
        rests.stream().map(rest -> WORDS.splitToList(rest).size()).distinct().count() == 1
            && rests.stream().allMatch(CharMatcher.anyOf(",;|\t")::matchesAnyOf)
            && rests.stream().noneMatch(Brackets::enclose)
            && labelled.stream()
                .map(line -> line.group(1))
                .noneMatch(first -> Cell.isWhole(first) || items.contains(first));
    boolean isLoneTitle = labelled.size() == 1 && lines.size() > 1;
    return isTable || isLoneTitle ? "" : mark;
  }
}
