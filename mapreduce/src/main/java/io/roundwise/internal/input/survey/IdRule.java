package io.roundwise.internal.input.survey;

import io.roundwise.internal.input.text.Cell;
import io.roundwise.internal.input.text.RereadException;
import java.util.stream.Stream;

/** What the spelling of an id means. One rule holds for a whole input. */
public enum IdRule {
  /** 7.0 is 7, and NA is missing. */
  INTEGERS,
  /** Some id is no integer, so each is as written. */
  NAMES,
  /** Each is as written, because the user says so. */
  TEXT;

  public static IdRule of(Reading reading, boolean sampleHasNames) {
    if (reading.options().idsAreText()) {
      return TEXT;
    }
    return sampleHasNames
            || reading.options().areAmongNames()
            || reading.hasLearnt(RereadException.Reason.NAMES)
        ? NAMES
        : INTEGERS;
  }

  /** Tells whether some of a table's sampled ids need a dictionary. */
  public static boolean hasNames(Table table, Stream<String> ids) {
    boolean asWritten = table.options().idsAreText() || table.isResult();
    // A typed table's numbers are spelt plainly, so any other spelling is a string's.
    boolean onlyPlain = asWritten || table.trustsStrings();
    return ids.filter(id -> !Cell.isAbsent(id))
        .filter(id -> asWritten || !(Cell.isMissing(id) || Cell.isRounded(id)))
        .anyMatch(
            id ->
                onlyPlain
                    ? !id.equals(String.valueOf(Cell.integer(id)))
                    : Cell.integer(id) == null);
  }
}
