package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.files.Layout;
import io.roundwise.internal.input.text.Dialect;
import io.roundwise.internal.input.text.Syntax;
import java.io.Serializable;
import java.util.List;

/**
 * What a task needs to get a table's rows out of its lines.
 *
 * @param repeatable the header's cells, or none
 * @param width how many fields a row has at most
 * @param verbatim whether every line that is no comment is a row
 * @param trustsStrings whether a typed table's string is never a float
 */
public record Framing(
    Layout.Header header,
    Syntax syntax,
    Comments comments,
    List<String> repeatable,
    int width,
    Appended appended,
    Expected expected,
    boolean verbatim,
    boolean skipsMissing,
    boolean trustsStrings,
    boolean isSplittable)
    implements Serializable {

  /** For a format whose lines are words between blanks, and depend on the lines before them. */
  public static Framing ofStreamedWords() {
    return new Framing(
        Layout.Header.NONE,
        Syntax.plain(Dialect.BLANKS),
        Comments.NONE,
        List.of(),
        0,
        Appended.NONE,
        Expected.EDGES,
        /* verbatim= */ true,
        /* skipsMissing= */ false,
        /* trustsStrings= */ false,
        /* isSplittable= */ false);
  }

  /** The layout of a format whose rows are those of a table. */
  public interface Framed extends Layout {
    Framing framing();

    @Override
    default Header header() {
      return framing().header();
    }

    @Override
    default boolean isSplittable() {
      return framing().isSplittable();
    }
  }
}
