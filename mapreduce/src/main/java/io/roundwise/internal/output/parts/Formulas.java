package io.roundwise.internal.output.parts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a name in a CSV result. */
public final class Formulas {
  static final byte GUARD = '\'';

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(E-?\\d+)?");

  private Formulas() {}

  /** Returns where the name starts in a field of a CSV result. */
  public static int afterGuard(byte[] field, int from, int to) {
    return from < to && field[from] == GUARD && needsGuard(field, from + 1, to) ? from + 1 : from;
  }

  /** A name that looks guarded is guarded once more, so that it reads back as it was. */
  static boolean needsGuard(byte[] name, int from, int to) {
    int at = from;
    while (at < to && name[at] == GUARD) {
      at++;
    }
    return at < to
        && "=+-@\t\r\n".indexOf(name[at]) >= 0
        && !(name[from] == '-'
            && NEGATIVE_NUMBER.matcher(new String(name, from, to - from, ISO_8859_1)).matches());
  }
}
