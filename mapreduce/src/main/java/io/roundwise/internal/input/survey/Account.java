package io.roundwise.internal.input.survey;

import static io.roundwise.internal.phrases.Phrases.counted;
import static io.roundwise.internal.phrases.Phrases.listed;

import io.roundwise.internal.engine.task.Tally;
import io.roundwise.internal.input.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Counts the lines and fields that a reading job did not use, or had to guess about. */
@SuppressWarnings("EnumOrdinal") // The journal stores the counts in this order, so add at the end.
public final class Account implements Tally {
  public enum Entry {
    HEADER_LINE("line around the header", "lines around the header"),
    COMMENT("comment", "comments"),
    BLANK("blank line", "blank lines"),
    REPEATED_HEADER("repeat of the header", "repeats of the header"),
    DECORATION("rule or footer", "rules and footers"),
    TOTALS("row of totals", "rows of totals"),
    MISSING("row with a missing value", "rows with a missing value"),
    MISSING_ITEM("missing item", "missing items"),
    MARKER("marker", "markers"),
    LABEL("label", "labels"),
    EXTRA_FIELD("further field", "further fields"),
    COMMENT_LIKE_ROW("comment that looks like a row", "comments that look like rows"),
    NO_WEIGHT("row", "rows"),
    FLOAT_ID("id", "ids"),
    NAME_LIKE_MISSING("cell", "cells"),
    BELOW_THRESHOLD("edge", "edges"),
    KEY_LIST("cell", "cells"),
    TINY_COORDINATE("coordinate", "coordinates");

    private final String one;
    private final String several;

    Entry(String one, String several) {
      this.one = one;
      this.several = several;
    }
  }

  /** The most coordinates of a sparse point, and then the count of each entry. */
  private final long[] state = new long[Entry.values().length + 1];

  public void add(Entry entry) {
    add(entry, 1);
  }

  public void add(Entry entry, long count) {
    state[1 + entry.ordinal()] += count;
  }

  public long count(Entry entry) {
    return state[1 + entry.ordinal()];
  }

  public void noteDimensions(long dimensions) {
    state[0] = Math.max(state[0], dimensions);
  }

  public long dimensions() {
    return state[0];
  }

  /** Returns the summary's sentences, given how many rows could have had a weight. */
  public List<String> describe(long rows, WeightRule weights) {
    List<String> leftOut = new ArrayList<>();
    for (Entry entry : Entry.values()) {
      if (entry.compareTo(Entry.EXTRA_FIELD) <= 0 && count(entry) > 0) {
        leftOut.add(phrase(entry));
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      sentences.add("Left out %s.".formatted(listed(leftOut)));
    }
    tell(Entry.COMMENT_LIKE_ROW, "Left out %s; --comments none overrides that.", sentences);
    if (count(Entry.NO_WEIGHT) < rows) {
      tell(
          Entry.NO_WEIGHT,
          weights.needsWeights()
              ? "Let no threshold pass %s with no weight; --missing-weight overrides that."
              : "Took "
                  + Numbers.format(weights.filled(Double.NaN))
                  + " for the weight of %s with no weight.",
          sentences);
    }
    tell(
        Entry.BELOW_THRESHOLD,
        weights.thresholds().areDistances()
            ? "Left out %s beyond the distance, and kept their ends."
            : "Left out %s below the threshold, and kept their ends.",
        sentences);
    tell(Entry.KEY_LIST, "Took %s for lists of keys; --verbatim overrides that.", sentences);
    tell(Entry.FLOAT_ID, "Took %s such as 7.0 for integers; --ids text overrides that.", sentences);
    tell(Entry.NAME_LIKE_MISSING, "Took %s such as NA for names, since others are.", sentences);
    return sentences;
  }

  private void tell(Entry entry, String template, List<String> sentences) {
    if (count(entry) > 0) {
      sentences.add(String.format(template, phrase(entry)));
    }
  }

  private String phrase(Entry entry) {
    return counted(count(entry), entry.one, entry.several);
  }

  @Override
  public long[] state() {
    return state.clone();
  }

  @Override
  public void merge(long[] other) {
    noteDimensions(other[0]);
    for (int i = 1; i < other.length; i++) {
      state[i] += other[i];
    }
  }
}
