package io.roundwise.internal.input.text;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that decides how a line becomes cells.
 *
 * @param label the mark that ends a line's first cell, as in {@code 1: 2, 3}, or empty
 * @param traits in their natural order, so that equal syntaxes print alike
 */
public record Syntax(Dialect dialect, Spaces spaces, String label, List<Trait> traits)
    implements Serializable {
  public enum Trait {
    /** A separator within brackets does not part cells, and single quotes quote. */
    BRACKETS,
    /** Brackets around the whole line, or around all that follows its label, are dropped. */
    WRAPPED,
    /** No-break spaces part cells as blanks do. */
    WIDE_BLANKS,
    /** Among blanks, a lone # starts a remark that runs to the end of the line. */
    REMARKS,
    /** Among blanks, a quote is a character like any other. */
    NO_QUOTES
  }

  public static Syntax plain(Dialect dialect) {
    return new Syntax(dialect, Spaces.NONE, "", List.of());
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Syntax with(Dialect other) {
    return new Syntax(other, spaces, label, traits);
  }

  public Syntax with(Spaces other) {
    return new Syntax(dialect, other, label, traits);
  }

  public Syntax with(Trait trait) {
    List<Trait> all = Stream.of(Trait.values()).filter(each -> each == trait || has(each)).toList();
    return new Syntax(dialect, spaces, label, all);
  }

  public Syntax withLabel(String mark) {
    return new Syntax(dialect, spaces, mark, traits);
  }

  /** Returns the syntax of a list that stands in one of this one's cells. */
  public Syntax ofList(Dialect separator) {
    return new Syntax(separator, spaces, "", List.of(Trait.BRACKETS, Trait.WRAPPED));
  }

  /** Tells whether a line must be rewritten before it is cut. */
  public boolean rewrites() {
    return !label.isEmpty() || has(Trait.WRAPPED) || has(Trait.WIDE_BLANKS);
  }

  /** Returns the line with nothing but the dialect's separator between its cells. */
  String rewrite(String latin1) {
    String line = has(Trait.WIDE_BLANKS) ? spaces.toBlanks(latin1) : latin1;
    int mark = label.isEmpty() ? -1 : line.indexOf(label);
    if (mark < 0) {
      return unwrapped(line);
    }
    String first = line.substring(0, mark).strip();
    boolean quoted = first.startsWith("\"") || first.startsWith("'");
    return (quoted ? first : '"' + first + '"')
        + (char) dialect.separator
        + unwrapped(line.substring(mark + label.length()));
  }

  private String unwrapped(String text) {
    return has(Trait.WRAPPED) ? Brackets.inside(text.replace('\n', ' ')) : text;
  }

  /** Says in words how cells are parted. */
  public String describe() {
    return "cut at "
        + dialect.separators
        + (label.isEmpty() ? "" : ", after a label that ends in '" + label + "'")
        + (has(Trait.WRAPPED) ? ", within brackets" : "");
  }
}
