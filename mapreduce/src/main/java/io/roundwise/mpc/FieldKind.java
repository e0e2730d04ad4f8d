package io.roundwise.mpc;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;

/** The kinds of component that a record may have, and how each lies in words. */
enum FieldKind {
  LONG('J', long.class, "Long"),
  /** Stored so that the words order as the numbers do. */
  DOUBLE('D', double.class, "Double"),
  /** The length in bytes, then UTF-8, eight bytes to a word with the first one on top. */
  TEXT('T', String.class, "Text"),
  /** The length, then the elements. */
  LONGS('A', long[].class, "Longs"),
  DOUBLES('V', double[].class, "Doubles");

  final char letter;
  final Class<?> javaType;

  /** Completes the names of this kind's methods in FieldReader and RowBuilder. */
  final String accessorSuffix;

  FieldKind(char letter, Class<?> javaType, String accessorSuffix) {
    this.letter = letter;
    this.javaType = javaType;
    this.accessorSuffix = accessorSuffix;
  }

  static FieldKind of(RecordComponent component) {
    for (FieldKind kind : values()) {
      if (kind.javaType == component.getType()) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "%s.%s must be a long, a double, a String, a long[] or a double[]"
            .formatted(component.getDeclaringRecord().getSimpleName(), component.getName()));
  }

  static FieldKind ofLetter(int letter) {
    return Arrays.stream(values()).filter(kind -> kind.letter == letter).findAny().orElseThrow();
  }

  boolean isScalar() {
    return this == LONG || this == DOUBLE;
  }

  /** Returns the size of a field of this kind, given its first word. */
  int words(long firstWord) {
    return switch (this) {
      case LONG, DOUBLE -> 1;
      case TEXT -> 1 + (int) ((firstWord + 7) / 8);
      case LONGS, DOUBLES -> 1 + (int) firstWord;
    };
  }

  int compare(long[] left, int leftAt, long[] right, int rightAt) {
    if (!isScalar()) {
      int common = Math.min(words(left[leftAt]), words(right[rightAt]));
      for (int i = 1; i < common; i++) {
        long a = left[leftAt + i];
        long b = right[rightAt + i];
        if (a != b) {
          return this == TEXT ? Long.compareUnsigned(a, b) : Long.compare(a, b);
        }
      }
    }
    return Long.compare(left[leftAt], right[rightAt]);
  }

  /** Maps a double's bits to its word and back. */
  static long flipIfNegative(long bits) {
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }
}
